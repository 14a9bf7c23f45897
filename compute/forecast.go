package compute

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"torsionscope/compute/internal/neighbour"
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
func (a *Analysis) forecast(job *work.Job, space *neighbour.Space, scale float64) error {
	s := a.Settings
	if s.Memory == 0 || s.Degree < 2 || a.Data.Graph != nil {
		return nil
	}
	n, edges := space.Len(), space.EdgesAtLeast(scale)
	if 16*simplices(n, edges, s.Degree) < float64(s.Memory) {
		return nil
	}
	vertices := rand.New(rand.NewPCG(1, 1)).Perm(n)
	for i, v := range vertices {
		if a.Sample != nil {
			vertices[i] = a.Sample[v]
		}
	}
	pilot := Analysis{Data: a.Data, Settings: s}
	pilot.Settings.Memory = 0
	var sizes, bytes []float64
	last := min(float64(n)/2, float64(n)*math.Sqrt(pilotEdges/edges))
	for size := max(last/16, 16); size <= last && (len(bytes) == 0 || bytes[len(bytes)-1] < pilotBytes); size *= pilotGrowth {
		pilot.Sample = slices.Sorted(slices.Values(vertices[:int(size)]))
		f, err := pilot.filter(job, tuning{})
		if err != nil {
			return err
		}
		homology, err := reduction.Reduce(job, f.Filtration, s.Degree, reduction.Options{})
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
	exponent := min(math.Log(bytes[i]/bytes[i-2])/math.Log(sizes[i]/sizes[i-2]), float64(s.Degree+1))
	if bytes[i]*math.Pow(float64(n)/sizes[i], exponent) > forecastMargin*float64(s.Memory) {
		return work.ErrMemory
	}
	return nil
}
