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
	return lower.fromScalars(s, s.raw, scalar.LittleFloat32)
}

// fromScalars reads the list of distances that fills raw.
func (h half) fromScalars(s *source, raw string, t scalar.Type) (*Reading, error) {
	if err := s.reserve(len(raw)/t.Size, 8); err != nil {
		return nil, err
	}
	list := make([]float64, len(raw)/t.Size)
	for k := range list {
		value := t.Value(raw[k*t.Size:])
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
