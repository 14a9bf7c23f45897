package cutopen

import (
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
)

// spring pulls a vertex towards the image of the vertex head under a word.
type spring struct {
	head   int32
	weight float64
	word   words.Word
}

// springs returns those of each vertex, one for each edge. Of a dense complex it takes a random share, and weighs that up.
func (p *polygon) springs() [][]spring {
	const mostEdges, fewestArcs = 100_000, 16
	springs, laplacian, random := make([][]spring, len(p.Arcs)), loops.NewLaplacian(len(p.Arcs), p.Edges), rand.New(rand.NewPCG(1, 1))
	for _, i := range p.edges {
		e := p.Edges[i]
		share := min(max(mostEdges/float64(len(p.edges)), fewestArcs/float64(min(len(p.Arcs[e.U]), len(p.Arcs[e.V])))), 1)
		if weight := laplacian.Weight(e.U, e.V) / share; random.Float64() < share {
			springs[e.U] = append(springs[e.U], spring{e.V, weight, p.words[i]})
			springs[e.V] = append(springs[e.V], spring{e.U, weight, p.words[i].Inverse()})
		}
	}
	return springs
}

// place finds the points. A harmonic map is about conformal, and so crowds some places. To even that out, the springs are
// stiffened where the map stretches most, and it is found again (Yoshizawa, Belyaev and Seidel).
func (p *polygon) place(job *work.Job) error {
	const rounds = 4
	springs := p.springs()
	p.points = slices.Repeat([]r3.Vec{{Z: 1}}, len(p.Arcs))
	for range rounds {
		if err := p.relax(job, springs); err != nil {
			return err
		}
		stretch := make([]float64, len(springs)) // the mean length of those of a vertex, in the tiling
		for v, list := range springs {
			for _, s := range list {
				stretch[v] += p.distance(p.points[v], p.moved(s.word, p.points[s.head])) / float64(len(list))
			}
		}
		for v, list := range springs {
			for i, s := range list {
				list[i].weight *= stretch[v] + stretch[s.head] + 1e-9
			}
		}
	}
	for v, at := range p.points { // symmetry can leave a vertex exactly on a side
		p.points[v] = p.over(at.X+1e-3, at.Y+0.6e-3)
	}
	return nil
}

// relax moves each vertex to the weighted mean of its neighbours, again and again. That leads to the harmonic map, which
// for a triangulation is an embedding (Tutte; Colin de Verdière).
func (p *polygon) relax(job *work.Job, springs [][]spring) error {
	const mostSweeps, budget, tolerance, overshoot = 1000, 5e7, 1e-5, 1.8
	count := 0
	for _, list := range springs {
		count += len(list)
	}
	sweeps := min(budget/count+20, mostSweeps)
	for sweep, largest := 0, 1.0; sweep < sweeps && largest > tolerance; sweep++ {
		if err := job.Report("Laying the polygon out", sweep, sweeps); err != nil {
			return err
		}
		largest = 0
		for v, list := range springs {
			if list == nil {
				continue
			}
			var sum r3.Vec
			total := 0.0
			for _, s := range list {
				sum, total = r3.Add(sum, r3.Scale(s.weight, p.moved(s.word, p.points[s.head]))), total+s.weight
			}
			old, next := p.points[v], p.mean(sum, total)
			step := r3.Norm(r3.Sub(next, old)) / old.Z
			if step < 0.1 { // successive over-relaxation, where the plane is nearly flat
				next = p.over(old.X+overshoot*(next.X-old.X), old.Y+overshoot*(next.Y-old.Y))
			}
			p.points[v], largest = next, max(largest, step)
		}
	}
	return nil
}
