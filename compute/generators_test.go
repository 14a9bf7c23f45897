package compute

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/shape"
)

// chainAt returns some terms as a column and its boundary, and fails unless all exist at the scale.
func (c listed) chainAt(t *testing.T, terms []Term, scale float64) (chain, boundary column) {
	chain, boundary = column{}, column{}
	one, zero := big.NewInt(1), new(big.Int)
	for _, term := range terms {
		i, listed := c.index[fmt.Sprint(term.Vertices)]
		if !listed || c.simplices[i].Value > scale {
			t.Fatalf("%v is not in the complex at %v", term.Vertices, scale)
		}
		chain, boundary = combine(one, chain, term.Coefficient, column{i: one}, zero), combine(one, boundary, term.Coefficient, c.boundary(i), zero)
	}
	return chain, boundary
}

// boundariesAt returns a basis of the boundaries of degree k at a scale, and the number of cycles that are independent.
func (c listed) boundariesAt(k int, scale float64) (boundaries []column, cycles int) {
	var below []column
	for i, s := range c.simplices {
		if s.Value <= scale && len(s.Vertices) == k+2 {
			boundaries = append(boundaries, c.boundary(i))
		} else if s.Value <= scale && len(s.Vertices) == k+1 {
			below = append(below, c.boundary(i))
		}
	}
	return slices.Collect(maps.Values(echelon(boundaries))), len(below) - len(echelon(below))
}

func (c listed) bounds(k int, chain column, scale float64) bool {
	boundaries, _ := c.boundariesAt(k, scale)
	before, after := echelon(slices.Clone(boundaries)), echelon(append(boundaries, chain))
	return maps.EqualFunc(before, after, func(a, b column) bool { return a[a.low()].CmpAbs(b[b.low()]) == 0 })
}

func checkGenerators(t *testing.T, c listed, finder *Cycles, k int, scale float64) {
	want, _ := finder.analysis.Diagram.Group(k, scale, scale)
	generators, err := finder.Generators(context.Background(), k, scale, nil)
	if err != nil {
		t.Fatalf("degree %d at %v: %v", k, scale, err)
	}
	var got diagram.Group
	span, cycles := c.boundariesAt(k, scale)
	for i, g := range generators {
		chain, boundary := c.chainAt(t, g.Cycle, scale)
		_, rim := c.chainAt(t, g.Filling, scale)
		if len(boundary) > 0 || len(combine(big.NewInt(-1), rim, g.Order, chain, new(big.Int))) > 0 {
			t.Errorf("degree %d at %v: the certificate of the summand of order %v is wrong", k, scale, g.Order)
		}
		if i >= len(generators)-2 && (c.bounds(k, chain, math.Nextafter(g.LastsUntil, math.Inf(-1))) || !math.IsInf(g.LastsUntil, 1) && !c.bounds(k, chain, g.LastsUntil)) {
			t.Errorf("degree %d at %v: the class of order %v does not last until %v", k, scale, g.Order, g.LastsUntil)
		}
		span = append(span, chain)
		if g.Order.Sign() == 0 && got.Torsion == nil {
			got.Rank++
		} else {
			got.Torsion = append(got.Torsion, g.Order)
		}
	}
	// With the boundaries they span all cycles if they have that rank and leave no torsion in the chains.
	basis := slices.Collect(maps.Values(echelon(span)))
	if !got.Equal(want) || len(basis) != cycles || len(smith(basis)) > 0 {
		t.Errorf("degree %d at %v: the generators of %v do not generate %v", k, scale, got, want)
	}
}

func TestGeneratorsGenerateAndTheirCertificatesHold(t *testing.T) {
	eachSample(t, 10, func(t *testing.T, s sample, random *rand.Rand) {
		s.settings.Collapse = Collapse(1 + random.IntN(2))
		a := mustAnalyse(t, s, tuning{engine: engines(s)[random.IntN(len(engines(s)))]})
		thinning := loops.Thinning{MostEdges: random.IntN(2)} // the usual, or always
		finder, c := &Cycles{analysis: a, tuning: tuning{thinning: thinning}}, list(s.data, s.settings.Degree+1, s.settings.Threshold)
		for k := range a.Diagram.Degrees {
			scales := []float64{c.simplices[random.IntN(len(c.simplices))].Value}
			// Torsion in the degree below makes some cells carry no cycle.
			for _, stages := range [][]diagram.Stage{a.Diagram.Degrees[k].Torsion, a.Diagram.Degrees[max(k-1, 0)].Torsion} {
				if len(stages) > 0 {
					scales = append(scales, stages[random.IntN(len(stages))].Scale)
				}
			}
			for _, scale := range scales {
				checkGenerators(t, c, finder, k, scale)
			}
		}
	})
}

