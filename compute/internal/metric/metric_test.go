package metric

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"torsionscope/compute/internal/rotation"
)

func turn(axis int, angle float64) *mat.Dense {
	sin, cos := math.Sincos(angle)
	i, j, m := (axis+1)%3, (axis+2)%3, mat.NewDense(3, 3, nil)
	m.Set(axis, axis, 1)
	m.Set(i, i, cos)
	m.Set(j, j, cos)
	m.Set(i, j, -sin)
	m.Set(j, i, sin)
	return m
}

// hexagonalMisorientation works with matrices, and lists the group 622 by hand.
func hexagonalMisorientation(p, q []float64) float64 {
	var x, y, product mat.Dense
	x.Product(turn(2, p[0]), turn(0, p[1]), turn(2, p[2]))
	y.Product(turn(2, q[0]), turn(0, q[1]), turn(2, q[2]))
	least := math.Pi
	for g := range 12 {
		product.Product(x.T(), &y, turn(2, float64(g)*math.Pi/3), turn(0, float64(g/6)*math.Pi))
		least = min(least, math.Acos((mat.Trace(&product)-1)/2))
	}
	return least * 180 / math.Pi
}

func TestEveryMetricAgreesWithItsDefinition(t *testing.T) {
	cosine := func(p, q []float64) float64 { return floats.Dot(p, q) / floats.Norm(p, 2) / floats.Norm(q, 2) }
	definitions := map[string]func(p, q []float64) float64{
		"euclidean":   func(p, q []float64) float64 { return floats.Distance(p, q, 2) },
		"manhattan":   func(p, q []float64) float64 { return floats.Distance(p, q, 1) },
		"chebyshev":   func(p, q []float64) float64 { return floats.Distance(p, q, math.Inf(1)) },
		"angular":     func(p, q []float64) float64 { return math.Acos(cosine(p, q)) },
		"projective":  func(p, q []float64) float64 { return math.Acos(math.Abs(cosine(p, q))) },
		"correlation": func(p, q []float64) float64 { return 1 - stat.Correlation(p, q, nil) },
		"orientation": hexagonalMisorientation,
		"periodic": func(p, q []float64) float64 {
			return floats.Norm([]float64{math.Remainder(p[0]-q[0], 1), math.Remainder(p[1]-q[1], 2), math.Remainder(p[2]-q[2], 7)}, 2)
		},
	}
	random := rand.New(rand.NewPCG(1, 1))
	for row, kind := range Kinds {
		m, err := New(row, 3, Parameters{Period: []float64{1, 2, 7}, Symmetry: "622", Angles: "radians"})
		if err != nil || definitions[kind.Name] == nil || m.AtLeast == nil && !m.Triangle {
			t.Fatalf("%s has no definition here, or no bound: %v", kind.Name, err)
		}
		for range 200 {
			var given, placed [3][]float64
			for i := range given {
				given[i] = []float64{2 * random.NormFloat64(), 2 * random.NormFloat64(), 2 * random.NormFloat64()}
				placed[i] = given[i]
				if m.Place != nil {
					placed[i] = make([]float64, m.Dim)
					if err := m.Place(placed[i], given[i]); err != nil {
						t.Fatal(err)
					}
				}
			}
			p, q, r := placed[0], placed[1], placed[2]
			got, want := m.Between(p, q), definitions[kind.Name](given[0], given[1])
			switch {
			case math.Abs(got-want) > 1e-9 || got != m.Between(q, p) || m.Between(p, p) != 0:
				t.Fatalf("%s gives %v and %v, want %v", kind.Name, got, m.Between(q, p), want)
			case m.Triangle && got > m.Between(p, r)+m.Between(r, q)+1e-9, m.AtLeast != nil && m.AtLeast(p, q) > got+1e-12:
				t.Fatalf("%s breaks the triangle inequality or its bound", kind.Name)
			}
		}
	}
}

func TestTheSymmetriesHaveTheirOrders(t *testing.T) {
	var orders []int
	for _, name := range rotation.Symmetries() {
		group, _ := rotation.Symmetry(name)
		orders = append(orders, len(group))
	}
	if !slices.Equal(orders, []int{1, 2, 4, 3, 6, 4, 8, 6, 12, 12, 24, 60}) {
		t.Errorf("the orders of %v are %v", rotation.Symmetries(), orders)
	}
	if phi1, phi, phi2 := rotation.Bunge(5, 1, 4).Bunge(); floats.Distance([]float64{phi1, phi, phi2}, []float64{5, 1, 4}, 2) > 1e-12 {
		t.Errorf("the angles 5, 1, 4 come back as %v, %v, %v", phi1, phi, phi2)
	}
}
