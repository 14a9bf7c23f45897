package input

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/scalar"
)

const npyMagic = "\x93NUMPY"

var (
	npyType  = regexp.MustCompile(`['"]descr['"]\s*:\s*['"]([<>|=]?)(f[48]|[iu][1248])['"]`)
	npyOrder = regexp.MustCompile(`['"]fortran_order['"]\s*:\s*(True|False)`)
	npyShape = regexp.MustCompile(`['"]shape['"]\s*:\s*\(\s*(\d+)L?\s*(?:,\s*(?:(\d+)L?\s*,?\s*)?)?\)`)
)

func isNumPy(raw string) bool { return strings.HasPrefix(raw, npyMagic) }

func readNumPy(s *source) (*Reading, error) {
	a, err := parseNumPy(s.raw)
	if err != nil {
		return nil, err
	}
	return a.read(s)
}

// parseNumPy reads versions 1 to 3 of the format. An array with one axis becomes a single column.
func parseNumPy(raw string) (array, error) {
	header, body, err := splitNumPy(raw)
	if err != nil {
		return array{}, err
	}
	kind, order, shape := npyType.FindStringSubmatch(header), npyOrder.FindStringSubmatch(header), npyShape.FindStringSubmatch(header)
	switch {
	case order == nil:
		return array{}, errors.New("the NumPy header is damaged")
	case kind == nil:
		return array{}, errors.New("the array must hold float32, float64 or integers; convert it with astype(float)")
	case shape == nil:
		return array{}, errors.New("the array must have one or two axes")
	case shape[2] == "":
		shape[2] = "1"
	}
	a := array{body: body, scalar: scalar.Type{Class: kind[2][0], Size: int(kind[2][1] - '0'), BigEndian: kind[1] == ">"}, columnMajor: order[1] == "True"}
	// A count that overflows comes back as the largest int, and fails below.
	a.rows, _ = strconv.Atoi(shape[1])
	a.columns, _ = strconv.Atoi(shape[2])
	if a.rows == 0 || a.columns == 0 {
		return array{}, errors.New("the array is empty")
	}
	if count := len(body) / a.scalar.Size; a.rows > count/a.columns || a.rows*a.columns*a.scalar.Size != len(body) {
		return array{}, fmt.Errorf("the header claims %.20s × %.20s numbers, but the file holds %d", shape[1], shape[2], count)
	}
	return a, nil
}

func splitNumPy(raw string) (header, body string, err error) {
	rest, ok := strings.CutPrefix(raw, npyMagic)
	if !ok {
		return "", "", errors.New("the file does not start as a NumPy array does")
	}
	cutShort := errors.New("the file is cut short in its header")
	if len(rest) < 6 {
		return "", "", cutShort
	}
	length := scalar.Type{Class: 'u', Size: 4}
	switch version := rest[0]; version {
	case 1:
		length.Size = 2
	case 2, 3:
	default:
		return "", "", fmt.Errorf("version %d of NumPy's format is not known", version)
	}
	size, rest := length.Bits(rest[2:]), rest[2+length.Size:]
	if size > uint64(len(rest)) {
		return "", "", cutShort
	}
	return rest[:min(size, 1<<16)], rest[size:], nil
}
