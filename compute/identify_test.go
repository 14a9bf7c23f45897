package compute

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/shape"
	"torsionscope/compute/space"
)

// facets are the maximal simplices of a complex.
type facets [][]int32

func (f facets) data() *dataset.Data {
	b := &builder{}
	for _, facet := range f {
		b.add(0, facet...)
		b.n = max(b.n, slices.Max(facet)+1)
	}
	return b.data()
}

func (f facets) vertices() int32 { return slices.Max(slices.Concat(f...)) + 1 }

func (f facets) mapped(to func(int32) int32) (image facets) {
	for _, facet := range f {
		var moved []int32
		for _, v := range facet {
			moved = append(moved, to(v))
		}
		image = append(image, slices.Sorted(slices.Values(moved)))
	}
	return image
}

func boundaryOfSimplex(dimension int) (f facets) {
	for i := range dimension + 2 {
		f = append(f, slices.Delete(graph.NewSets(dimension+2), i, i+1))
	}
	return f
}

// times triangulates a product by staircases.
func (f facets) times(g facets) (product facets) {
	n := g.vertices()
	var climb func(path, s, t []int32)
	climb = func(path, s, t []int32) {
		if path = append(slices.Clip(path), s[0]*n+t[0]); len(s)+len(t) == 2 {
			product = append(product, path)
		}
		if len(s) > 1 {
			climb(path, s[1:], t)
		}
		if len(t) > 1 {
			climb(path, s, t[1:])
		}
	}
	for _, s := range f {
		for _, t := range g {
			climb(nil, s, t)
		}
	}
	return product
}

// beside shares so many vertices: none for a disjoint union, and one for a wedge.
func (f facets) beside(g facets, shared int32) facets {
	n := f.vertices()
	return slices.Concat(f, g.mapped(func(v int32) int32 { return v + n - shared }))
}

// sum is the connected sum along the first facets.
func (f facets) sum(g facets) facets {
	n := f.vertices()
	return slices.Concat(f[1:], g[1:].mapped(func(v int32) int32 {
		i, glued := slices.BinarySearch(g[0], v)
		if glued {
			return f[0][i]
		}
		return n + v - int32(i)
	}))
}

// subdivided is the barycentric subdivision, modulo a group that is given by the least image of each simplex.
func (f facets) subdivided(least func([]int32) string) (finer facets) {
	numbers := map[string]int32{}
	var descend func(flag, face []int32)
	descend = func(flag, face []int32) {
		if _, known := numbers[least(face)]; !known {
			numbers[least(face)] = int32(len(numbers))
		}
		if flag = append(slices.Clip(flag), numbers[least(face)]); len(face) == 1 {
			finer = append(finer, slices.Sorted(slices.Values(flag)))
			return
		}
		for i := range face {
			descend(flag, slices.Concat(face[:i], face[i+1:]))
		}
	}
	for _, facet := range f {
		descend(nil, facet)
	}
	slices.SortFunc(finer, slices.Compare)
	return slices.CompactFunc(finer, slices.Equal)
}

func itself(face []int32) string { return fmt.Sprint(face) }

// lensSpace is the join of two polygons, modulo turning one by 1/p and the other by q/p.
func lensSpace(p, q int32) facets {
	var join facets
	for i := range 2 * p {
		for j := range 2 * p {
			join = append(join, []int32{i, (i + 1) % (2 * p), 2*p + j, 2*p + (j+1)%(2*p)})
		}
	}
	return join.subdivided(func(face []int32) string {
		var images []string
		for turn := range p {
			images = append(images, itself(facets{face}.mapped(func(v int32) int32 {
				return v/(2*p)*2*p + (v+2*turn*[]int32{1, q}[v/(2*p)])%(2*p)
			})[0]))
		}
		return slices.Min(images)
	})
}

// complexProjectivePlane is Kühnel's, on the affine plane over 𝔽₃, as Bagchi and Datta describe it.
func complexProjectivePlane() (f facets) {
	for line := range int32(3) {
		next := (line + 1) % 3
		for x := range int32(3) {
			f = append(f, []int32{3 * line, 3*line + 1, 3*line + 2, 3*next + x, 3*next + (x+1)%3})
		}
	}
	for point := range int32(9) {
		for slope := range int32(3) {
			facet := []int32{point}
			for _, s := range []int32{slope, (slope + 1) % 3} {
				for step := int32(1); step < 3; step++ {
					facet = append(facet, (point/3+step)%3*3+(point+step*s)%3)
				}
			}
			f = append(f, facet)
		}
	}
	return f.mapped(func(v int32) int32 { return v })
}

