package cutopen

import (
	"maps"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

// move adds the coboundary of a function on the vertices to the cocycle. That moves the seams, and keeps every loop's class.
func (g *graph) move(by func(v int32) class) {
	for i, e := range g.edges {
		g.classes[i] = g.sum(g.sum(g.classes[i], 1, by(e.V)), -1, by(e.U))
	}
}

// straighten moves the seam of a summand to a level set of a smooth angle. Of two summands, each keeps its seam
// away from the other's loop.
func (g *graph) straighten(job *work.Job, j int) {
	var avoided map[int32]class
	if len(g.orders) == 2 {
		avoided = g.lifts[1-j]
	}
	var turns []float64
	var offset float64
	if g.orders[j] == 0 {
		turns = loops.NewLaplacian(len(g.arcs), g.edges).Potential(job, func(e int) float64 { return float64(g.classes[e][j]) })
		offset = g.narrowest(j, turns)
	} else {
		turns = g.phases(job, j, avoided)
	}
	var mean complex128
	for _, v := range slices.Sorted(maps.Keys(avoided)) {
		mean += cmplx.Rect(1, 2*math.Pi*turns[v])
	}
	if g.orders[j] != 0 || avoided != nil {
		offset = 0.5 - cmplx.Phase(mean)/(2*math.Pi)
	}
	g.move(func(v int32) (c class) {
		c[j] = int(math.Floor(turns[v] + offset))
		return c
	})
}

// phases returns, in n-ths of a turn, the argument of a smooth vector under the Laplacian that the summand ℤ/n twists:
// the field of a loop, or with none the lowest eigenvector. For ℤ/2 it is real, and the seam is where it changes sign.
func (g *graph) phases(job *work.Job, j int, loop map[int32]class) []float64 {
	n, order := len(g.arcs), float64(g.orders[j])
	l := loops.NewLaplacian(n, g.edges)
	floats.AddConst(1e-12, l.Diagonal)
	twist := func(c class) complex128 {
		z := cmplx.Rect(1, 2*math.Pi*float64(c[j])/order)
		if order == 2 {
			return complex(real(z), 0)
		}
		return z
	}
	for _, c := range g.classes {
		l.Twists = append(l.Twists, twist(c))
	}
	random, x, steps := rand.New(rand.NewPCG(1, 1)), make([]complex128, n), 1
	for v, lift := range loop {
		x[v] = cmplx.Conj(twist(lift))
	}
	if loop == nil {
		steps = 24
		for v := range x {
			x[v] = complex(random.NormFloat64(), 0)
		}
	}
	for range steps {
		x = l.Solve(job, x, 1e-5)
		cmplxs.ScaleReal(1/cmplxs.Norm(x, 2), x)
	}
	turns := make([]float64, n)
	for v := range turns {
		turns[v] = cmplx.Phase(x[v]) / (2 * math.Pi) * order
	}
	return turns
}

// narrowest returns the offset of the turns at which the fewest edges cross the seam.
func (g *graph) narrowest(j int, turns []float64) (best float64) {
	least := math.MaxInt
	for offset := 0.013; offset < 1; offset += 1.0 / 16 {
		crossings := 0
		for i, e := range g.edges {
			var moved class
			moved[j] = int(math.Floor(turns[e.V]+offset) - math.Floor(turns[e.U]+offset))
			if g.sum(g.classes[i], 1, moved)[j] != 0 {
				crossings++
			}
		}
		if crossings < least {
			least, best = crossings, offset
		}
	}
	return best
}

// connect glues each smaller piece of the domain to the largest, along the seam that they share most.
func (g *graph) connect() {
	for {
		pieces := loops.Components(loops.Arcs(len(g.arcs), g.inside()))
		if len(pieces) == 1 {
			return
		}
		piece, main := make([]int, len(g.arcs)), 0
		for i, vertices := range pieces {
			for _, v := range vertices {
				piece[v] = i
			}
			if len(vertices) > len(pieces[main]) {
				main = i
			}
		}
		type contact struct {
			piece int
			class class // from the piece to the largest
		}
		counts, most, moves := map[contact]int{}, make([]int, len(pieces)), make([]class, len(pieces))
		for i, e := range g.edges {
			c := contact{piece[e.U], g.classes[i]}
			if piece[e.U] == main {
				c = contact{piece[e.V], g.sum(class{}, -1, c.class)}
			}
			if (piece[e.U] == main) == (piece[e.V] == main) {
				continue
			}
			counts[c]++
			if counts[c] > most[c.piece] {
				most[c.piece], moves[c.piece] = counts[c], c.class
			}
		}
		g.move(func(v int32) class { return moves[piece[v]] })
	}
}
