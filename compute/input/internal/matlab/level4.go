package matlab

import (
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/scalar"
)

// level4Types is indexed by the tens of a matrix's type.
var level4Types = [...]scalar.Type{
	{Class: 'f', Size: 8}, {Class: 'f', Size: 4}, {Class: 'i', Size: 4}, {Class: 'i', Size: 2}, {Class: 'u', Size: 2}, {Class: 'u', Size: 1},
}

// isLevel4 reports whether raw starts with a whole matrix of version 4, which has no signature.
func isLevel4(raw string) bool {
	_, _, ok := cutLevel4(raw)
	return ok
}

func decodeLevel4(raw string) ([]Variable, error) {
	var variables []Variable
	for raw != "" {
		v, rest, ok := cutLevel4(raw)
		if !ok {
			return nil, errDamaged
		}
		variables, raw = append(variables, v), rest
	}
	return variables, nil
}

// cutLevel4 takes one matrix off raw: five words for its type, rows, columns, imaginary part and length of name,
// then the name and the values.
func cutLevel4(raw string) (v Variable, rest string, ok bool) {
	if len(raw) < 20 {
		return v, "", false
	}
	word := scalar.Type{Class: 'u', Size: 4, BigEndian: raw[2] != 0}
	kind, rows, columns, imaginary, length := word.Bits(raw), word.Bits(raw[4:]), word.Bits(raw[8:]), word.Bits(raw[12:]), word.Bits(raw[16:])
	if word.BigEndian {
		kind -= 1000
	}
	rest = raw[20:]
	if kind/10 >= uint64(len(level4Types)) || kind%10 > 2 || imaginary > 1 || length < 2 || length > uint64(len(rest)) || rest[length-1] != 0 {
		return v, "", false
	}
	v.Name, rest = strings.TrimRight(rest[:length], "\x00"), rest[length:]
	number := level4Types[kind/10]
	number.BigEndian = word.BigEndian
	entry := uint64(number.Size) * (1 + imaginary)
	if rows*columns > uint64(len(rest))/entry {
		return v, "", false
	}
	size := rows * columns * entry
	switch {
	case kind%10 == 1:
		v.Unfit = file.IsText
	case imaginary == 1 || kind%10 == 2 && columns != 3:
		v.Unfit = "complex"
	case size == 0:
		v.Unfit = file.IsEmpty
	default:
		v.Rows, v.Columns, v.Values, v.Triplets = int(rows), int(columns), Numbers{number, rest[:size]}, kind%10 == 2
	}
	return v, rest[size:], true
}