func facetsOf(data *dataset.Data) (f facets) {
	for _, s := range data.Complex.Simplices {
		if len(s.Vertices) == 3 {
			f = append(f, s.Vertices)
		}
	}
	return f
}

var (
	s1, s2, s3 = boundaryOfSimplex(1), boundaryOfSimplex(2), boundaryOfSimplex(3)
	t2, rp2    = s1.times(s1), facetsOf(generated("rp2-6", shape.Parameters{}))
	cp2        = complexProjectivePlane()
)

// spaces gives the name that each must get, with "is" where there is a proof.
var spaces = map[string]facets{
	"is circle": s1, "is sphere": s2, "is torus": t2, "is ℝP²": rp2, "is Klein bottle": rp2.sum(rp2),
	"is orientable surface of genus 3": t2.sum(t2).sum(t2), "is non-orientable surface of genus 3": t2.sum(rp2),
	"is torus ⊔ circle": t2.beside(s1, 0), "point": {{0, 1, 2, 3}},
	"3-sphere": s3, "3-torus": t2.times(s1), "S² × S²": s2.times(s2), "ℂP²": cp2,
	"ℝP³": lensSpace(2, 1), "L(4,1)": lensSpace(4, 1), "L(5,1)": lensSpace(5, 1), "L(5,2)": lensSpace(5, 2), "L(6,1)": lensSpace(6, 1),
	"L(7,1) or L(7,2)": lensSpace(7, 2), "L(8,3)": lensSpace(8, 3),
	"ℝP² ∨ S¹": rp2.beside(s1, 1), "S¹ ∨ S¹ ∨ S²": s1.beside(s2, 1).beside(s1, 1), "ℝP² ∨ S³": rp2.beside(s3, 1),
	"T² ∨ T²": t2.beside(t2, 1), "ℂP² ∨ S¹ ∨ S²": cp2.beside(s2, 1).beside(s1, 1), "S² ∨ S⁴": s2.beside(boundaryOfSimplex(4), 1),
	"L(5,2) ∨ S¹": lensSpace(5, 2).beside(s1, 1), "Moore space M(ℤ/6,1)": facetsOf(presented([]float64{0}, []float64{0}, [][]int{{6}}).data()),
	// These are in no row, and have the groups or the π₁ of some that are.
	"": s1.times(s2), " ": rp2.times(s1), "  ": rp2.times(s2),
}

