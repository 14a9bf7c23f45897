// Package reduction computes persistent homology over every field, and its integral torsion, in one pass.
//
// Coboundary columns are reduced over ℤ, youngest first. A column is clean if its pivot is ±1, in a row where no
// earlier hard column has an entry: its pair holds in every field, and it splits off. The other columns are hard.
// With every clean pivot eliminated from them they form the core, a small presentation of all that can depend on
// the field, on which modular reconstruction runs.
//
// A column that is the pivot of the degree below is skipped (clearing). Every core drafts columns against those of earlier
// batches. The steps are the serial ones, so the number of threads changes nothing.
package reduction

import (
	"cmp"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
)

// Pair says that, in some Fields, the class that Birth creates is killed by Death, or is Essential.
type Pair struct {
	Birth, Death filtration.Cell
	Essential    bool
	Fields       modular.Fields
}

// Homology is the result in one degree.
type Homology struct {
	Pairs []Pair
	// Torsion and Lasting are those of a diagram.Degree.
	Torsion, Lasting []diagram.Stage
	// Bytes is about the memory that the columns took.
	Bytes int64
}

// Options do not change the bars or the groups.
type Options struct {
	// Instant keeps the pairs of length zero that are not apparent.
	Instant bool
	// Limit lowers the largest coefficient that is held in a machine integer.
	Limit int64
	// Batch changes how many columns are drafted at once.
	Batch int
}

// wordLimit bounds both factors of a product that must fit a Term.
const wordLimit = 1 << 15

// Reduce returns the homology of f in the degrees from 0 to top.
func Reduce(job *work.Job, f filtration.Complex, top int, o Options) ([]Homology, error) {
	o.Limit, o.Batch = cmp.Or(o.Limit, wordLimit), cmp.Or(o.Batch, usualBatch)
	var homology []Homology
	var below deaths
	var loops []filtration.Cell // the columns of degree 1, if union-find has listed them
	for k := 0; k <= top; k++ {
		var h Homology
		var err error
		columns := loops
		if k != 1 || !f.Graph() {
			if columns, err = f.Critical(job, k); err != nil {
				return nil, err
			}
		}
		if k == 0 && f.Graph() {
			h, loops, err = components(job, f, columns, o)
		} else {
			loops = nil
			h, below, err = reduceDegree(job, f, k, columns, below, o)
		}
		if err != nil {
			return nil, err
		}
		homology = append(homology, h)
	}
	return homology, nil
}
