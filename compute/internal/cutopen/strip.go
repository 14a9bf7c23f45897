package cutopen

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"torsionscope/compute/dataset"
	"torsionscope/compute/domain"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/scaling"
	"torsionscope/compute/internal/work"
)

// A band is followed in so many steps. Each slab reaches one step to both sides, so that it shares half with the next.
const slabs = 12

// A slab is a short length of a band.
type slab struct {
	// across gives each of its vertices a place from about −1 to 1, and width is the distance that this spans.
	across map[int32]float64
	width  float64
}

// asStrip makes a rectangle of a band. A layout of the whole could hide a twist, or invent one, so the direction across the
// band is carried round it from slab to slab. It gives up where that is in doubt, as on a tube or a thin circle.
func (l *layout) asStrip(job *work.Job) bool {
	if len(l.seams) != 1 || !slices.Equal(l.orders, []int{0}) {
		return false
	}
	along := l.turnsFromSeam(job)
	across, weights := make([]float64, len(along)), make([]float64, len(along))
	var first, last slab
	sign, width := 1.0, 0.0
	for k := range slabs + 1 {
		next, flat := first, true
		if k < slabs {
			next, flat = l.slabAt(along, float64(k)/slabs)
		}
		if k == 0 {
			first, last = next, next
		}
		agreement := last.agreement(next)
		if !flat || !(math.Abs(agreement) > 0.8) || job.Err() != nil {
			return false
		}
		sign, width, last = sign*math.Copysign(1, agreement), width+next.width/(slabs+1), next
		for v, y := range next.across {
			weight := max(1.01-math.Abs(along[v]*slabs-float64(k)), 0)
			across[v], weights[v] = across[v]+weight*sign*y, weights[v]+weight
		}
	}
	floats.Div(across, weights)
	l.placeStrip(along, across, sign, width)
	return true
}

// turnsFromSeam returns the circular coordinate, from 0 on the second side of the seam to 1 on the first.
func (l *layout) turnsFromSeam(job *work.Job) []float64 {
	turns := loops.NewLaplacian(len(l.arcs), l.edges).Potential(job, func(e int) float64 { return float64(l.classes[e][0]) })
	floats.AddConst(-floats.Min(turns), turns)
	floats.Scale(1/max(floats.Max(turns), 1), turns)
	return turns
}

// slabAt lays out the vertices about a turn, and reports whether what is left of their positions, once the way along the
// band is taken out, is one direction across it.
func (l *layout) slabAt(along []float64, turn float64) (s slab, flat bool) {
	number, vertices := map[int32]int32{}, []int32{}
	var powers []float64 // of the offset along the band, which may bend
	for v, x := range along {
		if offset := math.Remainder(x-turn, 1) * slabs; math.Abs(offset) <= 1 {
			number[int32(v)], vertices, powers = int32(len(vertices)), append(vertices, int32(v)), append(powers, 1, offset, offset*offset)
		}
	}
	positions, connected := l.scalePart(number)
	if !connected {
		return s, false
	}
	var fit, rest mat.Dense
	var components mat.SVD
	way := mat.NewDense(len(vertices), 3, powers)
	if fit.Solve(way, positions) != nil {
		return s, false
	}
	rest.Mul(way, &fit)
	rest.Sub(positions, &rest)
	if !components.Factorize(&rest, mat.SVDThinU) {
		return s, false
	}
	var directions mat.Dense
	components.UTo(&directions)
	across, spread := mat.Col(nil, 0, &directions), components.Values(nil)
	low, high := floats.Min(across), floats.Max(across)
	s = slab{map[int32]float64{}, spread[0] * (high - low)}
	for i, v := range vertices {
		s.across[v] = (2*across[i] - low - high) / (high - low)
	}
	return s, spread[1] < 0.5*spread[0] && s.width > 0.2*mat.Norm(fit.RowView(1), 2)
}

// scalePart places some vertices, in the rows that number gives them, by the distances among them.
func (l *layout) scalePart(number map[int32]int32) (positions *mat.Dense, connected bool) {
	const fewest, landmarks = 12, 30
	var edges []dataset.Edge
	for _, e := range l.edges {
		u, hasU := number[e.U]
		if v, hasV := number[e.V]; hasU && hasV {
			edges = append(edges, dataset.Edge{U: u, V: v, Length: e.Length})
		}
	}
	n := len(number)
	arcs, rows := loops.Arcs(n, edges), make([][]float64, min(n, landmarks))
	if n < fewest || len(loops.Components(arcs)) > 1 {
		return nil, false
	}
	for i := range rows {
		rows[i] = loops.ShortestPaths(edges, arcs, int32(i*n/len(rows))).Distances
	}
	positions = mat.NewDense(n, 3, nil)
	for v, p := range scaling.Landmarks(rows) {
		positions.SetRow(v, p[:])
	}
	return positions, true
}

// agreement is the correlation of two slabs where they overlap, or NaN if too few vertices are there.
func (s slab) agreement(t slab) float64 {
	const fewest = 6
	var x, y []float64
	for v, place := range s.across {
		if other, shared := t.across[v]; shared {
			x, y = append(x, place), append(y, other)
		}
	}
	if len(x) < fewest {
		return math.NaN()
	}
	return stat.Correlation(x, y, nil)
}

// placeStrip draws the band as a rectangle whose right end is its left end, or with the twist −1 that upside down.
func (l *layout) placeStrip(along, across []float64, twist, width float64) {
	const halfLength, inset = 0.9, 0.96
	s := l.seams[0]
	around := loops.ShortestPaths(l.inside(), loops.Arcs(len(l.arcs), l.inside()), s.crossings[0].ends[1]).Distances[s.crossings[0].ends[0]]
	halfWidth := min(max(halfLength*width/around, 0.25), 0.42)
	for v := range l.positions {
		l.positions[v] = domain.Point{inset * halfLength * (2*along[v] - 1), inset * halfWidth * across[v]}
	}
	for index, x := range []float64{halfLength, -halfLength} {
		up := halfWidth * []float64{twist, 1}[index]
		s.sides = append(s.sides, line(func(t float64) complex128 { return complex(x, up*(2*t-1)) }))
		for _, c := range s.crossings {
			c.at[index] = domain.Point{x, inset * up * (twist*across[c.ends[0]] + across[c.ends[1]]) / 2}
		}
	}
	l.planar = true
}
