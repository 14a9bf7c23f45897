// Package barcode turns pairs with their fields into the bars of a multi-field diagram, in one canonical form.
package barcode

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
)

// Interval is a bar whose fields are not yet factored.
type Interval struct {
	Birth, Death float64
	Fields       modular.Fields
}

// Assemble uses up the intervals of each degree and returns their bars. If cut is set, the infinite ones are cut off,
// except the oldest of degree 0, which nothing can kill.
func Assemble(job *work.Job, degrees [][]Interval, cut bool) ([]diagram.Degree, error) {
	var moduli []*big.Int
	for k := range degrees {
		degrees[k] = nested(job, degrees[k])
		for _, in := range degrees[k] {
			if m := in.Fields.Modulus(); !bigint.IsUnit(m) {
				moduli = append(moduli, m)
			}
		}
	}
	moduli = bigint.Distinct(moduli)
	atoms, err := factor.Atoms(job, moduli)
	if err != nil {
		return nil, err
	}
	members := make([][]*big.Int, len(moduli))
	for i, m := range moduli {
		if err := job.Err(); err != nil {
			return nil, err
		}
		members[i] = slices.DeleteFunc(slices.Clone(atoms), func(atom *big.Int) bool { return bigint.IsUnit(bigint.GCD(m, atom)) })
		members[i] = slices.Clone(members[i])
	}
	result := make([]diagram.Degree, len(degrees))
	for k, intervals := range degrees {
		bars := make([]diagram.Bar, len(intervals))
		for i, in := range intervals {
			bars[i] = diagram.Bar{Birth: in.Birth, Death: in.Death, CutOff: cut && math.IsInf(in.Death, 1) && k+i > 0}
			if at, found := slices.BinarySearchFunc(moduli, in.Fields.Modulus(), (*big.Int).Cmp); found && in.Fields.Finite() {
				bars[i].Fields = field.Only(members[at]...)
			} else if found {
				bars[i].Fields = field.AllBut(members[at]...)
			}
		}
		result[k].Bars = bars
	}
	return result, job.Err()
}

// nested sorts the intervals, and rewrites those with equal ends so that the i-th holds the fields in which there are
// at least i of them. A prime is then named only where it truly differs from ℚ, whichever simplices made the pairs.
func nested(job *work.Job, intervals []Interval) []Interval {
	dependent := func(in Interval) int {
		if in.Fields == (modular.Fields{}) {
			return 0
		}
		return 1
	}
	slices.SortFunc(intervals, func(a, b Interval) int {
		switch {
		case job.Err() != nil:
			return 0
		case a.Birth != b.Birth:
			return cmp.Compare(a.Birth, b.Birth)
		case a.Death != b.Death:
			return cmp.Compare(b.Death, a.Death)
		}
		return dependent(a) - dependent(b)
	})
	out, first := intervals[:0], 0
	for _, in := range intervals {
		if first < len(out) && (out[first].Birth != in.Birth || out[first].Death != in.Death) || dependent(in) == 0 {
			first = len(out)
		}
		for i := first; i < len(out) && job.Err() == nil; i++ {
			out[i].Fields, in.Fields = out[i].Fields.Union(in.Fields), out[i].Fields.Intersect(in.Fields)
		}
		if !in.Fields.Empty() {
			out = append(out, in)
		}
	}
	return out
}
