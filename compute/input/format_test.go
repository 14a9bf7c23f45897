package input

import (
	"encoding/binary"
	"fmt"
	"math"
	"strings"
	"testing"

	"codeberg.org/sbinet/npyio"
	"gonum.org/v1/gonum/mat"
)

func npyFile(kind, shape, body string) string {
	header := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': %s, }\n", kind, shape)
	return "\x93NUMPY" + "\x01\x00" + string([]byte{byte(len(header)), 0}) + header + body
}

func float64s(values ...float64) string {
	var raw []byte
	for _, value := range values {
		raw = binary.LittleEndian.AppendUint64(raw, math.Float64bits(value))
	}
	return string(raw)
}

func diphaFile(n uint64, values ...float64) string {
	var raw []byte
	for _, word := range []uint64{8067171840, 7, n} {
		raw = binary.LittleEndian.AppendUint64(raw, word)
	}
	return string(raw) + float64s(values...)
}

func TestNumPy(t *testing.T) {
	var peer strings.Builder
	if err := npyio.Write(&peer, mat.NewDense(2, 2, []float64{1.5, 2, -3, 4.25})); err != nil {
		t.Fatal(err)
	}
	square := npyFile("|u1", "(2, 2)", "\x00\x05\x05\x00")
	run(t, []example{
		{name: "from npyio", content: peer.String(), want: twoPoints},
		{name: "columns", content: peer.String(), options: Options{Columns: "2"}, want: "points 1 [2 4.25]"},
		{name: "big-endian", content: npyFile(">i2", "(1, 2)", "\xff\xfe\x01\x00"), want: "points 2 [-2 256]"},
		{name: "matrix", content: square, want: "matrix 2 [5]"},
		{name: "matrix as points", content: square, options: Options{Format: PointCloud}, want: "points 2 [0 5 5 0]"},
		{name: "asymmetric", content: npyFile("|u1", "(2, 2)", "\x00\x05\x06\x00"), refusal: "row 2, column 1"},
		{name: "pdist", content: npyFile("<f8", "(6,)", float64s(1, 2, 3, 4, 5, 6)), options: Options{Format: UpperDistance}, want: fourPoints},
		{name: "nan", content: npyFile("<f8", "(2,)", float64s(1, math.NaN())), refusal: "row 2, column 1"},
		{name: "objects", content: npyFile("|O", "(1,)", "x"), refusal: "astype"},
		{name: "three axes", content: npyFile("|u1", "(1, 1, 1)", "x"), refusal: "axes"},
		{name: "cut short", content: square[:len(square)-1], refusal: "holds 3"},
	})
}

func TestDIPHAAndBinary(t *testing.T) {
	binary := Options{Format: Binary}
	run(t, []example{
		{name: "dipha", content: diphaFile(2, 0, 1.5, 1.5, 0), want: "matrix 2 [1.5]"},
		{name: "dipha cut short", content: diphaFile(2, 0, 1.5, 1.5), refusal: "3 distances"},
		{name: "dipha asymmetric", content: diphaFile(2, 0, 1, 2, 0), refusal: "symmetric"},
		{name: "binary", content: "\x00\x00\xc0\x3f", options: binary, want: "matrix 2 [1.5]"},
		{name: "binary negative", content: "\x00\x00\xc0\xbf", options: binary, refusal: "negative"},
		{name: "binary cut short", content: "\x00\x00\xc0", options: binary, refusal: "3 bytes"},
		{name: "text as binary", content: "1.5,2.5,3.5\n", options: binary, refusal: "text"},
	})
}

func TestOFF(t *testing.T) {
	run(t, []example{
		{name: "nOFF", content: "# made up\nnOFF\n2 2 0 0\n1.5 2\n-3 4.25\n", want: twoPoints},
		{name: "joined count", content: "OFF1 0 0\n1 2 3\n", want: "points 3 [1 2 3]"},
		{name: "colours", content: "COFF 1 0 0\n1 2 3 255 0 0 255\n", want: "points 3 [1 2 3]", note: "colours"},
		{name: "columns", content: "OFF 1 0 0\n1 2 3\n", options: Options{Columns: "3,1"}, want: "points 2 [3 1]"},
		{name: "undeclared dimension", content: "OFF 1 0 0\n1 2 3 4\n", refusal: "--columns"},
		{name: "count too small", content: "OFF 1 0 0\n1 2 3\n4 5 6\n", refusal: "line 3"},
		{name: "count too large", content: "OFF 2 1 0\n1 2 3\n3 0 0 0\n", refusal: "line 3"},
		{name: "typo", content: "OFF 1 0 0\n1 2 x\n", refusal: "line 2, column 3"},
	})
}

func TestPLY(t *testing.T) {
	const elements = "element face 1\nproperty list uchar short v\nelement vertex 1\nproperty short x\nproperty uchar red\nproperty short y\nend_header\n"
	const ascii, bigEndian = "ply\nformat ascii 1.0\n" + elements, "ply\nformat binary_big_endian 1.0\n" + elements
	run(t, []example{
		{name: "text", content: ascii + "2 0 0\n-2 9 3\n", want: "points 2 [-2 3]"},
		{name: "resaved", content: "\uFEFF" + strings.ReplaceAll(ascii+"0\n-2 9 3\n", "\n", "\r\n"), want: "points 2 [-2 3]"},
		{name: "binary", content: bigEndian + "\x01\x00\x00\xff\xfe\x09\x00\x03", want: "points 2 [-2 3]"},
		{name: "columns", content: ascii + "0\n-2 9 3\n", options: Options{Columns: "RED"}, want: "points 1 [9]"},
		{name: "cut short", content: bigEndian + "\x01\x00\x00\xff\xfe\x09\x00", refusal: "cut short"},
		{name: "short line", content: ascii + "0\n-2 9\n", refusal: "line 11"},
		{name: "count too small", content: ascii + "0\n-2 9 3\n1 1 1\n", refusal: "goes on"},
	})
}

func TestComplex(t *testing.T) {
	complex := Options{Format: Complex}
	run(t, []example{
		{name: "gaps", content: "1 900000000000 5 2\n0 900000000000 -1\n0 5 0\n", want: "complex 2 [{[0 1] 2} {[1] -1} {[0] 0}]"},
		{name: "repeat", content: "0 1 0\n0 1 0\n", options: complex, want: "facets 1 1 [[0]]", note: "repeated"},
		{name: "two values", content: "0 1 0\n0 1 2\n", options: complex, refusal: "line 2"},
		{name: "missing face", content: "0 0 0\n1 0 1 1\n", options: complex, refusal: "line 2: the face [1]"},
		{name: "late face", content: "0 0 0\n0 1 5\n1 0 1 1\n", options: complex, refusal: "line 3"},
		{name: "vertex twice", content: "0 0 0\n1 0 0 1\n", options: complex, refusal: "line 2"},
		{name: "wrong length", content: "0 0 0\n2 0 1 1\n", options: complex, refusal: "line 2"},
		{name: "infinite", content: "0 0 inf\n", options: complex, refusal: "line 1, column 3"},
	})
}
