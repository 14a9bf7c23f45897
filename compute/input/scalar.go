package input

import "math"

// A scalar is a type of number in a binary file.
type scalar struct {
	class     byte // 'f', 'i' or 'u', as in NumPy
	size      int  // in bytes: 4 or 8 for 'f', and also 1 or 2 for the others
	bigEndian bool
}

var (
	littleFloat32 = scalar{class: 'f', size: 4}
	littleFloat64 = scalar{class: 'f', size: 8}
	littleUint64  = scalar{class: 'u', size: 8}
)

// bits returns the bytes of the scalar at the start of raw as an unsigned number.
func (t scalar) bits(raw string) uint64 {
	var bits uint64
	for i := range t.size {
		if t.bigEndian {
			bits = bits<<8 | uint64(raw[i])
		} else {
			bits |= uint64(raw[i]) << (8 * i)
		}
	}
	return bits
}

// value returns the scalar at the start of raw.
func (t scalar) value(raw string) float64 {
	bits := t.bits(raw)
	switch {
	case t.class == 'u':
		return float64(bits)
	case t.class == 'i':
		unused := 64 - 8*t.size
		return float64(int64(bits<<unused) >> unused)
	case t.size == 4:
		return float64(math.Float32frombits(uint32(bits)))
	}
	return math.Float64frombits(bits)
}
