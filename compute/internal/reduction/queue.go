package reduction

import (
	"math/bits"

	"torsionscope/compute/internal/filtration"
)

const (
	indexLevels = 11 // digits of six bits in an index
	rankLevels  = 6
)

// queue is a radix heap of terms. Pivots only ever move on, so a term waits in the bucket of the highest digit in
// which it differs from the last simplex popped, and moves down a few times in all.
type queue struct {
	last     filtration.Simplex
	levels   uint32 // a bit for each level that holds terms
	occupied [indexLevels + rankLevels]uint64
	buckets  [indexLevels + rankLevels][64][]filtration.Term
}

// push adds a term that is not before the last one popped.
func (q *queue) push(t filtration.Term) {
	var level, digit uint
	if differs := t.Rank ^ q.last.Rank; differs != 0 {
		level = uint(bits.Len32(differs)-1) / 6
		digit = uint(t.Rank>>(6*level&31)) & 63
		level += indexLevels
	} else {
		level = uint(bits.Len64(t.Index^q.last.Index|1)-1) / 6
		digit = uint(t.Index>>(6*level&63)) & 63
	}
	q.levels |= 1 << (level & 31)
	q.occupied[level] |= 1 << digit
	bucket := &q.buckets[level][digit]
	*bucket = append(*bucket, t)
}

// pop removes every term of the oldest simplex, which becomes q.last, and returns their sum. The queue is not empty.
func (q *queue) pop() (sum int64) {
	terms := q.take()
	oldest := terms[0].Simplex()
	for _, t := range terms[1:] {
		if t.Simplex().Before(oldest) {
			oldest = t.Simplex()
		}
	}
	q.last = oldest
	for _, t := range terms {
		if t.Simplex() == oldest {
			sum += int64(t.Coefficient)
		} else {
			q.push(t)
		}
	}
	return sum
}

// take empties the first bucket and returns its terms, which last until that bucket is pushed to.
func (q *queue) take() []filtration.Term {
	level := bits.TrailingZeros32(q.levels)
	bucket := &q.buckets[level][bits.TrailingZeros64(q.occupied[level])]
	if q.occupied[level] &= q.occupied[level] - 1; q.occupied[level] == 0 {
		q.levels &= q.levels - 1
	}
	terms := *bucket
	*bucket = terms[:0]
	if cap(terms) > 1<<14 {
		*bucket = nil
	}
	return terms
}

func (q *queue) empty() bool { return q.levels == 0 }

func (q *queue) reset() {
	for !q.empty() {
		q.take()
	}
	q.last = filtration.Simplex{}
}
