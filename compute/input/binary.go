package input

import (
	"errors"
	"fmt"
	"strings"

	"torsionscope/compute/input/internal/scalar"
)

func readBinary(s *source) (*result, error) {
	if len(s.raw) > 4 && strings.Trim(s.raw, "0123456789.,;+-eE \t\r\n") == "" {
		return nil, s.offer(errors.New("the file is text, not binary"), readAs("a lower triangle in text", fLowerDistance))
	}
	if len(s.raw)%scalar.LittleFloat32.Size != 0 {
		return nil, fmt.Errorf("%s are not a whole number of float32 distances; the file may be cut short",
			counted(len(s.raw), "byte"))
	}
	return lower.fromVector(s, packedArray(s.raw, scalar.LittleFloat32, len(s.raw)/scalar.LittleFloat32.Size, 1, false))
}
