package filtration

import (
	"encoding/binary"
	"maps"
	"math/big"
	"slices"
)

// Chain gives a coefficient that is not zero to each of some cells or simplices of one dimension. It owns them.
type Chain[K comparable] map[K]*big.Int

// Add adds factor·x to a coefficient.
func (c Chain[K]) Add(key K, factor int64, x *big.Int) {
	sum := big.NewInt(factor)
	sum.Mul(sum, x)
	if old := c[key]; old != nil {
		sum.Add(sum, old)
	}
	c[key] = sum
	if sum.Sign() == 0 {
		delete(c, key)
	}
}

// Times returns a new chain. The factor is not zero.
func (c Chain[K]) Times(factor *big.Int) Chain[K] {
	product := make(Chain[K], len(c))
	for key, x := range c {
		product[key] = new(big.Int).Mul(factor, x)
	}
	return product
}

// Summand is a multiple of the simplex on some vertices, oriented by their order.
type Summand struct {
	Vertices    []int32
	Coefficient *big.Int
}

// Orient sorts vertices in place, and returns the sign of that permutation, or 0 if a vertex is repeated.
func Orient(vertices []int32) (sign int64) {
	sign = 1
	for i, v := range vertices {
		for ; i > 0 && vertices[i-1] > v; i-- {
			vertices[i], sign = vertices[i-1], -sign
		}
		if vertices[i] = v; i > 0 && vertices[i-1] == v {
			sign = 0
		}
	}
	return sign
}

// Simplex holds ascending vertices in a form that can be a key.
type Simplex string

// SimplexOn returns the simplex on some vertices, with the sign that Orient gives their order.
func SimplexOn(vertices ...int32) (s Simplex, sign int64) {
	vertices = append(make([]int32, 0, 8), vertices...)
	sign, key := Orient(vertices), make([]byte, 0, 32)
	for _, v := range vertices {
		key = binary.BigEndian.AppendUint32(key, uint32(v))
	}
	return Simplex(key), sign
}

// Vertices returns them, ascending.
func (s Simplex) Vertices() []int32 {
	vertices := make([]int32, len(s)/4)
	for i := range vertices {
		vertices[i] = int32(binary.BigEndian.Uint32([]byte(s[4*i : 4*i+4])))
	}
	return vertices
}

// Summands lists a chain of simplices in lexicographic order.
func Summands(c Chain[Simplex]) []Summand {
	summands := make([]Summand, 0, len(c))
	for _, s := range slices.Sorted(maps.Keys(c)) {
		summands = append(summands, Summand{s.Vertices(), c[s]})
	}
	return summands
}

// Boundary returns that of a simplicial chain.
func Boundary(summands []Summand) Chain[Simplex] {
	boundary := Chain[Simplex]{}
	for _, t := range summands {
		for i := 0; i < len(t.Vertices) && len(t.Vertices) > 1; i++ {
			facet, sign := SimplexOn(slices.Concat(t.Vertices[:i], t.Vertices[i+1:])...)
			boundary.Add(facet, sign*int64(Sign(i)), t.Coefficient)
		}
	}
	return boundary
}