func identified(t *testing.T, f facets) *space.Space {
	t.Helper()
	data := f.data()
	s, err := mustAnalyse(t, sample{data, upTo(0, math.Inf(1))}, tuning{}).Identify(t.Context(), math.Inf(1), data.Dimension(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestKnownSpacesHaveTheirNamesInAnyNumberingAndSubdivision(t *testing.T) {
	for want, f := range spaces {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			numbers := seeded(len(f)).Perm(int(f.vertices()))
			forms := []facets{f, f.mapped(func(v int32) int32 { return int32(numbers[v]) })}
			if len(f) < 60 && len(f[0]) < 5 {
				forms = append(forms, f.subdivided(itself))
			}
			for _, form := range forms {
				s := identified(t, form)
				if got := map[bool]string{true: "is "}[s.Proved()] + s.Name(); got != strings.TrimSpace(want) {
					t.Errorf("got %q: %s", got, s.Sentence())
				}
			}
		})
	}
}

func TestTheTwoSumsOfComplexPlanesDifferInSignature(t *testing.T) {
	a, b := cp2[0][0], cp2[0][1]
	mirror := cp2.mapped(func(v int32) int32 { return cmp.Or(map[int32]int32{a: b + 1, b: a + 1}[v], v+1) - 1 })
	got := []string{identified(t, cp2.sum(cp2)).Name(), identified(t, cp2.sum(mirror)).Name()}
	if slices.Sort(got); !slices.Equal(got, []string{"ℂP² # (−ℂP²)", "ℂP² # ℂP²"}) {
		t.Errorf("got %q", got)
	}
}

func TestWhatWasNotLookedAtIsNotClaimed(t *testing.T) {
	for _, c := range []struct {
		facets
		degree int
		want   string
	}{
		{lensSpace(2, 1), 2, "This matches ℝP² or ℝP³ (up to degree 2)"},
		{s2, 1, "This matches a point, the sphere or the 3-sphere (up to degree 1)"},
		{s2.mapped(func(v int32) int32 { return v }).beside(s2, 1), 2, "This matches S² ∨ S² (in every degree)"},
	} {
		s, err := mustAnalyse(t, sample{c.data(), upTo(0, 0)}, tuning{}).Identify(t.Context(), math.Inf(1), c.degree, nil)
		if err != nil || s.Summary() != c.want {
			t.Errorf("got %q, %v; want %q", s.Summary(), err, c.want)
		}
	}
}

// multiply returns the product of two elements of a ring.
func multiply(r space.Ring, i, j int, x, y []*big.Int) []*big.Int {
	sign := big.NewInt(1)
	if i > j {
		i, j, x, y, sign = j, i, y, x, big.NewInt(int64(1-2*(i*j%2)))
	}
	table := r.Products[slices.IndexFunc(r.Products, func(p space.Product) bool { return p.Degrees == [2]int{i, j} })].Table
	product := make([]*big.Int, r.Betti[i+j])
	for c := range product {
		product[c] = new(big.Int)
		for a := range x {
			for b := range y {
				product[c].Add(product[c], bigint.Product([]*big.Int{sign, x[a], y[b], table[a][b][c]}))
			}
		}
		if p := r.Field.Characteristic(); p.Sign() != 0 {
			product[c].Mod(product[c], p)
		}
	}
	return product
}

func TestProductsAreGradedCommutativeAssociativeAndPairAManifold(t *testing.T) {
	random := seeded(1)
	for n, f := range []facets{t2.times(s1), rp2.times(s1), rp2.times(s2), rp2.times(rp2), rp2.sum(rp2).times(s1), lensSpace(6, 1), cp2.sum(cp2), t2.sum(t2).times(s1)} {
		data := f.data()
		a, top := mustAnalyse(t, sample{data, upTo(data.Dimension(), 0)}, tuning{}), data.Dimension()
		for _, p := range []int64{0, 2, 3} {
			r, err := a.Ring(t.Context(), 0, top, field.Of(big.NewInt(p)), nil)
			if err != nil {
				t.Fatal(err)
			}
			element := func(degree int, factor int64, random *rand.Rand) (x []*big.Int) {
				for range r.Betti[degree] {
					x = append(x, big.NewInt(factor*random.Int64N(7)))
				}
				return x
			}
			for k, rank := range r.Betti {
				if want := a.Diagram.Betti(k, r.Field, 0, 0); rank != want {
					t.Errorf("manifold %d, modulo %d: the rank in degree %d is %d, want %d", n, p, k, rank, want)
				}
			}
			for trial := range 60 {
				i, j, k := 1+random.IntN(2), 1+random.IntN(2), 1+random.IntN(2)
				x, y, z := element(i, 1, seeded(trial)), element(j, 1, random), element(k, 1, random)
				if i == j && 2*i <= top && fmt.Sprint(multiply(r, i, i, y, x)) != fmt.Sprint(multiply(r, i, i, element(i, int64(1-2*(i%2)), seeded(trial)), y)) {
					t.Fatalf("manifold %d, modulo %d: not commutative in degree %d", n, p, i)
				}
				if i+j+k <= top && fmt.Sprint(multiply(r, i+j, k, multiply(r, i, j, x, y), z)) != fmt.Sprint(multiply(r, i, j+k, x, multiply(r, j, k, y, z))) {
					t.Fatalf("manifold %d, modulo %d: not associative in degrees %d, %d and %d", n, p, i, j, k)
				}
			}
			for _, product := range r.Products {
				if product.Degrees[0]+product.Degrees[1] != top || r.Betti[top] == 0 {
					continue
				}
				var columns []column
				for _, row := range product.Table {
					c := column{}
					for b, x := range row {
						c = combine(big.NewInt(1), c, x[0], column{b: big.NewInt(1)}, new(big.Int))
					}
					columns = append(columns, c)
				}
				basis := slices.Collect(maps.Values(echelon(columns)))
				determinant := bigint.Product(smith(basis))
				if len(basis) < len(columns) || !bigint.IsUnit(bigint.GCD(determinant, big.NewInt(p))) {
					t.Errorf("manifold %d, modulo %d: the pairing in degrees %v is degenerate", n, p, product.Degrees)
				}
			}
		}
	}
}

func TestCloudsMatchTheirSpacesAndProveNothing(t *testing.T) {
	crystal := func(symmetry string) Settings {
		return Settings{Degree: 1, Threshold: math.Inf(1), Metric: dataset.Orientation, Symmetry: symmetry, Angles: "degrees"}
	}
	for _, c := range []struct {
		shape    string
		points   int
		settings Settings
		scale    float64
		want     string
	}{
		{"klein", 400, upTo(2, math.Inf(1)), 0, "Klein bottle"},
		{"torus", 400, upTo(2, math.Inf(1)), 0, "torus"},
		{"torus", 6000, upTo(0, 0), 1.2, "torus"},
		{"moebius", 200, upTo(1, math.Inf(1)), 0, "circle"},
		{"so3", 250, upTo(0, 0), 1.9, "ℝP³"},
		{"orientations:222", 400, crystal("222"), 48, "quaternionic space SO(3)/D₂"},
		{"orientations:32", 500, crystal("32"), 36, "prism manifold SO(3)/D₃"},
		{"orientations:23", 400, crystal("23"), 35, "tetrahedral space SO(3)/T"},
		{"orientations:432", 500, crystal("432"), 25, "octahedral space SO(3)/O"},
	} {
		t.Run(c.want, func(t *testing.T) {
			t.Parallel()
			a := mustAnalyse(t, sample{generated(c.shape, shape.Parameters{Points: c.points, Seed: 1}), c.settings}, tuning{})
			steady, _ := a.SteadyScale()
			s, err := a.Identify(t.Context(), cmp.Or(c.scale, steady), 3, nil)
			if err != nil {
				t.Fatal(err)
			}
			if s.Name() != c.want || s.Proved() || s.Vertices < s.All != (c.points > 1000) {
				t.Error(s.Sentence())
			}
			for _, loop := range s.Components[0].Group.Loops {
				for i := 1; i < len(loop) && c.settings.Metric == dataset.Euclidean; i++ {
					if plainDistance(a.Data, loop[i-1], loop[i]) > s.Scale || loop[0] != loop[len(loop)-1] {
						t.Fatalf("%v is no loop in the complex", loop)
					}
				}
			}
		})
	}
}

// Identify itself fails unless π₁ made abelian is H₁.
func TestEveryComplexHasInvariantsAtEveryScale(t *testing.T) {
	eachSample(t, 10, func(t *testing.T, s sample, random *rand.Rand) {
		s.settings.Degree = max(s.settings.Degree, 1)
		a, scales := mustAnalyse(t, s, tuning{}), list(s.data, 2, s.settings.Threshold).scales()
		scale := scales[random.IntN(len(scales))]
		found, err := a.Identify(t.Context(), scale, s.settings.Degree, nil)
		if err != nil {
			t.Fatal(err)
		}
		if want, _ := a.Diagram.Group(0, scale, scale); len(found.Components)+found.Others+found.Points != want.Rank || found.Sentence() == "" {
			t.Errorf("H₀ is %v, and %s", want, found.Sentence())
		}
	})
}

func TestGAPAgreesOnTheOrders(t *testing.T) {
	if testing.Short() {
		t.Skip("the race detector makes it slow")
	}
	if _, err := exec.LookPath("gap"); err != nil {
		t.Skip("GAP is not installed")
	}
	var script, want strings.Builder
	for _, symmetry := range []string{"2", "222", "23", "432"} {
		s := sample{generated("orientations:"+symmetry, shape.Parameters{Seed: 1}), Settings{Degree: 1, Threshold: math.Inf(1), Metric: dataset.Orientation, Symmetry: symmetry, Angles: "degrees"}}
		a := mustAnalyse(t, s, tuning{})
		scale, _ := a.SteadyScale()
		found, err := a.Identify(t.Context(), scale, 1, nil)
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(&script, "%s Print(Size(G), \" \");\n", found.Components[0].Group.GAP())
		fmt.Fprint(&want, found.Components[0].Group.Order, " ")
	}
	gap := exec.Command("gap", "-q", "-A")
	gap.Stdin = strings.NewReader(script.String())
	if got, err := gap.Output(); err != nil || string(got) != want.String() || want.String() != "4 8 24 48 " {
		t.Errorf("GAP gives %q, %v; we give %q", got, err, want.String())
	}
}

// In a triangulated surface, two curves that cross an odd number of times share a vertex.
func TestCurvesWithAProductMeet(t *testing.T) {
	for _, f := range []facets{t2, rp2.sum(rp2), t2.sum(t2), t2.sum(rp2)} {
		r := identified(t, f.subdivided(itself)).Components[0].Rings[1]
		if len(r.Curves) != r.Betti[1] {
			t.Fatalf("%d classes have %d curves", r.Betti[1], len(r.Curves))
		}
		for a, row := range r.Products[0].Table {
			for b, product := range row {
				meet := slices.ContainsFunc(r.Curves[a], func(e [2]int) bool {
					return slices.ContainsFunc(r.Curves[b], func(f [2]int) bool { return slices.Contains(f[:], e[0]) || slices.Contains(f[:], e[1]) })
				})
				if product[0].Sign() != 0 && !meet {
					t.Errorf("the curves %v and %v have a product and do not meet", r.Curves[a], r.Curves[b])
				}
			}
		}
	}
}
