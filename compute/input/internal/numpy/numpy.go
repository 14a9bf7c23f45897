// Package numpy reads NumPy's .npy.
package numpy

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/scalar"
)

const magic = "\x93NUMPY"

var (
	npyType  = regexp.MustCompile(`['"]descr['"]\s*:\s*['"]([<>|=]?)(f[48]|[iu][1248]|b1)['"]`)
	npyOrder = regexp.MustCompile(`['"]fortran_order['"]\s*:\s*(True|False)`)
	npyShape = regexp.MustCompile(`['"]shape['"]\s*:\s*\(\s*(\d+)L?\s*(?:,\s*(?:(\d+)L?\s*,?\s*)?)?\)`)
)

// IsSigned goes by the magic word.
func IsSigned(raw string) bool { return strings.HasPrefix(raw, magic) }

// Read reads versions 1 to 3 of the format, with one or two axes. An array with one axis becomes a single column.
func Read(s *file.Source) (*file.Result, error) {
	header, body, err := splitNumPy(s.Raw)
	if err != nil {
		return nil, err
	}
	h, err := parseNumPyHeader(header)
	if err != nil {
		return nil, err
	}
	if count := len(body) / h.scalar.Size; h.rows > count/h.columns || h.rows*h.columns*h.scalar.Size != len(body) {
		return nil, fmt.Errorf("the header claims %d × %d numbers, but the file holds %d", h.rows, h.columns, count)
	}
	return grid.PackedArray(body, h.scalar, h.rows, h.columns, h.columnMajor).Read(s)
}

type npyHeader struct {
	scalar        scalar.Type
	rows, columns int
	columnMajor   bool
}

func parseNumPyHeader(header string) (h npyHeader, err error) {
	kind, order, shape := npyType.FindStringSubmatch(header), npyOrder.FindStringSubmatch(header), npyShape.FindStringSubmatch(header)
	switch {
	case order == nil:
		return h, errors.New("the NumPy header is damaged")
	case kind == nil:
		return h, errors.New("the array must hold float32, float64 or integers; convert it with astype(float)")
	case shape == nil:
		return h, errors.New("the array must have one or two axes")
	}
	h.scalar = scalar.Type{Class: kind[2][0], Size: int(kind[2][1] - '0'), BigEndian: kind[1] == ">"}
	if h.scalar.Class == 'b' {
		h.scalar.Class = 'u'
	}
	h.columnMajor = order[1] == "True"
	// A count that overflows comes back as the largest int, which no file holds.
	h.rows, _ = strconv.Atoi(shape[1])
	h.columns, _ = strconv.Atoi(cmp.Or(shape[2], "1"))
	if h.rows == 0 || h.columns == 0 {
		return h, errors.New("the array is empty")
	}
	return h, nil
}

func splitNumPy(raw string) (header, body string, err error) {
	rest, ok := strings.CutPrefix(raw, magic)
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

// Member describes an array of an archive by its start.
func Member(name, start string) file.Member {
	m := file.Member{Name: name}
	header, _, err := splitNumPy(start)
	if err != nil {
		return m
	}
	h, err := parseNumPyHeader(header)
	m.Minor = h.rows == 1 && h.columns == 1
	switch {
	case strings.Contains(header, "'<U") || strings.Contains(header, "'|S"):
		m.Unfit = file.IsText
	case strings.Contains(header, "'shape': ()"):
		m.Unfit = file.IsNumberAlone
	case err != nil:
		m.Unfit = "not of real numbers on one or two axes"
	}
	return m
}
