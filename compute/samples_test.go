package compute

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/shape"
)

// sample is a random input that is small enough for the textbook algorithms.
type sample struct {
	data     *dataset.Data
	settings Settings
}

var families = map[string]func(*rand.Rand) sample{
	"tied points": tiedPoints, "tied matrix": tiedMatrix, "presentation": presentation, "suspension": suspension,
	"linial-meshulam": linialMeshulam, "subdivision": subdivision, "projective plane": projectivePlane,
}

// eachSample runs check on so many seeds of every family.
func eachSample(t *testing.T, seeds int, check func(t *testing.T, s sample, random *rand.Rand)) {
	if testing.Short() {
		seeds = 2
	}
	for name, family := range families {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := 0; seed < seeds && !t.Failed(); seed++ {
				random := seeded(seed)
				check(t, family(random), random)
				if t.Failed() {
					t.Logf("at seed %d", seed)
				}
			}
		})
	}
}

func mustAnalyse(t testing.TB, s sample, tune tuning) *Analysis {
	t.Helper()
	a, err := analyse(context.Background(), s.data, s.settings, nil, tune)
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func generated(name string, p shape.Parameters) *dataset.Data {
	data, err := shape.Generate(context.Background(), name, p, nil)
	if err != nil {
		panic(err)
	}
	return data
}

func upTo(degree int, threshold float64) Settings {
	return Settings{Degree: degree, Threshold: threshold}
}

func sometimes(random *rand.Rand, threshold float64) float64 {
	if random.IntN(3) == 0 {
		return threshold
	}
	return math.Inf(1)
}

func tiedPoints(random *rand.Rand) sample {
	points := &dataset.Points{Dim: 2 + random.IntN(4)}
	for range points.Dim * (1 + random.IntN(13)) {
		points.Coords = append(points.Coords, float64(random.IntN(3)))
	}
	return sample{&dataset.Data{Points: points}, upTo(random.IntN(4), sometimes(random, 2))}
}

func tiedMatrix(random *rand.Rand) sample {
	m, values := &dataset.Matrix{N: 5 + random.IntN(10)}, 2+random.IntN(20)
	for range m.N * (m.N - 1) / 2 {
		m.Lower = append(m.Lower, float64(random.IntN(values)))
		if random.IntN(8) == 0 {
			m.Lower[len(m.Lower)-1] = math.Inf(1)
		}
	}
	return sample{&dataset.Data{Matrix: m}, upTo(3, sometimes(random, float64(values/2)))}
}

func projectivePlane(random *rand.Rand) sample {
	return sample{generated("rp2", shape.Parameters{Points: 20 + random.IntN(6), Seed: random.Uint64()}), upTo(2, 1.2)}
}

// builder closes simplices under faces, each face at the least value that needs it.
type builder struct {
	n     int32
	index map[string]int
	list  []dataset.Simplex
}

func (b *builder) vertex() int32 { b.n++; return b.n - 1 }

func (b *builder) add(value float64, vertices ...int32) {
	vertices = slices.Sorted(slices.Values(vertices))
	if b.index == nil {
		b.index = map[string]int{}
	}
	if i, known := b.index[fmt.Sprint(vertices)]; known {
		b.list[i].Value = min(b.list[i].Value, value)
	} else {
		b.index[fmt.Sprint(vertices)], b.list = len(b.list), append(b.list, dataset.Simplex{Vertices: vertices, Value: value})
	}
	for i := 0; i < len(vertices) && len(vertices) > 1; i++ {
		b.add(value, slices.Concat(vertices[:i], vertices[i+1:])...)
	}
}

func (b *builder) data() *dataset.Data {
	return &dataset.Data{Complex: &dataset.Complex{N: int(b.n), Simplices: b.list}}
}

// presented is a wedge of triangles, born at the given times, with a disc for each row of exponents.
func presented(births []float64, times []float64, exponents [][]int) *builder {
	b := &builder{}
	base := b.vertex()
	var loops [][2]int32
	for _, birth := range births {
		u, v := b.vertex(), b.vertex()
		loops = append(loops, [2]int32{u, v})
		b.add(birth, base, u)
		b.add(birth, u, v)
		b.add(birth, v, base)
	}
	for r, row := range exponents {
		var word []int32
		for g, e := range row {
			for range e {
				word = append(word, base, loops[g][0], loops[g][1])
			}
			for range -e {
				word = append(word, base, loops[g][1], loops[g][0])
			}
		}
		if len(word) == 0 {
			continue
		}
		centre, ring, n := b.vertex(), b.n, int32(len(word))
		for i := range n {
			b.vertex()
			next := (i + 1) % n
			b.add(times[r], word[i], word[next], ring+i)
			b.add(times[r], word[next], ring+i, ring+next)
			b.add(times[r], centre, ring+i, ring+next)
		}
	}
	return b
}

func randomPresentation(random *rand.Rand, size, power int) *builder {
	births, times := make([]float64, 1+random.IntN(size)), make([]float64, 1+random.IntN(size+1))
	for g := range births {
		births[g] = float64(random.IntN(4))
	}
	exponents := make([][]int, len(times))
	for r := range times {
		times[r] = float64(2 + random.IntN(5))
		for range births {
			exponents[r] = append(exponents[r], (random.IntN(2*power+1)-power)*min(random.IntN(4), 1))
		}
	}
	return presented(births, times, exponents)
}

func presentation(random *rand.Rand) sample {
	return sample{randomPresentation(random, 4, 4).data(), upTo(2, sometimes(random, 4))}
}

// suspension cones a presentation complex twice, at different times, so that torsion moves up a degree.
func suspension(random *rand.Rand) sample {
	b := randomPresentation(random, 2, 3)
	base := slices.Clone(b.list)
	for range 2 {
		apex, time := b.vertex(), float64(3+random.IntN(5))
		for _, s := range base {
			b.add(max(s.Value, time+float64(random.IntN(2))), append([]int32{apex}, s.Vertices...)...)
		}
	}
	return sample{b.data(), upTo(3, math.Inf(1))}
}

// linialMeshulam gives the edges values too, and ties some triangles.
func linialMeshulam(random *rand.Rand) sample {
	data := generated("linial-meshulam", shape.Parameters{Points: 14 + random.IntN(8), Seed: random.Uint64()})
	spread, tie := 1+random.IntN(6), float64(1+random.IntN(3))
	for i, s := range data.Complex.Simplices {
		data.Complex.Simplices[i].Value = []float64{-10, -float64(random.IntN(spread)), math.Floor(s.Value / tie)}[len(s.Vertices)-1]
	}
	return sample{data, upTo(2, math.Inf(1))}
}

// subdivision is a graph whose flag complex is the barycentric subdivision of a presentation complex.
func subdivision(random *rand.Rand) sample {
	return subdivided(randomPresentation(random, 2, 3), random)
}

func subdivided(b *builder, random *rand.Rand) sample {
	m := &dataset.Matrix{N: len(b.list)}
	contains := func(s, face dataset.Simplex) bool {
		return !slices.ContainsFunc(face.Vertices, func(v int32) bool { return !slices.Contains(s.Vertices, v) })
	}
	for i, s := range b.list {
		for _, t := range b.list[:i] {
			length := math.Inf(1)
			if contains(s, t) || contains(t, s) {
				length = max(s.Value, t.Value) + float64(random.IntN(2))/2
			}
			m.Lower = append(m.Lower, length)
		}
	}
	return sample{&dataset.Data{Matrix: m}, upTo(2, math.Inf(1))}
}
