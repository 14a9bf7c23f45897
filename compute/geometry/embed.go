// Package geometry places a data set in at most three dimensions, and lists its edges and triangles at a scale,
// so that it can be looked at.
package geometry

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Embedding gives each vertex a position in the unit ball.
type Embedding struct {
	Positions [][3]float64
	// Planar says that the third coordinate is zero throughout.
	Planar bool
	// Method says how the positions were found.
	Method string
}

// Embed places points of up to three dimensions as they are, and others by principal components or on the given two
// or three axes, counted from 0. Distances and complexes are placed by classical scaling, and a small complex
// then by springs.
func Embed(ctx context.Context, data *dataset.Data, axes []int, report progress.Func) (*Embedding, error) {
	if !data.Has(dataset.Vertices) {
		return nil, fmt.Errorf("%v has no vertices to draw", data)
	}
	job := work.Start(ctx, 0, 0, report)
	defer job.Stop()
	e := &Embedding{Positions: make([][3]float64, data.Len())}
	var err error
	switch p := data.Points; {
	case !data.Has(dataset.Coordinates):
		err = e.scale(job, data)
	case len(axes) > 0:
		err = e.project(p, axes)
	case p.Dim <= 3:
		err = e.project(p, []int{0, 1, 2}[:p.Dim])
		e.Method = ""
	default:
		err = e.principal(job, p)
	}
	if err != nil {
		return nil, err
	}
	e.normalise()
	return e, job.Err()
}

func (e *Embedding) project(p *dataset.Points, axes []int) error {
	if len(axes) > 3 {
		return fmt.Errorf("a view has at most 3 axes, not %d", len(axes))
	}
	e.Method = "axes"
	for j, axis := range axes {
		if axis < 0 || axis >= p.Dim {
			return fmt.Errorf("there is no axis %d: the points have %d", axis+1, p.Dim)
		}
		e.Method += fmt.Sprintf(" %d", axis+1)
		for v := range e.Positions {
			e.Positions[v][j] = p.At(v)[axis]
		}
	}
	return nil
}

// principal fits the components to an even selection of the points, which keeps the cost bounded.
func (e *Embedding) principal(job *work.Job, p *dataset.Points) error {
	e.Method = "principal components"
	rows := min(p.Len(), max(2e7/(p.Dim*p.Dim), 60), 20_000)
	if rows < 2 {
		return nil
	}
	origin, size := p.At(0), math.SmallestNonzeroFloat64
	for i, x := range p.Coords {
		size = max(size, math.Abs(x/2-origin[i%p.Dim]/2))
	}
	scaled := func(v, j int) float64 { return (p.At(v)[j]/2 - origin[j]/2) / size }
	selection := mat.NewDense(rows, p.Dim, nil)
	selection.Apply(func(i, j int, _ float64) float64 { return scaled(i*p.Len()/rows, j) }, selection)
	var pc stat.PC
	if !pc.PrincipalComponents(selection, nil) {
		return errors.New("the principal components did not converge")
	}
	var vectors mat.Dense
	pc.VectorsTo(&vectors)
	return job.Each(placing, p.Len(), 1024, func(_, from, to int) error {
		for v := from; v < to; v++ {
			for j := range p.Dim {
				x, loadings := scaled(v, j), vectors.RawRowView(j)
				for c := range min(3, len(loadings)) {
					e.Positions[v][c] += x * loadings[c]
				}
			}
		}
		return nil
	})
}

const placing = "Placing the points"

// normalise centres the bounding box, scales to the unit ball, and flattens what is planar up to rounding.
func (e *Embedding) normalise() {
	least, most := e.Positions[0], e.Positions[0]
	for _, p := range e.Positions {
		for j, x := range p {
			least[j], most[j] = min(least[j], x), max(most[j], x)
		}
	}
	radius := 0.0
	for v := range e.Positions {
		p := &e.Positions[v]
		for j := range p {
			p[j] = p[j]/2 - (least[j]/4 + most[j]/4)
		}
		radius = max(radius, math.Hypot(math.Hypot(p[0], p[1]), p[2]))
	}
	e.Planar = most[2]/2-least[2]/2 <= 1e-6*radius
	for v := range e.Positions {
		p := &e.Positions[v]
		if e.Planar {
			p[2] = 0
		}
		if radius > 0 {
			*p = [3]float64{p[0] / radius, p[1] / radius, p[2] / radius}
		}
	}
}
