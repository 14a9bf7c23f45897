package compute

import (
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/diagram"
)

// kernel returns a basis of the integer combinations of the columns that are zero.
func kernel(columns []column) (basis []column) {
	tagged := make([]column, len(columns))
	for j, col := range columns {
		tagged[j] = column{j: big.NewInt(1)}
		for i, x := range col {
			tagged[j][len(columns)+i] = x
		}
	}
	reduced := echelon(tagged)
	for j := range columns {
		if reduced[j] != nil {
			basis = append(basis, reduced[j])
		}
	}
	return basis
}

func transposed(columns []column, rows int) []column {
	result := make([]column, rows)
	for i := range result {
		result[i] = column{}
	}
	for j, col := range columns {
		for i, x := range col {
			result[i][j] = x
		}
	}
	return result
}

// lasting evaluates the definition: the chains of which a multiple bounds in K_b, modulo those that bound in K_d.
func (c listed) lasting(k int, b, d float64) []*big.Int {
	boundaries := func(t float64) (columns []column) {
		for i, s := range c.simplices {
			if len(s.Vertices) == k+2 && s.Value <= t {
				columns = append(columns, c.boundary(i))
			}
		}
		basis := echelon(columns)
		columns = nil
		for _, low := range slices.Sorted(maps.Keys(basis)) {
			columns = append(columns, basis[low])
		}
		return columns
	}
	n := len(c.simplices)
	finite := kernel(transposed(kernel(transposed(boundaries(b), n)), n))
	later := boundaries(d)
	var relations []column
	for _, combination := range kernel(slices.Concat(finite, later)) {
		maps.DeleteFunc(combination, func(j int, _ *big.Int) bool { return j >= len(finite) })
		relations = append(relations, combination)
	}
	return smith(slices.Collect(maps.Values(echelon(relations))))
}

func TestLastingTorsionAgreesWithTheDefinition(t *testing.T) {
	eachSample(t, 12, func(t *testing.T, s sample, random *rand.Rand) {
		d := mustAnalyse(t, s, tuning{}).Diagram
		for k, degree := range d.Degrees {
			if len(degree.Torsion) == 0 {
				continue
			}
			c := list(s.data, k+1, s.settings.Threshold)
			images := diagram.Diagram{Degrees: []diagram.Degree{{Torsion: degree.Lasting}}, Threshold: d.Threshold}
			for range 4 {
				b, death := degree.Torsion[random.IntN(len(degree.Torsion))].Scale, degree.Torsion[random.IntN(len(degree.Torsion))].Scale
				b, death = min(b, death), max(b, death)
				want := diagram.Group{Torsion: c.lasting(k, b, death)}
				if got, err := images.Group(0, b, death); err != nil || !got.Equal(want) {
					t.Errorf("degree %d from %v to %v: got %v, %v, want %v", k, b, death, got, err, want)
				}
			}
		}
	})
}