// No field sees ℤ/4 become ℤ/2.
func TestGeneratorsFollowARelationThatNoFieldSees(t *testing.T) {
	s := sample{presented([]float64{0}, []float64{1, 2, 3}, [][]int{{4}, {2}, {1}}).data(), upTo(1, math.Inf(1))}
	for _, scale := range []float64{0, 1, 2} {
		checkGenerators(t, list(s.data, 2, math.Inf(1)), mustAnalyse(t, s, tuning{}).Cycles(), 1, scale)
	}
}

// flatTorus has the circumferences 1 and 1.5, and its two angles as its coordinates.
func flatTorus(t *testing.T, n, subsample int) *Analysis {
	data := generated("cube", shape.Parameters{Points: n, Dimension: 2})
	for v := range n {
		data.Points.At(v)[1] *= 1.5
	}
	return mustAnalyse(t, sample{data, Settings{Degree: 1, Threshold: 0.2, Metric: dataset.Periodic, Period: []float64{1, 1.5}, Subsample: subsample}}, tuning{})
}

func TestTheLoopsOfAFlatTorusAreItsShortestAndItsAnglesTheTrueOnes(t *testing.T) {
	a := flatTorus(t, 3000, 900)
	generators, err := a.Cycles().Generators(context.Background(), 1, 0.15, nil)
	angles, errAngles := a.Cycles().Angles(context.Background(), 0.15, nil)
	if err != nil || errAngles != nil || len(generators) != 2 || len(angles) != 2 {
		t.Fatalf("there are %d generators and %d angles: %v, %v", len(generators), len(angles), err, errAngles)
	}
	var axes []int
	for i, g := range generators {
		var length float64
		var winding [2]float64
		visits := map[int]int{}
		for _, term := range g.Cycle {
			p, q := a.Data.Points.At(term.Vertices[0]), a.Data.Points.At(term.Vertices[1])
			x, y, sign := math.Remainder(q[0]-p[0], 1), math.Remainder(q[1]-p[1], 1.5), float64(term.Coefficient.Int64())
			length, winding = length+math.Hypot(x, y), [2]float64{winding[0] + sign*x, winding[1] + sign*y/1.5}
			visits[term.Vertices[0]]++
			visits[term.Vertices[1]]++
		}
		axis := int(math.Abs(math.Round(winding[1])))
		axes = append(axes, axis)
		if len(visits) != len(g.Cycle) || length > 1.03*a.Settings.Period[axis] || !g.CutOff {
			t.Fatalf("loop %d has the length %v, %d edges and %d vertices", i, length, len(g.Cycle), len(visits))
		}
		for v := range a.Data.Len() {
			turns := (a.Data.Points.At(v)[axis] - a.Data.Points.At(0)[axis]) / a.Settings.Period[axis] * winding[axis]
			if off := math.Remainder(angles[i][v]-angles[i][0]-turns, 1); math.Abs(off) > 0.07 {
				t.Fatalf("angle %d of point %d is off by %v", i, v, off)
			}
		}
	}
	if axes[0] == axes[1] {
		t.Error("both loops go round the same way")
	}
}

