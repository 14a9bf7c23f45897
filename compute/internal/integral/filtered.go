package integral

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
)

// Filtered follows the presentations of a filtration, up to one degree, through the scales.
type Filtered struct {
	*Presentation
	filtration filtration.Complex
	// pending holds the cells whose relations are still to come, oldest first.
	pending []filtration.Cell
	torsion []diagram.Stage
	// critical holds every unmatched cell of the next degree, once one that no field sees has been needed.
	critical []filtration.Cell
}

// At returns the presentation of degree k at a scale. Homology is that of f, with the pairs of length zero.
func At(job *work.Job, f filtration.Complex, homology []reduction.Homology, k int, scale float64) (*Filtered, error) {
	p := &Filtered{filtration: f, torsion: homology[k].Torsion}
	var below *Presentation
	if k > 0 {
		lower, err := At(job, f, homology, k-1, scale)
		if err != nil {
			return nil, err
		}
		below = lower.Presentation
	}
	p.Presentation = New(job, f, below)
	cells, err := f.Critical(job, k)
	if err != nil {
		return nil, err
	}
	for _, cell := range cells[:cellsUpTo(f, k, cells, scale)] {
		p.Add(cell)
	}
	// A cell that kills a class in no field is nearly always a combination of earlier ones.
	for _, pair := range homology[k].Pairs {
		if !pair.Essential {
			p.pending = append(p.pending, pair.Death)
		}
	}
	slices.SortFunc(p.pending, filtration.Compare)
	p.pending = slices.Compact(p.pending)
	return p, p.advance(scale)
}

// advance takes in the relations up to a scale.
func (p *Filtered) advance(scale float64) error {
	for total := len(p.pending); p.next() <= min(scale, math.MaxFloat64); {
		if err := p.job.Report(fmt.Sprintf("Presenting degree %d", p.degree), total-len(p.pending), total); err != nil {
			return err
		}
		if err := p.step(); err != nil {
			return err
		}
	}
	return p.job.Err()
}

// next returns the scale of the next relations, or +Inf.
func (p *Filtered) next() float64 {
	scale := math.Inf(1)
	if len(p.pending) > 0 {
		scale = p.filtration.Value(p.degree+1, p.pending[0])
	}
	if len(p.torsion) > 0 {
		scale = min(scale, p.torsion[0].Scale)
	}
	return scale
}

// step takes in the relations of the next scale. If that leaves too much torsion, as when ℤ/4 becomes ℤ/2,
// it takes in every cell of that scale.
func (p *Filtered) step() error {
	f, k, scale := p.filtration, p.degree+1, p.next()
	n := cellsUpTo(f, k, p.pending, scale)
	for _, cell := range p.pending[:n] {
		p.Relate(cell)
	}
	p.pending = p.pending[n:]
	if len(p.torsion) == 0 || p.torsion[0].Scale > scale {
		return nil
	}
	want := big.NewInt(1)
	if layers := p.torsion[0].Layers; len(layers) > 0 {
		want = bigint.Product(layers[len(layers)-1].Factors)
	}
	p.torsion = p.torsion[1:]
	q, err := p.Quotient()
	if err != nil {
		return err
	}
	if order, err := q.TorsionOrder(); err != nil || order.Cmp(want) == 0 {
		return err
	}
	if p.critical == nil {
		if p.critical, err = f.Critical(p.job, k); err != nil {
			return err
		}
	}
	for _, cell := range p.critical[cellsUpTo(f, k, p.critical, math.Nextafter(scale, math.Inf(-1))):cellsUpTo(f, k, p.critical, scale)] {
		p.Relate(cell)
	}
	return nil
}

// Deaths returns the scale at which each of some classes becomes zero, or +Inf. The presentation moves on to the last.
func (p *Filtered) Deaths(classes []lattice.Vector) ([]float64, error) {
	deaths, classes := slices.Repeat([]float64{math.Inf(1)}, len(classes)), slices.Clone(classes)
	// No chain of dimension 1 has a vertex for its boundary.
	for total := len(p.pending); p.degree > 0 && slices.Contains(deaths, math.Inf(1)) && !math.IsInf(p.next(), 1); {
		scale := p.next()
		if err := cmp.Or(p.job.Report("Following the classes", total-len(p.pending), total), p.step()); err != nil {
			return nil, err
		}
		q, err := p.Quotient()
		if err != nil {
			return nil, err
		}
		for i := range classes {
			if math.IsInf(deaths[i], 1) && q.Zero(&classes[i]) {
				deaths[i] = scale
			}
		}
	}
	return deaths, p.job.Err()
}

// cellsUpTo returns how many of some cells, oldest first, have entered by a scale.
func cellsUpTo(f filtration.Complex, k int, cells []filtration.Cell, scale float64) int {
	n, _ := slices.BinarySearchFunc(cells, scale, func(s filtration.Cell, scale float64) int {
		if f.Value(k, s) <= scale {
			return -1
		}
		return 1
	})
	return n
}
