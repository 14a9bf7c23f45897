package construction

import (
	"errors"
	"math"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/lunes"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/rips"
	"torsionscope/compute/internal/spanning"
	"torsionscope/compute/internal/work"
)

// mostListed is the number of edges beyond which they are never listed for degree 1.
const mostListed = 1 << 26

// bytesPerVertex is the least that degrees 0 and 1 take.
var bytesPerVertex = [2]int64{150, 250}

// withoutEdges returns a small complex for degree 0 or 1, and never lists the edges.
// It returns errors.ErrUnsupported for data on which the simplices serve better.
func (c flag) withoutEdges(job *work.Job, r Request) (Filtered, error) {
	distinct, part := c.Distinct(), c
	if distinct != nil {
		part = c.part(distinct)
	}
	if err := job.Reserve(int64(part.Len()) * bytesPerVertex[r.Degree]); err != nil {
		return Filtered{}, err
	}
	t, err := part.Tree(job)
	if err != nil {
		return Filtered{}, err
	}
	limit := min(r.Threshold, math.MaxFloat64)
	g, higher, err := lowCells(job, t, limit, r)
	if err != nil {
		return Filtered{}, err
	}
	f := Filtered{Order: t.Order, Whole: true, Small: true}
	var births []float64
	for v, old := range t.Order {
		if distinct != nil {
			f.Order[v] = int32(distinct[old])
		}
		if c.births != nil {
			births = append(births, c.births[f.Order[v]])
		}
	}
	if limit == r.Threshold {
		if f.Whole, err = c.Whole(job, limit); err != nil {
			return Filtered{}, err
		}
	}
	f.Filtration, err = g.Complex(births, limit, higher...).Filtration(job)
	return f, err
}

func lowCells(job *work.Job, t *neighbour.Tree, limit float64, r Request) (*spanning.Graph, []cellular.Cells, error) {
	if r.Degree == 0 {
		edges, err := spanning.Minimum(job, t, limit)
		return spanning.NewGraph(t.Len(), edges), nil, err
	}
	// What can be listed: an edge takes twice its bytes with its graph and its garbage.
	most := float64(mostListed)
	if r.Memory > 0 {
		most = min(most, float64(r.Memory)/(2*BytesPerEdge))
	}
	if r.Shrink == rips.Auto && !lunes.Pays(job, t, limit, most) {
		return nil, nil, errors.ErrUnsupported
	}
	t, err := t.Tabulated(job, most)
	if err != nil {
		return nil, nil, err
	}
	g, discs, err := lunes.Cells(job, t, limit)
	return g, []cellular.Cells{discs}, err
}
