package input

import (
	"errors"
	"fmt"

	"torsionscope/compute/input/internal/scalar"
)

const (
	diphaMagic          = 8067171840
	diphaDistanceMatrix = 7
	diphaHeaderSize     = 24
)

func isDIPHA(raw string) bool { return len(raw) >= 8 && scalar.LittleUint64.Bits(raw) == diphaMagic }

func readDIPHA(s *source) (*result, error) {
	if !isDIPHA(s.raw) {
		return nil, errors.New("the file does not start with DIPHA's magic number")
	}
	if len(s.raw) < diphaHeaderSize {
		return nil, errors.New("the file is cut short in its header")
	}
	if kind := scalar.LittleUint64.Bits(s.raw[8:]); kind != diphaDistanceMatrix {
		return nil, fmt.Errorf("the DIPHA file is of type %d; only distance matrices, type %d, are read", kind, diphaDistanceMatrix)
	}
	n, body := scalar.LittleUint64.Bits(s.raw[16:]), s.raw[diphaHeaderSize:]
	if n == 0 {
		return nil, errors.New("the matrix is empty")
	}
	if n > 1<<20 || 8*n*n != uint64(len(body)) {
		return nil, fmt.Errorf("the header claims %d points, but %s follow", n, counted(len(body)/8, "distance"))
	}
	g, err := packedArray(body, scalar.LittleFloat64, int(n), int(n), false).grid(s)
	if err != nil {
		return nil, err
	}
	return g.matrix(s)
}
