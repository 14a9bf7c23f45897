package compute

import (
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/shape"
)

type cells = filtration.Chain[filtration.Cell]

// model is a filtration with its maps, and with the cells that the tests have met.
type model struct {
	construction.Filtered
	job     *work.Job
	met     [][]filtration.Cell
	numbers []map[filtration.Cell]int
	project []filtration.SimplicialCochain
}

func newModel(t *testing.T, s sample, engine string) *model {
	a := &Analysis{Data: s.data, Settings: s.settings}
	built, err := a.construct(nil)
	if err != nil {
		t.Fatal(err)
	}
	m := &model{job: work.Start(t.Context(), 0, 0, nil), met: make([][]filtration.Cell, s.settings.Degree+2)}
	t.Cleanup(m.job.Stop)
	request := a.request(s.settings.Degree, tuning{engine: engine})
	request.Fillings = true
	if m.Filtered, err = built.Filtration(m.job, request); err != nil || m.Engine != engine {
		t.Fatalf("%s ran in place of %s: %v, %v", m.Engine, engine, m.GaveUp, err)
	}
	for k := range m.met {
		m.numbers = append(m.numbers, map[filtration.Cell]int{})
		if k <= s.settings.Degree {
			m.project = append(m.project, m.Pull(m.job, k, func(c filtration.Cell) lattice.Vector { return lattice.Unit(m.number(k, c)) }))
		}
	}
	return m
}

func (m *model) number(k int, c filtration.Cell) int {
	if _, known := m.numbers[k][c]; !known {
		m.numbers[k][c], m.met[k] = len(m.met[k]), append(m.met[k], c)
	}
	return m.numbers[k][c]
}

// down takes simplices to cells.
func (m *model) down(k int, summands []filtration.Summand) cells {
	image := cells{}
	for _, s := range summands {
		for _, t := range m.project[k](s.Vertices...) {
			image.Add(m.met[k][t.Generator], t.Coefficient.Int64(), s.Coefficient)
		}
	}
	return image
}

func (m *model) up(t *testing.T, k int, c cells) []filtration.Summand {
	summands, err := m.Lift(m.job, k, c)
	if err != nil {
		t.Fatal(err)
	}
	return summands
}

func (m *model) boundary(k int, c cells) cells {
	boundary := cells{}
	for cell, x := range c {
		for _, t := range m.Facets(k, cell) {
			boundary.Add(t.Cell(), int64(t.Coefficient), x)
		}
	}
	return boundary
}

func sameChain[K comparable](c, d filtration.Chain[K]) bool {
	return maps.EqualFunc(c, d, bigint.Equal)
}

func asChain(summands []filtration.Summand) filtration.Chain[filtration.Simplex] {
	c := filtration.Chain[filtration.Simplex]{}
	for _, s := range summands {
		simplex, sign := filtration.SimplexOn(s.Vertices...)
		c.Add(simplex, sign, s.Coefficient)
	}
	return c
}

func checkMaps(t *testing.T, s sample) {
	top, all := s.settings.Degree, list(s.data, s.settings.Degree+1, s.settings.Threshold)
	for _, engine := range engines(s) {
		m, last := newModel(t, s, engine), math.Inf(1)
		if engine == construction.Links || engine == construction.Simplices {
			last = enclosingRadius(s)
		}
		for i, simplex := range all.simplices {
			k := len(simplex.Vertices) - 1
			if k > top || simplex.Value > last {
				continue
			}
			one := []filtration.Summand{{Vertices: slices.Clone(simplex.Vertices), Coefficient: big.NewInt(1)}}
			seeded(i).Shuffle(k+1, func(i, j int) { v := one[0].Vertices; v[i], v[j] = v[j], v[i] })
			image := m.down(k, one)
			if k > 0 && !sameChain(m.boundary(k, image), m.down(k-1, filtration.Summands(filtration.Boundary(one)))) {
				t.Fatalf("%s: the map to cells does not commute with ∂ on %v", engine, one[0].Vertices)
			}
			for cell := range image {
				if m.Value(k, cell) > simplex.Value {
					t.Fatalf("%s: %v goes to a later cell", engine, simplex)
				}
			}
		}
		for k := 0; k <= top || k == top+1 && top >= 2; k++ {
			critical, _ := m.Critical(m.job, k)
			if k <= top {
				critical = slices.Clone(m.met[k])
			}
			for _, cell := range critical {
				c := cells{cell: big.NewInt(-3)}
				lifted := m.up(t, k, c)
				if k > 0 && !sameChain(filtration.Boundary(lifted), asChain(m.up(t, k-1, m.boundary(k, c)))) {
					t.Fatalf("%s: the map to simplices does not commute with ∂ on %v, of dimension %d", engine, cell, k)
				}
				if k <= top && !sameChain(m.down(k, lifted), c) {
					t.Fatalf("%s: %v, of dimension %d, comes back as %v", engine, cell, k, m.down(k, lifted))
				}
			}
		}
	}
}

// enclosingRadius is the scale from which a flag filtration is a cone, and so is not built.
func enclosingRadius(s sample) float64 {
	radius := math.Inf(1)
	for v := 0; v < s.data.Len() && s.data.Has(dataset.AllDistances); v++ {
		var farthest float64
		for u := range s.data.Len() {
			farthest = max(farthest, plainDistance(s.data, u, v))
		}
		radius = min(radius, farthest)
	}
	return radius
}

// The round trip from the cells is the identity even on chains, and so on homology.
func TestBothMapsCommuteWithTheBoundaryAndUndoEachOther(t *testing.T) {
	eachSample(t, 8, func(t *testing.T, s sample, _ *rand.Rand) { checkMaps(t, s) })
	for degree, n := range []int{40, 40, 24, 16} {
		eachCloud(t, 2, n, degree, func(t *testing.T, s sample) {
			s.settings.Metric, s.settings.Filtration, s.settings.Neighbours = dataset.Euclidean, "", 0
			checkMaps(t, s)
		})
	}
	checkMaps(t, sample{generated("linial-meshulam", shape.Parameters{Points: 26, Simplices: 330, Seed: 1}), upTo(2, math.Inf(1))})
	checkMaps(t, sample{generated("matching:9", shape.Parameters{}), upTo(3, math.Inf(1))})
}
