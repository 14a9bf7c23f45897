// Package words shortens and recognises finitely presented groups. Every search in it is bounded.
//
// Tietze and Whitehead moves shorten a presentation. An enumeration of cosets (Todd and Coxeter) gives its order, and
// shows that generators commute.
package words

import (
	"cmp"
	"slices"
)

// Word is a product of generators, which count from 1. −k is the inverse of k. It is never changed.
type Word []int32

func generatorOf(letter int32) int32 { return max(letter, -letter) }

// Inverse returns that of w.
func (w Word) Inverse() Word { return appendReduced(nil, w, true) }

// Product returns the freely reduced product of words that are reduced. It may be one of them.
func Product(factors ...Word) (product Word) {
	owned := false
	for _, w := range factors {
		switch {
		case len(w) == 0:
		case len(product) == 0:
			product, owned = w, false
		default:
			if !owned {
				product, owned = append(make(Word, 0, len(product)+len(w)), product...), true
			}
			product = appendReduced(product, w, false)
		}
	}
	return product
}

// appendReduced multiplies a word that the caller owns by w or its inverse.
func appendReduced(product, w Word, inverse bool) Word {
	for i, letter := range w {
		if inverse {
			letter = -w[len(w)-1-i]
		}
		if n := len(product); n > 0 && product[n-1] == -letter {
			product = product[:n-1]
		} else {
			product = append(product, letter)
		}
	}
	return product
}

// Substituted returns w with a word in place of each generator.
func (w Word) Substituted(value func(generator int32) Word) (result Word) {
	for _, letter := range w {
		result = appendReduced(result, value(generatorOf(letter)), letter < 0)
	}
	return result
}

// cyclic returns the shortest conjugate of a reduced word.
func (w Word) cyclic() Word {
	for len(w) > 1 && w[0] == -w[len(w)-1] {
		w = w[1 : len(w)-1]
	}
	return w
}

// column orders the letters as 1, −1, 2, −2, …, from 0.
func column(letter int32) int32 { return 2*generatorOf(letter) - 2 + int32(uint32(letter)>>31) }

// compare puts shorter words first, and then goes by their letters.
func compare(v, w Word) int {
	return cmp.Or(len(v)-len(w), slices.CompareFunc(v, w, func(x, y int32) int { return int(column(x) - column(y)) }))
}

func (w Word) rotated(start int) Word { return slices.Concat(w[start:], w[:start]) }

// leastRotation finds the first by compare, in linear time.
func (w Word) leastRotation() Word {
	n, i, j := len(w), 0, 1
	for k := 0; i < n && j < n && k < n; {
		x, y := column(w[(i+k)%n]), column(w[(j+k)%n])
		if k++; x == y {
			continue
		}
		if x > y {
			i += k
		} else {
			j += k
		}
		if k = 0; i == j {
			j++
		}
	}
	return w.rotated(min(i, j, n))
}

// canonical returns one word for all the conjugates of a reduced word and of its inverse, which are the same relator.
func (w Word) canonical() Word {
	w = w.cyclic()
	first, second := w.leastRotation(), w.Inverse().leastRotation()
	if inverses(second) < inverses(first) || inverses(second) == inverses(first) && compare(second, first) < 0 {
		return second
	}
	return first
}

func inverses(w Word) (n int) {
	for _, letter := range w {
		n += int(uint32(letter) >> 31)
	}
	return n
}

// solved returns the generator at a position of a relator, in which it is nowhere else, and its value in the others.
func (w Word) solved(at int) (generator int32, value Word) {
	if value = Product(w[at+1:], w[:at]); w[at] > 0 {
		value = value.Inverse()
	}
	return generatorOf(w[at]), value
}

// single returns the positions of the generators that are in w only once.
func (w Word) single() (positions []int) {
	counts := make(map[int32]int, 8)
	for _, letter := range w {
		counts[generatorOf(letter)]++
	}
	for i, letter := range w {
		if counts[generatorOf(letter)] == 1 {
			positions = append(positions, i)
		}
	}
	return positions
}
