package matching

import "math/rand/v2"

// family draws a point of the first (side 0) or the second (side 1) of two diagrams.
type family struct {
	name string
	draw func(r *rand.Rand, side float64) Point
}

func bar(birth, persistence float64) Point { return Point{birth, birth + persistence} }

var families = []family{
	{"noise", func(r *rand.Rand, _ float64) Point { return bar(r.Float64(), r.ExpFloat64()/20) }},
	{"far", func(r *rand.Rand, _ float64) Point { return Point{r.Float64(), 100 + r.Float64()} }},
	{"shifted", func(r *rand.Rand, side float64) Point { return Point{r.Float64() + side/2, 100 + r.Float64() + side/2} }},
	{"apart", func(r *rand.Rand, side float64) Point { return Point{r.Float64(), 100 + r.Float64() + 3*side} }},
	{"ties", func(r *rand.Rand, _ float64) Point { return Point{float64(r.IntN(6)), float64(20 + r.IntN(6))} }},
	{"births0", func(r *rand.Rand, _ float64) Point { return Point{0, r.Float64()} }},
	{"births0shifted", func(r *rand.Rand, side float64) Point { return Point{0, 1 + r.Float64() + side/4} }},
	{"identical", func(r *rand.Rand, _ float64) Point { return bar(r.Float64(), r.Float64()) }},
}

func (f family) diagrams(r *rand.Rand, n, m int) (a, b []Point) {
	for range n {
		a = append(a, f.draw(r, 0))
	}
	if f.name == "identical" {
		for _, i := range r.Perm(n) {
			b = append(b, a[i])
		}
		return a, b
	}
	for range m {
		b = append(b, f.draw(r, 1))
	}
	return a, b
}

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0)) }
