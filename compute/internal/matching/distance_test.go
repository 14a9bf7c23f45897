package matching

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/progress"
)

var inf = math.Inf(1)

// orders lists the orders under test; +Inf stands for the bottleneck distance.
var orders = []float64{1, 2, 3.5, 2000, inf}

func solve(ctx context.Context, a, b []Point, order float64, report progress.Func) (float64, []Pair, error) {
	if order == inf {
		return Bottleneck(ctx, a, b, report)
	}
	return Wasserstein(ctx, a, b, order, report)
}

// checked returns the distance, having checked that the matching is one and has that cost.
func checked(t *testing.T, a, b []Point, order float64) (float64, []Pair) {
	t.Helper()
	value, pairs, err := solve(t.Context(), a, b, order, nil)
	if err != nil {
		t.Fatal(err)
	}
	usesA, usesB, cost := make([]int, len(a)), make([]int, len(b)), 0.0
	for _, pair := range pairs {
		if pair.A != diagonal {
			usesA[pair.A]++
		}
		if pair.B != diagonal {
			usesB[pair.B]++
		}
		cost = combine(cost, plainLength(a, b, pair), order)
	}
	if slices.ContainsFunc(append(usesA, usesB...), func(uses int) bool { return uses != 1 }) {
		t.Fatalf("order %v: %v does not use every point once", order, pairs)
	}
	if !agree(value, cost, order) {
		t.Fatalf("order %v: the value is %v but the matching costs %v", order, value, cost)
	}
	return value, pairs
}

func agree(x, y, order float64) bool {
	return x == y || order != inf && math.Abs(x-y) <= 1e-12*min(x, y)
}

// combine is the ℓ^order norm of (x, y).
func combine(x, y, order float64) float64 {
	low, high := min(x, y), max(x, y)
	if low == 0 || high == inf {
		return high
	}
	return high * math.Pow(1+math.Pow(low/high, order), 1/order)
}

func plainLength(a, b []Point, pair Pair) float64 {
	if pair.A == diagonal {
		return b[pair.B].Death/2 - b[pair.B].Birth/2
	}
	p := a[pair.A]
	if pair.B == diagonal {
		return p.Death/2 - p.Birth/2
	}
	q := b[pair.B]
	if p.Death == q.Death {
		return math.Abs(p.Birth - q.Birth)
	}
	return max(math.Abs(p.Birth-q.Birth), math.Abs(p.Death-q.Death))
}

// bruteForce tries every matching that has no pair longer than longest.
func bruteForce(a, b []Point, order, longest float64) float64 {
	var rest func(i int, used uint) float64
	with := func(pair Pair, others float64) float64 {
		if d := plainLength(a, b, pair); d <= longest {
			return combine(d, others, order)
		}
		return inf
	}
	rest = func(i int, used uint) float64 {
		best := 0.0
		if i < len(a) {
			best = with(Pair{i, diagonal}, rest(i+1, used))
		}
		for j := range b {
			switch {
			case used>>j&1 == 1:
			case i < len(a):
				best = min(best, with(Pair{i, j}, rest(i+1, used|1<<j)))
			default:
				best = with(Pair{diagonal, j}, best)
			}
		}
		return best
	}
	return rest(0, 0)
}

// smallDiagram has up to five bars on a grid, some of them empty and a few infinite.
func smallDiagram(r *rand.Rand, steps int, unit float64) []Point {
	points := make([]Point, r.IntN(6))
	for i := range points {
		points[i] = bar(unit*float64(r.IntN(steps)-steps/2), unit*float64(r.IntN(2*steps)))
		if r.IntN(12) == 0 {
			points[i].Death = inf
		}
	}
	return points
}

func TestAgainstBruteForce(t *testing.T) {
	r := seeded(1)
	for trial := range 600 {
		steps, unit := []int{3, 6, 1e6}[trial%3], []float64{1, 0.1, 1e-300, 1e300}[trial%4]
		a, b := smallDiagram(r, steps, unit), smallDiagram(r, steps, unit)
		for _, order := range orders {
			got, pairs := checked(t, a, b, order)
			if want := bruteForce(a, b, order, inf); !agree(got, want, order) {
				t.Fatalf("order %v between %v and %v: got %v, want %v", order, a, b, got, want)
			}
			if order == inf && !slices.ContainsFunc(a, Point.essential) {
				if total, least := norm(lengths(a, b, pairs), 1), bruteForce(a, b, 1, got); !agree(total, least, 1) {
					t.Fatalf("between %v and %v: the total length is %v, want %v", a, b, total, least)
				}
			}
		}
	}
}

