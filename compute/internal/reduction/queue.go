package reduction

import (
	"math/bits"
	"unsafe"

	"torsionscope/compute/internal/filtration"
)

const (
	indexLevels = 11 // digits of six bits in an index
	rankLevels  = 6
	pageTerms   = 31 // so that a page is 512 bytes
)

// page is a piece of a bucket. Pages are used again, so buckets grow without copying and without garbage.
type page struct {
	next  *page
	count int
	terms [pageTerms]filtration.Term
}

// pool holds the spare pages of all the queues of one workspace.
type pool struct {
	spare *page
	bytes int64 // of all its pages, spare or not
}

func (p *pool) get(next *page) *page {
	if p.spare == nil {
		pages := make([]page, 64)
		p.bytes += int64(len(pages)) * int64(unsafe.Sizeof(pages[0]))
		for i := range pages {
			p.put(&pages[i])
		}
	}
	fresh := p.spare
	p.spare, fresh.next, fresh.count = fresh.next, next, 0
	return fresh
}

// put takes back a page, and returns the one that followed it.
func (p *pool) put(used *page) (next *page) {
	next, used.next, p.spare = used.next, p.spare, used
	return next
}

// queue is a radix heap of terms. Pivots only ever move on, so a term waits in the bucket of the highest digit in
// which it differs from the last cell popped, and moves down a few times in all.
type queue struct {
	pool     *pool
	last     filtration.Cell
	levels   uint32 // a bit for each level that holds terms
	occupied [indexLevels + rankLevels]uint64
	buckets  [indexLevels + rankLevels][64]*page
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
	p := q.buckets[level][digit]
	if p == nil || p.count == pageTerms {
		p = q.pool.get(p)
		q.buckets[level][digit] = p
		q.levels |= 1 << (level & 31)
		q.occupied[level] |= 1 << digit
	}
	p.terms[p.count] = t
	p.count++
}

// pop removes every term of the oldest cell, which becomes q.last, and returns their sum. The queue is not empty.
func (q *queue) pop() (sum int64) {
	first := q.take()
	oldest := first.terms[0].Cell()
	for p := first; p != nil; p = p.next {
		for _, t := range p.terms[:p.count] {
			if t.Cell().Before(oldest) {
				oldest = t.Cell()
			}
		}
	}
	q.last = oldest
	for p := first; p != nil; p = q.pool.put(p) {
		for _, t := range p.terms[:p.count] {
			if t.Cell() == oldest {
				sum += int64(t.Coefficient)
			} else {
				q.push(t)
			}
		}
	}
	return sum
}

// take empties the first bucket and returns its pages.
func (q *queue) take() *page {
	level := bits.TrailingZeros32(q.levels)
	bucket := &q.buckets[level][bits.TrailingZeros64(q.occupied[level])]
	q.occupied[level] &= q.occupied[level] - 1
	if q.occupied[level] == 0 {
		q.levels &= q.levels - 1
	}
	first := *bucket
	*bucket = nil
	return first
}

func (q *queue) empty() bool { return q.levels == 0 }

func (q *queue) reset() {
	for !q.empty() {
		for p := q.take(); p != nil; {
			p = q.pool.put(p)
		}
	}
	q.last = filtration.Cell{}
}
