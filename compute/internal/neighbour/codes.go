package neighbour

import "math"

// code is a length to three digits, in 15 bits. Of two lengths whose codes differ by more than 1, that with the lesser
// code is the shorter, even if the codes came from estimates. Nearer codes leave it to the lengths themselves.
type code = int32

const (
	mostCode = 1<<15 - 1
	// A code is the top bits of a float64, with 11 of its mantissa. That leaves 16 octaves, of which 6 are above the median.
	droppedBits, aboveMedian = 52 - 11, 6 << 11
)

// coder holds the top bits of the length whose code is 0.
type coder int64

func newCoder(median float64) coder {
	return coder(int64(math.Float64bits(median)>>droppedBits) + aboveMedian - mostCode)
}

func (c coder) of(length float64) code {
	return code(min(max(int64(math.Float64bits(length))>>droppedBits-int64(c), 0), mostCode))
}

// atLeast and atMost bound the lengths that can have a code.
func (c coder) atLeast(x code) float64 {
	if x <= 1 {
		return 0
	}
	return c.length(x - 1)
}

func (c coder) atMost(x code) float64 {
	if x >= mostCode-1 {
		return math.Inf(1)
	}
	return c.length(x + 2)
}

func (c coder) length(x code) float64 {
	return math.Float64frombits(uint64(min(max(int64(x)+int64(c), 0), 0x7ff<<11)) << droppedBits)
}

// codes holds four in each word, which can then be compared at once.
type codes []uint64

func (r codes) at(v int32) code { return code(r[v>>2] >> (v & 3 << 4) & mostCode) }

const eachCode, eachTop = 0x0001_0001_0001_0001, 0x8000_8000_8000_8000

// upTo returns a word from which one of codes can be subtracted, to leave the top bit of each that is at most x.
func upTo(x code) uint64 { return uint64(0x8000+min(max(x, -1), mostCode)) * eachCode }
