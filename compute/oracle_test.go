package compute

import (
	"cmp"
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"torsionscope/compute/dataset"
)

// This file holds the textbook algorithms that the engine is tested against. They share no code with it.

// listed is a complex in filtration order.
type listed struct {
	simplices []dataset.Simplex
	index     map[string]int
}

// list returns the complex of data up to dimension top and up to a threshold, by brute force.
func list(data *dataset.Data, top int, threshold float64) listed {
	var simplices []dataset.Simplex
	var extend func(s dataset.Simplex)
	extend = func(s dataset.Simplex) {
		simplices = append(simplices, s)
		for v := s.Vertices[len(s.Vertices)-1] + 1; len(s.Vertices) <= top && int(v) < data.Len(); v++ {
			value := s.Value
			for _, u := range s.Vertices {
				value = max(value, plainDistance(data, int(u), int(v)))
			}
			if value <= threshold && !math.IsInf(value, 1) {
				extend(dataset.Simplex{Vertices: append(slices.Clone(s.Vertices), v), Value: value})
			}
		}
	}
	if data.Complex != nil {
		simplices = slices.DeleteFunc(slices.Clone(data.Complex.Simplices), func(s dataset.Simplex) bool {
			return len(s.Vertices) > top+1 || s.Value > threshold
		})
	} else {
		for v := range int32(data.Len()) {
			extend(dataset.Simplex{Vertices: []int32{v}})
		}
	}
	slices.SortStableFunc(simplices, func(a, b dataset.Simplex) int {
		return cmp.Or(cmp.Compare(a.Value, b.Value), len(a.Vertices)-len(b.Vertices))
	})
	c := listed{simplices, map[string]int{}}
	for i, s := range simplices {
		c.index[fmt.Sprint(s.Vertices)] = i
	}
	return c
}

func plainDistance(data *dataset.Data, u, v int) float64 {
	switch {
	case data.Matrix != nil:
		return data.Matrix.At(u, v)
	case data.Graph != nil:
		for _, e := range data.Graph.Edges {
			if int(e.U) == u && int(e.V) == v {
				return e.Length
			}
		}
		return math.Inf(1)
	}
	sum := 0.0
	for i, x := range data.Points.At(u) {
		d := x - data.Points.At(v)[i]
		sum += float64(d * d)
	}
	return math.Sqrt(sum)
}

// column maps the index of a simplex to its coefficient.
type column map[int]*big.Int

func (c listed) boundary(i int) column {
	col, vertices := column{}, c.simplices[i].Vertices
	for j := 0; j < len(vertices) && len(vertices) > 1; j++ {
		col[c.index[fmt.Sprint(slices.Concat(vertices[:j], vertices[j+1:]))]] = big.NewInt(int64(1 - 2*(j%2)))
	}
	return col
}

// combine returns x·a + y·b, modulo p unless that is 0.
func combine(x *big.Int, a column, y *big.Int, b column, p *big.Int) column {
	sum := column{}
	for i, v := range a {
		sum[i] = new(big.Int).Mul(x, v)
	}
	for i, v := range b {
		sum[i] = new(big.Int).Add(cmp.Or(sum[i], new(big.Int)), new(big.Int).Mul(y, v))
	}
	for i, v := range sum {
		if p.Sign() != 0 {
			v.Mod(v, p)
		}
		if v.Sign() == 0 {
			delete(sum, i)
		}
	}
	return sum
}

func (c column) low() int {
	low := -1
	for i := range c {
		low = max(low, i)
	}
	return low
}

// plainReduction is the standard algorithm over the field of characteristic p.
type plainReduction struct {
	listed
	p       *big.Int
	reduced map[int]column // by low
	killer  map[int]int
}

func (c listed) reduce(p *big.Int) plainReduction {
	r := plainReduction{c, p, map[int]column{}, map[int]int{}}
	for j := range c.simplices {
		if col, _ := r.clear(c.boundary(j)); len(col) > 0 {
			r.reduced[col.low()], r.killer[col.low()] = col, j
		}
	}
	return r
}

// clear reduces a chain, and returns with it the youngest simplex whose column that took.
func (r plainReduction) clear(col column) (column, int) {
	youngest := -1
	for other := r.reduced[col.low()]; other != nil; other = r.reduced[col.low()] {
		low := col.low()
		youngest = max(youngest, r.killer[low])
		g := new(big.Int).GCD(nil, nil, other[low], col[low])
		col = combine(new(big.Int).Quo(other[low], g), col, new(big.Int).Quo(col[low], g.Neg(g)), other, r.p)
	}
	return col, youngest
}

func (r plainReduction) bars(k int) (bars [][2]float64) {
	negative := map[int]bool{}
	for _, j := range r.killer {
		negative[j] = true
	}
	for i, s := range r.simplices {
		death := math.Inf(1)
		if j, dies := r.killer[i]; dies {
			death = r.simplices[j].Value
		}
		if len(s.Vertices) == k+1 && !negative[i] && death > s.Value {
			bars = append(bars, [2]float64{s.Value, death})
		}
	}
	return sortedBars(bars)
}

