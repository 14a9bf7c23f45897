package input

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"torsionscope/compute/dataset"
)

func TestErrorsCarryTheirLine(t *testing.T) {
	for content, want := range map[string]int{
		"1,2\n3,4\n5,x\n6,7\n": 3, "1,2\n3,4\n\n5\n": 4, "0,1,2\n5,0,1\n2,1,0\n": 2, "x,y\n": 1, "a;b\n1,234;2\n": 2,
		"OFF 1 0 0\n1 2 x\n": 2, "0 0 0\n1 0 1 1\n": 2, "1\n2,3\n4,5,6\n7,8\n": 4, "1,2\n3,inf\n": 2, "0,-1\n-1,0\n": 1,
		"ply\nformat ascii 1.0\nnonsense\n": 3,
	} {
		_, err := read(content, Options{})
		e, ok := errors.AsType[*Error](err)
		if !ok || e.Line != want || !strings.Contains(err.Error(), fmt.Sprint("line ", want)) {
			t.Errorf("%q: got %#v, want line %d", content, err, want)
		}
	}
}

type panickyReader struct{}

func (panickyReader) Read([]byte) (int, error) { panic("out of range") }

func TestPanicBecomesAnError(t *testing.T) {
	if _, err := Read(t.Context(), panickyReader{}, "", Options{}, nil); err == nil || !strings.Contains(err.Error(), "out of range") {
		t.Errorf("got %v", err)
	}
}

// alternatives returns those of a reading or of its refusal.
func alternatives(r *Reading, err error) []Alternative {
	if e, ok := errors.AsType[*Error](err); ok {
		return e.Alternatives
	}
	if err != nil {
		return nil
	}
	return r.Alternatives
}

func TestFirstAlternativeReadsAsItSays(t *testing.T) {
	for content, want := range map[string]string{
		"1,2\n3,\n5,6\n":        "points 2 [1 2 5 6]",
		"1 2\n3\n5 6\n7 8\n":    "points 2 [1 2 5 6 7 8]",
		"1 2\n2 3\n":            unitPath,
		"0,1,0\n1,0,1\n0,1,0\n": "graph 3 [{0 1 1} {1 2 1}]",
		"a,b,1.5\nb,c,2\n":      "points 1 [1.5 2]",
		"1,234;2\n":             "points 2 [1.234 2]",
		"0,1,2\n5,0,1\n2,1,0\n": "matrix 3 [5 2 1]",
		"0 2 0.5\n1 2 1\n":      "graph 3 [{0 2 0.5} {1 2 1}]",
		"9 8 7 6 5 4 3 2\n":     "points 1 [9 8 7 6 5 4 3 2]",
	} {
		offered := alternatives(read(content, Options{Memory: 1 << 20}))
		if len(offered) == 0 || offered[0].Label == "" || offered[0].Options.Memory != 1<<20 {
			t.Errorf("%q: got %v", content, offered)
			continue
		}
		if r, err := read(content, offered[0].Options); err != nil || summary(r.Data) != want {
			t.Errorf("%q: %s gives %v, %v", content, offered[0].Label, r, err)
		}
	}
}

func describe(d *dataset.Data) string {
	return fmt.Sprint(summary(d), " ", d.Rows, d.Labels, d.Axes, d.Columns)
}

func TestOtherColumns(t *testing.T) {
	const table = "id,x,kind,,y,w,note\n7,1,a,,2,NA,p\n8,,b,,4,5,q\n9,5,c,,6,7,3\n10,7,d,,8,9,r\n"
	for _, c := range []struct {
		content string
		options Options
		want    string
	}{
		{table, Options{Columns: "y"}, "points 1 [2 4 6 8] [2 3 4 5] [a b c d] [y] " +
			"[{id [7 8 9 10] []} {x [1 NaN 5 7] []} {kind [] [a b c d]} {w [NaN 5 7 9] []} {note [] [p q 3 r]}]"},
		{table, Options{Columns: "x,y", SkipIncomplete: true}, "points 2 [1 2 5 6 7 8] [2 4 5] [a c d] [x y] " +
			"[{id [7 9 10] []} {kind [] [a c d]} {w [NaN 7 9] []} {note [] [p 3 r]}]"},
		{"1,2\n3,4\n", Options{}, "points 2 [1 2 3 4] [1 2] [] [] []"},
		{"1,2\n3,4\n", Options{Columns: "2"}, "points 1 [2 4] [1 2] [] [column 2] [{column 1 [1 3] []}]"},
		{npyFile("<f8", "(3,)", float64s(1, math.NaN(), 3)), Options{SkipIncomplete: true}, "points 1 [1 3] [1 3] [] [] []"},
		{npyFile("|u1", "(2, 3)", "\x01\x02\x03\x04\x05\x06"), Options{Transpose: true}, "points 2 [1 4 2 5 3 6] [] [] [] []"},
		{"ply\nformat ascii 1.0\nelement vertex 1\nproperty float x\nproperty uchar red\nend_header\n1 9\n", Options{},
			"points 1 [1] [] [] [x] [{red [9] []}]"},
		{"gene,p,q,r\nkind,a,a,b\ng,1,2,3\nh,4,,6\nk,7,8,9\n", Options{Transpose: true, Columns: "g,h", SkipIncomplete: true},
			"points 2 [1 4 3 6] [2 4] [p r] [g h] [{k [7 9] []} {gene [] [p r]} {kind [] [a b]}]"},
	} {
		r, err := read(c.content, c.options)
		if err != nil {
			t.Errorf("%q: %v", c.content, err)
		} else if got := describe(r.Data); got != c.want {
			t.Errorf("%q:\ngot  %s\nwant %s", c.content, got, c.want)
		}
	}
}

func TestSkipIncomplete(t *testing.T) {
	skip := Options{SkipIncomplete: true}
	run(t, []example{
		{name: "offered", content: "1,2\nNA,3\n4,5\n", refusal: "--skip-incomplete"},
		{name: "counted", content: "1.5,2\nNA,3\n1,\n-3,4.25\n", options: skip, want: twoPoints, note: "2 incomplete rows"},
		{name: "a typo is not missing", content: "1,2\n3,x\n4,5\n", options: skip, refusal: "line 2"},
		{name: "nothing left", content: "x,y,z\n1,,2\n3,4,\n", options: skip, refusal: "every row"},
		{name: "a matrix does not become points", content: "0,1,2\n1,0,NA\n2,3,0\n", options: skip, refusal: "a distance is missing"},
		{name: "nor does one with a short row", content: "0,1,2,3\n1,0,4\n2,4,0,5\n3,4,5,0\n", options: skip, refusal: "line 2"},
	})
}

func TestWriteColumnsReadsBack(t *testing.T) {
	d := &dataset.Data{
		Points: &dataset.Points{Dim: 2, Coords: []float64{0, 1, 3, 4, 5, 7}}, Axes: []string{"id", "2"},
		Columns: []dataset.Column{{Name: "part", Texts: []string{"Klein bottle", `a, "b"`, "#3"}}},
	}
	r, err := read(written(t, d), Options{})
	if err != nil || summary(r.Data) != summary(d) || fmt.Sprint(r.Data.Columns) != fmt.Sprint(d.Columns) {
		t.Errorf("%q reads back as %v, %v", written(t, d), r, err)
	}
}
