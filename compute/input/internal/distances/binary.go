package distances

import (
	"errors"
	"fmt"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/scalar"
)

const (
	diphaMagic          = 8067171840
	diphaDistanceMatrix = 7
	diphaHeaderSize     = 24
)

// IsDIPHA goes by the magic number.
func IsDIPHA(raw string) bool { return len(raw) >= 8 && scalar.LittleUint64.Bits(raw) == diphaMagic }

// ReadDIPHA reads a square of float64 under its header.
func ReadDIPHA(s *file.Source) (*file.Result, error) {
	if !IsDIPHA(s.Raw) {
		return nil, errors.New("the file does not start with DIPHA's magic number")
	}
	if len(s.Raw) < diphaHeaderSize {
		return nil, errors.New("the file is cut short in its header")
	}
	if kind := scalar.LittleUint64.Bits(s.Raw[8:]); kind != diphaDistanceMatrix {
		return nil, fmt.Errorf("the DIPHA file is of type %d; only distance matrices, type %d, are read", kind, diphaDistanceMatrix)
	}
	n, body := scalar.LittleUint64.Bits(s.Raw[16:]), s.Raw[diphaHeaderSize:]
	if n == 0 {
		return nil, errors.New("the matrix is empty")
	}
	if n > 1<<20 || 8*n*n != uint64(len(body)) {
		return nil, fmt.Errorf("the header claims %d points, but %s follow", n, file.Counted(len(body)/8, "distance"))
	}
	g, err := grid.PackedArray(body, scalar.LittleFloat64, int(n), int(n), false).Grid(s)
	if err != nil {
		return nil, err
	}
	return g.Matrix(s)
}

// ReadBinary reads Ripser's lower triangle of float32.
func ReadBinary(s *file.Source) (*file.Result, error) {
	if len(s.Raw) > 4 && strings.Trim(s.Raw, "0123456789.,;+-eE \t\r\n") == "" {
		return nil, s.Offer(errors.New("the file is text, not binary"), file.ReadAs("a lower triangle in text", file.LowerDistance))
	}
	if len(s.Raw)%scalar.LittleFloat32.Size != 0 {
		return nil, fmt.Errorf("%s are not a whole number of float32 distances; the file may be cut short",
			file.Counted(len(s.Raw), "byte"))
	}
	return grid.Lower.FromVector(s, grid.PackedArray(s.Raw, scalar.LittleFloat32, len(s.Raw)/scalar.LittleFloat32.Size, 1, false))
}
