package cup

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"torsionscope/compute/space"
)

func TestAFormKeepsItsInvariantsInAnyBasis(t *testing.T) {
	for want, m := range map[space.IntersectionForm][4][4]int64{
		{Rank: 3, Signature: 1}:             {{1}, {0, 1}, {0, 0, -1}},
		{Rank: 4, Signature: 4}:             {{-1}, {0, -1}, {0, 0, -1}, {0, 0, 0, -1}},
		{Rank: 4, Signature: 0, Even: true}: {{0, 1}, {1}, {0, 0, 0, 1}, {0, 0, 1}},
	} {
		random := rand.New(rand.NewPCG(1, 1))
		for range 30 {
			table := make([][][]*big.Int, len(m))
			for a, row := range m {
				for _, x := range row {
					table[a] = append(table[a], []*big.Int{big.NewInt(x)})
				}
			}
			if got := Intersection(table); *got != want {
				t.Fatalf("%v gives %+v, want %+v", m, *got, want)
			}
			i, sign := random.IntN(4), 2*random.Int64N(2)-1
			j := (i + 1 + random.IntN(3)) % 4
			for k := range m {
				m[i][k] += sign * m[j][k]
			}
			for k := range m {
				m[k][i] += sign * m[k][j]
			}
		}
	}
}

func TestLensSpacesOfOneHomotopyTypeHaveOneLinkingForm(t *testing.T) {
	for _, c := range [][3]int{{5, 4, 1}, {5, 3, 2}, {7, 2, 1}, {7, 3, 1}, {8, 5, 3}, {8, 7, 1}, {13, 5, 2}} {
		if got := LeastLinking(c[0], c[1]); got != c[2] {
			t.Errorf("L(%d,%d) gives %d, want %d", c[0], c[1], got, c[2])
		}
	}
}
