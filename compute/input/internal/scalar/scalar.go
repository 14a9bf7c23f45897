// Package scalar decodes the numbers of binary files.
package scalar

import (
	"encoding/binary"
	"math"
)

// Type is a type of number.
type Type struct {
	Class     byte // 'f', 'i' or 'u', as in NumPy
	Size      int  // in bytes: 4 or 8 for 'f', and also 1 or 2 for the others
	BigEndian bool
}

// The types that formats fix.
var (
	LittleFloat32 = Type{Class: 'f', Size: 4}
	LittleFloat64 = Type{Class: 'f', Size: 8}
	LittleUint64  = Type{Class: 'u', Size: 8}
)

// Bits returns the bytes of the scalar at the start of raw as an unsigned number.
func (t Type) Bits(raw string) uint64 {
	var bits uint64
	for i := range t.Size {
		if t.BigEndian {
			bits = bits<<8 | uint64(raw[i])
		} else {
			bits |= uint64(raw[i]) << (8 * i)
		}
	}
	return bits
}

// Value returns the scalar at the start of raw.
func (t Type) Value(raw string) float64 {
	switch t { // the usual ones, in one load
	case LittleFloat64:
		return math.Float64frombits(binary.LittleEndian.Uint64([]byte(raw[:8])))
	case LittleFloat32:
		return float64(math.Float32frombits(binary.LittleEndian.Uint32([]byte(raw[:4]))))
	}
	bits := t.Bits(raw)
	switch {
	case t.Class == 'u':
		return float64(bits)
	case t.Class == 'i':
		unused := 64 - 8*t.Size
		return float64(int64(bits<<unused) >> unused)
	case t.Size == 4:
		return float64(math.Float32frombits(uint32(bits)))
	}
	return math.Float64frombits(bits)
}
