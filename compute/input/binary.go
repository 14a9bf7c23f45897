package input

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"torsionscope/compute/input/internal/scalar"
)

func readBinary(s *source) (*Reading, error) {
	if len(s.raw) > 4 && strings.Trim(s.raw, "0123456789.,;+-eE \t\r\n") == "" {
		return nil, errors.New("the file is text, not binary; try --format lower-distance")
	}
	if len(s.raw)%scalar.LittleFloat32.Size != 0 {
		return nil, fmt.Errorf("%s are not a whole number of float32 distances; the file may be cut short",
			counted(len(s.raw), "byte"))
	}
	return lower.fromVector(s, packedArray(s.raw, scalar.LittleFloat32, len(s.raw)/scalar.LittleFloat32.Size, 1, false))
}

// fromVector reads a list of distances from an array of one row or one column.
func (h half) fromVector(s *source, a array) (*Reading, error) {
	if err := s.reserve(a.rows*a.columns, 8); err != nil {
		return nil, err
	}
	list := make([]float64, a.rows*a.columns)
	for k := range list {
		value := a.at(k/a.columns, k%a.columns)
		if !isDistance(value) {
			return nil, notDistance(place{row: k + 1}, value)
		}
		list[k] = math.Abs(value)
		if err := s.advance(1, k, len(list)); err != nil {
			return nil, err
		}
	}
	return h.fromList(s, list)
}
