package ties

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/internal/work"
)

const (
	lovasz = 0.9
	// Beyond mostRank vectors, or so many passes for each, float64 is no guide.
	mostRank, mostPasses = 400, 2000
	exact                = 1 << 52 // integers up to here add exactly
)

// lll turns integer vectors into a short basis of their lattice, and zero vectors: the algorithm of Lenstra, Lenstra and
// Lovász, in Schnorr and Euchner's form for dependent vectors. Rounding only guides it. The steps themselves are exact.
type lll struct {
	vectors [][]float64
	steps   []step
	basis   []*basisVector
	slots   []*basisVector
}

type basisVector struct {
	index  int32   // in vectors
	height float64 // at least its largest entry
	slot   int
	dots   []float64 // with the vector in each slot
	mu     []float64 // its Gram–Schmidt coefficients
	square float64   // the squared length of its part that is orthogonal to the earlier ones
}

// shortenAll returns the steps that it took on the vectors, and whether it got to the end.
func shortenAll(job *work.Job, phase string, vectors [][]float64) (steps []step, done bool) {
	l, order, lengths := lll{vectors: vectors}, make([]int, len(vectors)), make([]float64, len(vectors))
	for i, v := range vectors {
		lengths[i] = floats.Dot(v, v)
	}
	floats.ArgsortStable(lengths, order)
	passes := mostPasses * min(len(vectors), mostRank)
	for n, i := range order {
		if job.Report(phase, n, len(order)) != nil || len(l.basis) == mostRank {
			return nil, false
		}
		for k := l.admit(int32(i)); k < len(l.basis); passes-- {
			if !l.sizeReduce(k) || passes < -len(vectors) || job.Err() != nil {
				return nil, false
			}
			k = l.place(k)
		}
	}
	return l.steps, true
}

// admit appends a vector to the basis, and returns its position.
func (l *lll) admit(index int32) int {
	b := &basisVector{index: index, slot: slices.Index(l.slots, nil), dots: make([]float64, min(len(l.vectors), mostRank))}
	if b.slot < 0 {
		b.slot, l.slots = len(l.slots), append(l.slots, nil)
	}
	l.slots[b.slot], l.basis = b, append(l.basis, b)
	l.measure(b)
	return len(l.basis) - 1
}

func (l *lll) measure(b *basisVector) {
	v := l.vectors[b.index]
	b.height = max(floats.Max(v), -floats.Min(v))
	for _, other := range l.basis {
		var dot float64
		if b.height > 0 {
			dot = floats.Dot(v, l.vectors[other.index])
		}
		b.dots[other.slot], other.dots[b.slot] = dot, dot
	}
}

// sizeReduce takes from the k-th vector the nearest combination of the earlier ones. It fails if that would not be exact.
func (l *lll) sizeReduce(k int) bool {
	b := l.basis[k]
	for range 20 {
		l.orthogonalise(k)
		before := len(l.steps)
		for j, other := range slices.Backward(l.basis[:k]) {
			if math.Abs(b.mu[j]) <= 0.51 {
				continue
			}
			q := math.Round(b.mu[j])
			b.height += math.Abs(q) * other.height
			if !(b.height < exact && math.Abs(q) < math.MaxInt32) {
				return false
			}
			floats.AddScaled(l.vectors[b.index], -q, l.vectors[other.index])
			floats.AddScaled(b.mu[:j], -q, other.mu[:j])
			l.steps = append(l.steps, step{b.index, other.index, -int32(q)})
		}
		if len(l.steps) == before {
			return true
		}
		l.measure(b)
	}
	return false
}

func (l *lll) orthogonalise(k int) {
	b := l.basis[k]
	b.mu, b.square = b.mu[:0], b.dots[b.slot]
	for _, other := range l.basis[:k] {
		b.mu = append(b.mu, b.dots[other.slot]-floats.Dot(b.mu, other.mu[:len(b.mu)]))
	}
	for j, other := range l.basis[:k] {
		product := b.mu[j]
		b.mu[j] /= other.square
		b.square -= product * b.mu[j]
	}
}

// place drops the k-th vector if it is zero, and otherwise moves it forward while it is the shorter.
// It returns the position of the next vector to reduce.
func (l *lll) place(k int) int {
	b := l.basis[k]
	if b.height == 0 {
		l.basis, l.slots[b.slot] = slices.Delete(l.basis, k, k+1), nil
		return k
	}
	for ; k > 0; k-- {
		other := l.basis[k-1]
		square := b.square + b.mu[k-1]*b.mu[k-1]*other.square
		if square >= lovasz*other.square {
			break
		}
		b.square, l.basis[k-1], l.basis[k] = square, b, other
	}
	return k + 1
}
