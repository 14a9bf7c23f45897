// Package factor lists primes, and splits integers into primes as far as a bounded effort allows.
package factor

import (
	"iter"
	"math"
)

// Primes yields the primes from least to most, where most < 2⁴⁸, by a segmented sieve.
func Primes(least, most uint64) iter.Seq[uint64] {
	return func(yield func(uint64) bool) {
		var sieving []uint64
		if most >= 4 {
			for p := range Primes(2, uint64(math.Sqrt(float64(most)))) {
				sieving = append(sieving, p)
			}
		}
		segment := make([]bool, min(most, 1<<17))
		for from := max(least, 2); from <= most; from += uint64(len(segment)) {
			composite := segment[:min(uint64(len(segment)), most-from+1)]
			clear(composite)
			for _, p := range sieving {
				for i := max(p*p, (from+p-1)/p*p) - from; i < uint64(len(composite)); i += p {
					composite[i] = true
				}
			}
			for i, c := range composite {
				if !c && !yield(from+uint64(i)) {
					return
				}
			}
		}
	}
}