func TestMetricAxioms(t *testing.T) {
	r := seeded(2)
	for _, f := range families {
		a, b := f.diagrams(r, 90, 70)
		c, _ := f.diagrams(r, 80, 0)
		for _, order := range orders {
			d := func(x, y []Point) float64 {
				value, _ := checked(t, x, y, order)
				return value
			}
			ab := d(a, b)
			if ba := d(b, a); !agree(ab, ba, order) {
				t.Errorf("%s, order %v: %v one way and %v the other", f.name, order, ab, ba)
			}
			if detour := d(a, c) + d(c, b); ab > detour*(1+1e-12) {
				t.Errorf("%s, order %v: %v exceeds the detour %v", f.name, order, ab, detour)
			}
			if aa := d(a, a); aa != 0 {
				t.Errorf("%s, order %v: a diagram is %v from itself", f.name, order, aa)
			}
		}
	}
}

// On a line far from the diagonal, matching in sorted order is optimal.
func TestAgainstSorting(t *testing.T) {
	r := seeded(3)
	var a, b []Point
	var sorted []Pair
	for i, x, y := 0, 1e6, 1e6; i < 300; i++ {
		x, y = x+r.Float64(), y+r.Float64()
		a, b, sorted = append(a, Point{0, x}), append(b, Point{0, y}), append(sorted, Pair{i, i})
	}
	for _, order := range orders {
		got, _ := checked(t, a, b, order)
		if want := norm(lengths(a, b, sorted), order); !agree(got, want, order) {
			t.Errorf("order %v: got %v, want %v", order, got, want)
		}
	}
}

func TestExtremeCoordinates(t *testing.T) {
	const huge = math.MaxFloat64
	for _, c := range []struct {
		a, b []Point
		want float64
	}{
		{[]Point{{-huge, huge}}, nil, huge},
		{[]Point{{-huge, -huge}}, []Point{{huge, huge}}, 0},
		{[]Point{{0, 1e300}, {0, 4e-300}}, []Point{{0, 1e300}, {1e-300, 4e-300}}, 1e-300},
	} {
		for _, order := range orders {
			if got, _ := checked(t, c.a, c.b, order); got != c.want {
				t.Errorf("order %v between %v and %v: got %v, want %v", order, c.a, c.b, got, c.want)
			}
		}
	}
}

func TestUnequalInfiniteBars(t *testing.T) {
	a, b := []Point{{0, inf}, {1, 5}}, []Point{{1, 6}}
	for _, order := range orders {
		if value, pairs := checked(t, a, b, order); value != inf || !slices.Contains(pairs, Pair{1, 0}) {
			t.Errorf("order %v: got %v with %v", order, value, pairs)
		}
	}
}

func TestBadInput(t *testing.T) {
	for _, p := range []Point{{math.NaN(), 1}, {0, math.NaN()}, {2, 1}, {-inf, 0}, {inf, inf}} {
		if _, _, err := Bottleneck(t.Context(), nil, []Point{p}, nil); err == nil {
			t.Errorf("%v was accepted", p)
		}
	}
	for _, order := range []float64{0.5, math.NaN()} {
		if _, _, err := Wasserstein(t.Context(), nil, nil, order, nil); err == nil {
			t.Errorf("order %v was accepted", order)
		}
	}
}

func TestCancelInEachPhase(t *testing.T) {
	a, b := families[0].diagrams(seeded(4), 200, 200)
	for _, when := range []string{"Finding the bottleneck", "Matching the bars"} {
		ctx, cancel := context.WithCancel(t.Context())
		_, _, err := Bottleneck(ctx, a, b, func(phase string, _ float64) {
			if phase == when {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled during %s: got %v", when, err)
		}
	}
}

func benchmark(b *testing.B, bars int, order float64, families []family) {
	for _, f := range families {
		x, y := f.diagrams(seeded(1), bars, bars)
		b.Run(fmt.Sprintf("%s/%d", f.name, bars), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, _, err := solve(b.Context(), x, y, order, nil); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func BenchmarkBottleneck(b *testing.B) {
	benchmark(b, 2000, inf, families)
	benchmark(b, 20000, inf, families[:2])
}

func BenchmarkWasserstein(b *testing.B) {
	for _, order := range []float64{1, 2, 3.5} {
		b.Run(fmt.Sprint("order", order), func(b *testing.B) {
			benchmark(b, 2000, order, families)
			benchmark(b, 20000, order, families[:2])
		})
	}
}
