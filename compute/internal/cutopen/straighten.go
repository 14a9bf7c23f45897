package cutopen

import (
	"math"
	"math/cmplx"
	"math/rand/v2"

	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
)

// move adds the coboundary of a function on the vertices to the cocycle. That moves the seams, and keeps every loop's class.
func (g *graph) move(by func(v int32) class) {
	for i, e := range g.edges {
		g.classes[i] = g.sum(g.sum(g.classes[i], 1, by(e.V)), -1, by(e.U))
	}
}

// straighten moves the seam of a summand to a level set of a smooth angle. For ℤ/n that is the argument of the lowest
// eigenvector of the twisted Laplacian. For ℤ/2 this is real, and the seam is where it changes sign.
func (g *graph) straighten(job *work.Job, j int) {
	turns, offset := make([]float64, len(g.arcs)), 0.5
	if order := g.orders[j]; order == 0 {
		turns = loops.NewLaplacian(len(g.arcs), g.edges).Potential(job, func(e int) float64 { return float64(g.classes[e][j]) })
		offset = g.narrowest(j, turns)
	} else {
		l := loops.NewLaplacian(len(g.arcs), g.edges)
		for _, c := range g.classes {
			l.Twists = append(l.Twists, rootOfUnity(c[j], order))
		}
		random, x := rand.New(rand.NewPCG(1, 1)), make([]complex128, len(g.arcs))
		for v := range x {
			x[v] = complex(random.NormFloat64(), 0)
		}
		x, _ = l.Lowest(job, x)
		for v, z := range x {
			turns[v] = cmplx.Phase(z) / (2 * math.Pi) * float64(order)
		}
	}
	g.move(func(v int32) (c class) {
		c[j] = int(math.Floor(turns[v] + offset))
		return c
	})
}

// rootOfUnity returns exp(2πik/n), which for n = 2 is exactly real.
func rootOfUnity(k, n int) complex128 {
	z := cmplx.Rect(1, 2*math.Pi*float64(k)/float64(n))
	if n == 2 {
		return complex(real(z), 0)
	}
	return z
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
