package loops

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/words"
	"torsionscope/compute/internal/work"
)

// grid is a flag complex on a torus or a Klein bottle. Each square has both diagonals, and each edge a random length.
type grid struct {
	twisted bool
	lengths map[[2]int32]float64
}

const gridSide = 7

func newGrid(random *rand.Rand, twisted bool) grid {
	g := grid{twisted, map[[2]int32]float64{}}
	for v := range gridSide * gridSide {
		x, y := v/gridSide, v%gridSide
		for _, w := range []int32{g.at(x+1, y-1), g.at(x+1, y), g.at(x+1, y+1), g.at(x, y+1)} {
			length := 1 + random.Float64()
			g.lengths[[2]int32{int32(v), w}], g.lengths[[2]int32{w, int32(v)}] = length, length
		}
	}
	return g
}

func (g grid) at(x, y int) int32 {
	if g.twisted && x == gridSide {
		y = -y
	}
	return int32(x%gridSide*gridSide + (y+gridSide)%gridSide)
}

func (g grid) Star(c int32) (star []int32) {
	for v := range int32(gridSide * gridSide) {
		if g.joins(c, v) {
			star = append(star, v)
		}
	}
	return star
}

func (g grid) Length(c, u, v int32) float64 {
	if !g.joins(c, u) || !g.joins(c, v) || !g.joins(u, v) {
		return math.Inf(1)
	}
	return g.lengths[[2]int32{u, v}]
}

func (g grid) joins(u, v int32) bool    { return u == v || g.lengths[[2]int32{u, v}] > 0 }
func (g grid) Adjacent(v int32) []int32 { return g.Star(v) }
func (grid) AtLeast(_, _ int32) float64 { return 0 }
func (grid) Flag() bool                 { return true }

// eachGrid visits the bases of some tori and Klein bottles, with their triangles as closed paths.
func eachGrid(t *testing.T, visit func(job *work.Job, g grid, b *Basis, triangles [][]int32)) {
	job := work.Start(t.Context(), 1, 0, nil)
	defer job.Stop()
	for seed := range uint64(8) {
		g, cycles := newGrid(rand.New(rand.NewPCG(seed, 1)), seed%2 == 1), make([][]cycle.Term, 2)
		for i := range gridSide {
			cycles[0] = append(cycles[0], cycle.Term{Vertices: []int32{g.at(i, 0), g.at(i+1, 0)}, Coefficient: big.NewInt(1)})
			cycles[1] = append(cycles[1], cycle.Term{Vertices: []int32{g.at(0, i), g.at(0, i+1)}, Coefficient: big.NewInt(1)})
		}
		b, err := newBasis(job, gridSide*gridSide, g, []*big.Int{new(big.Int), big.NewInt(int64(seed % 2 * 2))}, cycles)
		if err != nil {
			t.Fatal(err)
		}
		var triangles [][]int32
		for _, c := range combin.Combinations(gridSide*gridSide, 3) {
			if u, v, w := int32(c[0]), int32(c[1]), int32(c[2]); b.spans(u, v, w) {
				triangles = append(triangles, []int32{u, v, w, u})
			}
		}
		visit(job, g, b, triangles)
	}
}

func TestTheClassesAreACocycleDualToTheLoops(t *testing.T) {
	eachGrid(t, func(_ *work.Job, _ grid, b *Basis, triangles [][]int32) {
		sum := func(path []int32) (class lattice.Vector) {
			for i, v := range path[1:] {
				class = lattice.AddMul(class, big.NewInt(1), b.ClassOf(path[i], v))
			}
			return b.reduced(class)
		}
		for _, path := range triangles {
			if len(sum(path)) > 0 {
				t.Fatalf("the triangle %v has the class %v", path, sum(path))
			}
		}
		for j := range b.Orders {
			if class := sum(b.Path(j)); len(class) != 1 || class.At(j).Int64() != 1 {
				t.Fatalf("loop %d has the class %v", j, class)
			}
		}
	})
}

// actions returns every pair of permutations of four things that satisfies some relators.
func actions(relators ...words.Word) (all [][2][]int) {
	for _, a := range combin.Permutations(4, 4) {
		for _, b := range combin.Permutations(4, 4) {
			if pair := [2][]int{a, b}; fixes(pair, relators...) {
				all = append(all, pair)
			}
		}
	}
	return all
}

func fixes(generators [2][]int, list ...words.Word) bool {
	for _, w := range list {
		for start := range 4 {
			at := start
			for _, letter := range w {
				if letter > 0 {
					at = generators[letter-1][at]
				} else {
					at = slices.Index(generators[-letter-1], at)
				}
			}
			if at != start {
				return false
			}
		}
	}
	return true
}

func TestTheWordsAreACocycleInTheTextbookGroup(t *testing.T) {
	eachGrid(t, func(job *work.Job, g grid, b *Basis, triangles [][]int32) {
		group, err := b.BasedAt(job, 10, nil)
		if err != nil || group.Generators != 2 || !group.IsSurface() {
			t.Fatalf("the group is %+v: %v", group, err)
		}
		textbook := map[bool]words.Word{false: {1, 2, -1, -2}, true: {1, 2, 1, -2}}[g.twisted]
		if got, want := len(actions(group.Relators...)), len(actions(textbook)); got != want {
			t.Errorf("%v has %d actions on four things, want %d", group.Relators, got, want)
		}
		sp, rims := spelling{arcs: b.Arcs, words: group.Words}, []words.Word{}
		sp.Generator()
		sp.Generator()
		for _, path := range triangles {
			rims = append(rims, sp.along(path...))
		}
		if got, want := len(actions(rims...)), len(actions(group.Relators...)); got != want || len(actions(append(rims, group.Relators...)...)) != want {
			t.Errorf("the triangles allow %d actions, and the relator %d", got, want)
		}
		// With the loop round the tube filled in, only that along it is left.
		if group, err = b.BasedAt(job, 10, [][]int32{b.Path(1)}); err != nil || group.Generators != 1 || len(group.Relators) != 0 {
			t.Errorf("with a loop filled in the group is %+v: %v", group.Presentation, err)
		}
	})
}
