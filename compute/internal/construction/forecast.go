package construction

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
)

const (
	pilotBytes  = 6 << 20 // a pilot that needs this much is the last
	pilotEdges  = 300_000 // and none has more edges
	pilotGrowth = 1.3
	// A job is refused if its forecast is this many times the budget.
	// One that is nearer to the budget is tried, and watched.
	forecastMargin = 1.5
)

// forecast refuses in advance a job whose reduction would outgrow the budget, which might otherwise take minutes to show.
// Where the simplices are so many that it could, it reduces ever larger random parts of the data and extrapolates.
func (c flag) forecast(job *work.Job, r Request, scale float64) error {
	if r.Memory == 0 || r.Degree < 2 || c.Sparse() {
		return nil
	}
	n, edges := c.Len(), c.EdgesAtLeast(scale)
	if 16*SimplicesIn(n, edges, r.Degree) < float64(r.Memory) {
		return nil
	}
	vertices := rand.New(rand.NewPCG(1, 1)).Perm(n)
	pilot := Request{Degree: r.Degree, Threshold: r.Threshold, Engine: Simplices}
	var sizes, bytes []float64
	last := min(float64(n)/2, float64(n)*math.Sqrt(pilotEdges/edges))
	for size := max(last/16, 16); size <= last && (len(bytes) == 0 || bytes[len(bytes)-1] < pilotBytes); size *= pilotGrowth {
		part := Construction(c).Part(slices.Sorted(slices.Values(vertices[:int(size)])))
		f, err := part.Filtration(job, pilot)
		if err != nil {
			return err
		}
		homology, err := reduction.Reduce(job, f.Complex, r.Degree, reduction.Options{})
		if err != nil {
			return err
		}
		most := slices.MaxFunc(homology, func(g, h reduction.Homology) int { return cmp.Compare(g.Bytes, h.Bytes) })
		sizes, bytes = append(sizes, size), append(bytes, float64(most.Bytes))
	}
	i := len(bytes) - 1
	if i < 2 || bytes[i] < pilotBytes/4 {
		return nil // too little to go by
	}
	exponent := min(math.Log(bytes[i]/bytes[i-2])/math.Log(sizes[i]/sizes[i-2]), float64(r.Degree+1))
	if bytes[i]*math.Pow(float64(n)/sizes[i], exponent) > forecastMargin*float64(r.Memory) {
		return work.ErrMemory
	}
	return nil
}

// BytesPerEdge covers an edge as found and as sorted.
const BytesPerEdge = 32

// reserveEdges refuses at once a job whose edges alone are over the budget.
func (c flag) reserveEdges(job *work.Job, scale float64) error {
	edges := c.EdgesAtLeast(scale)
	if edges >= graph.Absent {
		return work.ErrMemory
	}
	return job.Reserve(int64(edges) * BytesPerEdge)
}

// SimplicesIn estimates the number of simplices of dimension 1 to degree in a geometric graph.
// Each vertex added to a simplex leaves about half of the common neighbours.
func SimplicesIn(n int, edges float64, degree int) (total float64) {
	density := min(2*edges/float64(n)/float64(max(n-1, 1)), 1)
	count, common := edges, 2*edges/float64(n)
	for k := 1; k <= max(degree, 1); k++ {
		total += count
		common = max(common*max(density, 0.6)-1, 0)
		count *= common / float64(k+2)
	}
	return total
}
