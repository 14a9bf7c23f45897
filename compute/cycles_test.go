package compute

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
	"torsionscope/compute/shape"
)

func TestCyclesAreBornAndDieWithTheirBars(t *testing.T) {
	eachSample(t, 12, func(t *testing.T, s sample, random *rand.Rand) {
		s.settings.Collapse = Collapse(1 + random.IntN(2))
		a := mustAnalyse(t, s, tuning{})
		finder, c := a.Cycles(), list(s.data, s.settings.Degree+1, s.settings.Threshold)
		finder.built, finder.tuning.engine = nil, engines(s)[random.IntN(len(engines(s)))]
		for _, p := range []*big.Int{big.NewInt(0), big.NewInt(2), big.NewInt(3)} {
			r := c.reduce(p)
			for k := range a.Diagram.Degrees {
				for i, bar := range a.Diagram.Bars(k) {
					if bar.Fields.Every() && random.IntN(len(a.Diagram.Bars(k))) > 8 {
						continue
					}
					cycle, err := finder.Of(context.Background(), k, i, field.Of(p), nil)
					if exists := bar.Fields.Contains(field.Of(p)); exists != (err == nil) {
						t.Fatalf("%v over %v: %v", bar, p, err)
					} else if exists {
						checkCycle(t, r, cycle)
					}
				}
			}
		}
	})
}

func checkCycle(t *testing.T, r plainReduction, cycle Cycle) {
	chain, boundary, one := column{}, column{}, big.NewInt(1)
	birth, death := math.Inf(-1), math.Inf(1)
	for _, term := range cycle.Terms {
		i, listed := r.index[fmt.Sprint(term.Vertices)]
		if !listed {
			t.Fatalf("%v is not in the complex", term.Vertices)
		}
		birth = max(birth, r.simplices[i].Value)
		chain = combine(one, chain, term.Coefficient, column{i: one}, r.p)
		boundary = combine(one, boundary, term.Coefficient, r.boundary(i), r.p)
	}
	if rest, youngest := r.clear(chain); len(rest) == 0 && youngest >= 0 {
		death = r.simplices[youngest].Value
	}
	if len(boundary) > 0 || birth != cycle.Bar.Birth || death != cycle.Bar.Death {
		t.Errorf("%v over %v: the chain has the boundary %v, is born at %v and bounds at %v", cycle.Bar, r.p, boundary, birth, death)
	}
}

func TestLoopsAreTight(t *testing.T) {
	random, points := seeded(1), &dataset.Points{Dim: 2}
	for range 500 {
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		r := 1 + random.Float64()
		points.Coords = append(points.Coords, r*cos, r*sin)
	}
	data := &dataset.Data{Points: points}
	a := mustAnalyse(t, sample{data, upTo(1, 1.9)}, tuning{})
	longest := 0
	for i, bar := range a.Diagram.Bars(1) {
		if a.Diagram.Persistence(bar) > a.Diagram.Persistence(a.Diagram.Bars(1)[longest]) {
			longest = i
		}
	}
	cycle, err := a.Cycles().Of(context.Background(), 1, longest, field.Field{}, nil)
	length := 0.0
	for _, term := range cycle.Terms {
		length += plainDistance(data, term.Vertices[0], term.Vertices[1])
	}
	if best := shortestLoopRoundOrigin(data, cycle.Bar.Birth); err != nil || length < best*0.999 || length > best*1.03 {
		t.Errorf("the loop has length %v, the shortest %v, and the error is %v", length, best, err)
	}
}

// shortestLoopRoundOrigin cuts the plane along the negative x-axis, and closes shortest paths with an edge across the cut.
func shortestLoopRoundOrigin(data *dataset.Data, scale float64) float64 {
	g := simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	var across [][2]int
	for v := range data.Len() {
		g.AddNode(simple.Node(v))
		for u := range v {
			p, q, d := data.Points.At(u), data.Points.At(v), plainDistance(data, u, v)
			if d <= scale && p[0] < 0 && p[1]*q[1] < 0 {
				across = append(across, [2]int{u, v})
			} else if d <= scale {
				g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(u), simple.Node(v), d))
			}
		}
	}
	best := math.Inf(1)
	for _, e := range across {
		best = min(best, plainDistance(data, e[0], e[1])+path.DijkstraFrom(simple.Node(e[0]), g).WeightTo(int64(e[1])))
	}
	return best
}

func TestCyclesOfASubsampleNameTheOriginalPoints(t *testing.T) {
	data := generated("circle", shape.Parameters{Points: 200})
	a := mustAnalyse(t, sample{data, Settings{Degree: 1, Threshold: 1, Subsample: 12}}, tuning{})
	cycle, err := a.Cycles().Of(context.Background(), 1, 0, field.Field{}, nil)
	if err != nil || len(cycle.Terms) < 8 {
		t.Fatalf("got %v, %v", cycle, err)
	}
	for _, term := range cycle.Terms {
		if d := plainDistance(data, term.Vertices[0], term.Vertices[1]); d > cycle.Bar.Birth {
			t.Errorf("the edge %v has length %v, after the birth %v", term.Vertices, d, cycle.Bar.Birth)
		}
	}
}
