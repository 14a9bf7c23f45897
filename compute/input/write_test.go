package input

import (
	"bytes"
	"io"
	"math"
	"strings"
	"testing"

	"torsionscope/compute/dataset"
)

func written(t testing.TB, d *dataset.Data) string {
	t.Helper()
	var b strings.Builder
	if err := WriteReadable(&b, d); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestWriteReadsBack(t *testing.T) {
	points := func(coords ...float64) *dataset.Data {
		return &dataset.Data{Points: &dataset.Points{Dim: 2, Coords: coords}}
	}
	for want, d := range map[string]*dataset.Data{
		"0.3333333333333333,5e-324\n": points(1.0/3, 5e-324),
		"0,1.0\n0.5,0.25\n":           points(0, 1, 0.5, 0.25),
		"-0.0,5\n":                    points(math.Copysign(0, -1), 5),
		"0,1,inf\n1,0,0\ninf,0,0\n":   {Matrix: &dataset.Matrix{N: 3, Lower: []float64{1, math.Inf(1), 0}}},
		"4 4 0 # sparse distance matrix\n0 2 0.1\n": {
			Graph: &dataset.Graph{N: 5, Edges: []dataset.Edge{{U: 0, V: 2, Length: 0.1}}}},
		"0 0 0\n0 1 0.5\n1 0 1 2\n": {Complex: &dataset.Complex{N: 2, Simplices: []dataset.Simplex{
			{Vertices: []int32{0}}, {Vertices: []int32{1}, Value: 0.5}, {Vertices: []int32{0, 1}, Value: 2}}}},
	} {
		if got := written(t, d); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		if r, err := read(want, Options{}); err != nil || summary(r.Data) != summary(d) {
			t.Errorf("%q reads back as %v, %v", want, r, err)
		}
	}
}

func TestWriteReportsFailure(t *testing.T) {
	reader, writer := io.Pipe()
	reader.Close()
	if err := Write(writer, &dataset.Data{Matrix: &dataset.Matrix{N: 1}}); err != io.ErrClosedPipe {
		t.Errorf("got %v", err)
	}
	if Write(io.Discard, &dataset.Data{}) == nil {
		t.Error("no data was written without an error")
	}
}

func TestWriteGivesBareNumbers(t *testing.T) {
	for want, d := range map[string]*dataset.Data{
		"0.5,2\n": {Points: &dataset.Points{Dim: 2, Coords: []float64{0.5, 2}}, Axes: []string{"x", "y"}, Columns: []dataset.Column{{Name: "kind", Texts: []string{"a"}}}},
		"0 0 0\n": {Complex: &dataset.Complex{N: 1, Simplices: []dataset.Simplex{{Vertices: []int32{0}}}}},
	} {
		var got bytes.Buffer
		if err := Write(&got, d); err != nil || got.String() != want {
			t.Errorf("got %q, %v, want %q", &got, err, want)
		}
	}
}