func sortedBars(bars [][2]float64) [][2]float64 {
	slices.SortFunc(bars, func(a, b [2]float64) int { return slices.Compare(a[:], b[:]) })
	return bars
}

// echelon brings columns to echelon form over ℤ by Euclid's algorithm, and returns them by their lows.
func echelon(columns []column) map[int]column {
	basis := map[int]column{}
	for _, col := range columns {
		insert(basis, col)
	}
	return basis
}

// insert adds a column to an echelon form, and returns the pivot of the new low, or 0 if there is none.
// Every other pivot is replaced by a divisor.
func insert(basis map[int]column, col column) *big.Int {
	zero, one := new(big.Int), big.NewInt(1)
	for len(col) > 0 {
		low := col.low()
		other := basis[low]
		if other == nil {
			basis[low] = col
			return col[low]
		}
		q := new(big.Int).Quo(col[low], other[low])
		if col = combine(one, col, q.Neg(q), other, zero); col[low] != nil {
			basis[low], col = col, other
		}
	}
	return zero
}

// possiblePrimes returns every prime that can be exceptional. The bars depend only on the pivots of each initial part of
// the boundary matrix, and an echelon form over ℤ is one modulo each prime that divides none of its own pivots.
func (c listed) possiblePrimes() (primes []*big.Int) {
	basis := map[int]column{}
	for j := range c.simplices {
		pivot := new(big.Int)
		for pivot.Abs(insert(basis, c.boundary(j))); pivot.BitLen() > 1; {
			p := leastFactor(pivot)
			if !slices.ContainsFunc(primes, func(q *big.Int) bool { return q.Cmp(p) == 0 }) {
				primes = append(primes, p)
			}
			pivot.Quo(pivot, p)
		}
	}
	return primes
}

func leastFactor(n *big.Int) *big.Int {
	if n.ProbablyPrime(0) {
		return new(big.Int).Set(n)
	}
	p := big.NewInt(2)
	for new(big.Int).Rem(n, p).Sign() != 0 {
		p.Add(p, big.NewInt(1))
	}
	return p
}

// scales returns the distinct values of the simplices, ascending.
func (c listed) scales() (scales []float64) {
	for _, s := range c.simplices {
		scales = append(scales, s.Value)
	}
	return slices.Compact(scales)
}

// group evaluates the definition: the cycles of K_b modulo those of them that bound in K_d.
// Cycles are a direct summand of the chains, so the torsion can be read in the chains.
func (c listed) group(k int, b, d float64) (rank int, torsion []*big.Int) {
	var below, above, relations []column
	for i, s := range c.simplices {
		if len(s.Vertices) == k+1 && s.Value <= b {
			below = append(below, c.boundary(i))
		} else if len(s.Vertices) == k+2 && s.Value <= d {
			above = append(above, c.boundary(i))
		}
	}
	basis := echelon(above)
	for low := range c.simplices {
		if basis[low] != nil && c.simplices[low].Value <= b {
			relations = append(relations, basis[low])
		}
	}
	return len(below) - len(echelon(below)) - len(relations), smith(relations)
}

// smith returns the invariant factors above 1, by always taking the smallest entry as the pivot.
func smith(columns []column) (factors []*big.Int) {
	zero, one := new(big.Int), big.NewInt(1)
	for len(columns) > 0 {
		at, row := 0, columns[0].low()
		for j, col := range columns {
			for i, v := range col {
				if cmp.Or(v.CmpAbs(columns[at][row]), j-at, row-i) < 0 {
					at, row = j, i
				}
			}
		}
		pivot, alone := columns[at][row], true
		for j, col := range columns {
			if j != at && col[row] != nil {
				q := new(big.Int).Quo(col[row], pivot)
				columns[j] = combine(one, col, q.Neg(q), columns[at], zero)
				alone = alone && columns[j][row] == nil
			}
		}
		if !alone {
			continue
		}
		// The pivot is alone in its row, so row operations change its column only.
		rest := combine(one, columns[at], zero, nil, new(big.Int).Abs(pivot))
		if len(rest) > 0 {
			rest[row], columns[at] = pivot, rest
			continue
		}
		factors, columns = append(factors, new(big.Int).Abs(pivot)), slices.Delete(columns, at, at+1)
	}
	factors = slices.DeleteFunc(factors, func(f *big.Int) bool { return f.Cmp(one) == 0 })
	for i := range factors {
		for j := i + 1; j < len(factors); j++ {
			g := new(big.Int).GCD(nil, nil, factors[i], factors[j])
			factors[i], factors[j] = g, new(big.Int).Quo(new(big.Int).Mul(factors[i], factors[j]), g)
		}
	}
	return slices.DeleteFunc(factors, func(f *big.Int) bool { return f.Cmp(one) == 0 })
}

func seeded(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }
