package doubt

import (
	"math"
	"math/rand/v2"
	"testing"
)

func tableOf(rows [][]float64) *Table {
	t := &Table{Rows: len(rows), Width: len(rows[0]), Row: func(i int) []float64 { return rows[i] }}
	for j := range t.Width {
		t.Positions = append(t.Positions, j+1)
	}
	return t
}

func cloud(n, dim int, coordinate func() float64) (rows [][]float64) {
	for range n {
		row := make([]float64, dim)
		for j := range row {
			row[j] = coordinate()
		}
		rows = append(rows, row)
	}
	return rows
}

func TestRandomCloudsAreInNoDoubt(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 7))
	pixel := func() float64 { return float64(random.IntN(1000)) }
	for range 300 {
		n, dim := 20+random.IntN(300), 1+random.IntN(8)
		for _, coordinate := range []func() float64{random.NormFloat64, random.Float64, pixel} {
			if g := Guesses(tableOf(cloud(n, dim, coordinate))); len(g) > 0 && g[0].Weight > Faint {
				t.Fatalf("%d points in dimension %d: %v", n, dim, g)
			}
		}
	}
}

func TestAFalseCoordinateIsFoundInAnyColumn(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	for j, want := range []string{"2-4", "1,3-4", "1-2,4", "1-3"} {
		for _, value := range []func(i int) float64{
			func(int) float64 { return float64(random.IntN(4) - 1) },
			func(i int) float64 { return math.Round(1e4-100*float64(i)/3) / 100 },
		} {
			rows := cloud(50, 4, random.NormFloat64)
			for i, row := range rows {
				row[j] = value(i)
			}
			if g := Guesses(tableOf(rows)); len(g) != 1 || g[0].Weight != Likely || g[0].Changes[0].Value != want {
				t.Errorf("got %v, want the columns %s", g, want)
			}
		}
	}
}

func TestACleanTableIsBarelyLookedAt(t *testing.T) {
	rows := cloud(10_000, 5, rand.New(rand.NewPCG(1, 9)).NormFloat64)
	table, looks := tableOf(rows), 0
	table.Row = func(i int) []float64 {
		looks++
		return rows[i]
	}
	if g := Guesses(table); g != nil || looks > 100 {
		t.Errorf("%d rows were looked at, for %v", looks, g)
	}
}