// thinned returns a finder that takes a net wherever it can.
func thinned(t *testing.T, a *Analysis, scale float64) (finder *Cycles, onNet bool) {
	finder = &Cycles{analysis: a, tuning: tuning{thinning: loops.Thinning{MostEdges: 1, FewestVertices: a.Data.Len() / 5}}}
	err := finder.withSummands(t.Context(), 1, scale, nil, func(_ *work.Job, s *summands) error {
		onNet = s.loops.Thinned()
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return finder, onNet
}

func TestGeneratorsOnANetGenerateForAllThePoints(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	random, nets := rand.New(rand.NewPCG(1, 2)), 0
	for seed := range uint64(4) {
		// Each point of a coarse projective plane gets two close companions.
		coarse, points := generated("rp2", shape.Parameters{Points: 22, Seed: seed}).Points, &dataset.Points{Dim: 6}
		for i := range 3 * len(coarse.Coords) {
			points.Coords = append(points.Coords, coarse.Coords[i%len(coarse.Coords)]+0.02*random.NormFloat64())
		}
		s := sample{&dataset.Data{Points: points}, upTo(1, 1.25)}
		a, c := mustAnalyse(t, s, tuning{}), list(s.data, 2, 1.25)
		finding, _ := a.Diagram.Finding()
		for _, part := range []float64{-0.5, 0, 0.6, 0.95} {
			scale := finding.From + part*(min(finding.To, 1.25)-finding.From)
			finder, onNet := thinned(t, a, scale)
			checkGenerators(t, c, finder, 1, scale)
			if onNet {
				nets++
			}
		}
	}
	if nets < 4 {
		t.Errorf("only %d of the bases were on a net", nets)
	}
}

func TestAnglesOnANetAreNearThoseOfAllThePoints(t *testing.T) {
	a := flatTorus(t, 3000, 0)
	finder, onNet := thinned(t, a, 0.15)
	angles, err := finder.Angles(t.Context(), 0.15, nil)
	if err != nil || !onNet || len(angles) != 2 {
		t.Fatal(onNet, len(angles), err)
	}
	for axis, period := range a.Settings.Period { // the shorter loop comes first
		var worst [2]float64
		for v := range a.Data.Len() {
			turns := (a.Data.Points.At(v)[axis] - a.Data.Points.At(0)[axis]) / period
			for i, sign := range []float64{1, -1} {
				worst[i] = max(worst[i], math.Abs(math.Remainder(angles[axis][v]-angles[axis][0]-sign*turns, 1)))
			}
		}
		if min(worst[0], worst[1]) > 0.07 {
			t.Errorf("angle %d is off by %v", axis, worst)
		}
	}
}

func TestTheBasisDoesNotDependOnTheThreshold(t *testing.T) {
	grid := &dataset.Points{Dim: 2}
	for i := range 64 {
		if !slices.Contains([]int{9, 13, 34, 45, 46}, i) {
			grid.Coords = append(grid.Coords, float64(i%8), float64(i/8))
		}
	}
	var found []string
	for _, s := range []Settings{upTo(1, 1.5), upTo(1, 3), upTo(2, math.Inf(1))} {
		finder := mustAnalyse(t, sample{&dataset.Data{Points: grid}, s}, tuning{}).Cycles()
		_, errTop := finder.Generators(context.Background(), s.Degree, 1.5, nil)
		angles, err := finder.Angles(context.Background(), 1.5, nil)
		if err != nil || errTop != nil || len(angles) != 4 {
			t.Fatalf("there are %d angles: %v, %v", len(angles), err, errTop)
		}
		found = append(found, fmt.Sprintf("%.4f", angles))
	}
	if len(slices.Compact(found)) != 1 {
		t.Error("the angles differ")
	}
}

// The flag complex is a suspension, with torsion in degree 2, and the sphere's class is killed by a cell that is large.
func TestGeneratorsAboveDegreeOneComeFromTheLinksToo(t *testing.T) {
	b := presented([]float64{0}, []float64{1}, [][]int{{2}})
	for base, apex := slices.Clone(b.list), b.n; b.n < apex+2; b.n++ {
		for _, s := range base {
			b.add(1, append([]int32{b.n}, s.Vertices...)...)
		}
	}
	for _, c := range []struct {
		sample
		scale float64
		want  string
	}{{subdivided(b, seeded(1)), 2, "2 +Inf"}, {sample{generated("sphere", shape.Parameters{}), upTo(2, math.Inf(1))}, 1, "0 1.6"}} {
		a := mustRun(t, c.sample, construction.Links)
		generators, err := a.Cycles().Generators(t.Context(), 2, c.scale, nil)
		if err != nil || len(generators) != 1 || fmt.Sprintf("%v %.1f", generators[0].Order, math.Floor(10*generators[0].LastsUntil)/10) != c.want {
			t.Errorf("got %.200s, %v; want the order and the end %s", fmt.Sprint(generators), err, c.want)
		}
	}
}
