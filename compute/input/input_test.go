package input

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/graph"
)

func read(content string, o Options) (*Reading, error) {
	return Read(context.Background(), strings.NewReader(content), "", o, nil)
}

// An example is a file and either its data, as summary prints it, or a part of its error.
type example struct {
	name, content string
	file          string // the name of the file
	options       Options
	want          string
	note, silent  string // parts of notes that must and must not be there
	labels        string // the rows and the labels
	refusal       string
}

func summary(d *dataset.Data) string {
	switch {
	case d.Points != nil:
		return fmt.Sprint("points ", d.Points.Dim, " ", d.Points.Coords)
	case d.Matrix != nil:
		return fmt.Sprint("matrix ", d.Matrix.N, " ", d.Matrix.Lower)
	case d.Graph != nil:
		return fmt.Sprint("graph ", d.Graph.N, " ", d.Graph.Edges)
	case d.Chains != nil:
		return fmt.Sprint("cells ", d.Chains.Cells)
	}
	if !slices.ContainsFunc(d.Complex.Simplices, func(s dataset.Simplex) bool { return s.Value != 0 }) {
		return fmt.Sprint("facets ", d.Complex.N, " ", len(d.Complex.Simplices), " ", slices.SortedFunc(slices.Values(faces.Maximal(d.Complex.Simplices)), slices.Compare))
	}
	return fmt.Sprint("complex ", d.Complex.N, " ", d.Complex.Simplices)
}

func run(t *testing.T, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			r, err := Read(t.Context(), strings.NewReader(e.content), e.file, e.options, nil)
			switch {
			case err != nil && (e.refusal == "" || !strings.Contains(err.Error(), e.refusal)):
				t.Fatalf("got the error %q, want %q", err, e.want+e.refusal)
			case err != nil:
				return
			case summary(r.Data) != e.want:
				t.Errorf("got %s (%s), want %s", summary(r.Data), r, e.want+e.refusal)
			case e.silent != "" && strings.Contains(r.String(), e.silent):
				t.Errorf("%q has the note %q", r, e.silent)
			case e.labels != "" && fmt.Sprint(r.Data.Rows, r.Data.Labels) != e.labels:
				t.Errorf("the rows and labels are %v %v, want %s", r.Data.Rows, r.Data.Labels, e.labels)
			case !strings.Contains(r.String(), e.note):
				t.Errorf("%q lacks the note %q", r, e.note)
			}
			checkInvariants(t, r)
		})
	}
}

func readFile(t *testing.T, name string, format Format) *Reading {
	t.Helper()
	file, err := os.Open(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	r, err := Read(t.Context(), file, name, Options{Format: format}, nil)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	checkInvariants(t, r)
	return r
}

var heptagon = [][2]float64{{1.5, 0.25}, {1.25, 1.5}, {-0.25, 2.25}, {-1.5, 1.25}, {-1.75, -0.5}, {-0.5, -1.5}, {1.25, -1.25}}

func TestFilesOfPoints(t *testing.T) {
	for name, dim := range map[string]int{
		"ascii.ply": 3, "binary.ply": 3, "faces.off": 3, "dimension-on-own-line.off": 2, "fortran-order.npy": 2,
		"bom-crlf.csv": 2, "comments.txt": 2, "decimal-comma.csv": 2, "label-column.csv": 2, "old-mac.csv": 2,
		"pandas-index.csv": 2, "r-row-names.csv": 2, "title-and-header.csv": 2, "unicode-minus.csv": 2, "utf16.txt": 2,
	} {
		var want []float64
		for _, p := range heptagon {
			want = append(want, []float64{p[0], p[1], 0}[:dim]...)
		}
		if got := readFile(t, name, Detect).Data; got.Points == nil || got.Points.Dim != dim || !slices.Equal(got.Points.Coords, want) {
			t.Errorf("%s: got %s", name, summary(got))
		}
	}
}

func TestFilesOfDistances(t *testing.T) {
	for name, format := range map[string]Format{
		"square-matrix.csv": Detect, "labelled-matrix.csv": Detect, "lower.csv": Detect, "lower-with-diagonal.csv": Detect,
		"upper.csv": Detect, "lower-on-one-line.csv": LowerDistance, "lower.bin": "BINARY", "sparse.txt": Sparse,
	} {
		d := readFile(t, name, format).Data
		got := make(map[[2]int]float64)
		if d.Graph != nil {
			for _, e := range d.Graph.Edges {
				got[[2]int{int(e.V), int(e.U)}] = e.Length
			}
		}
		for i, p := range heptagon {
			for j, q := range heptagon[:i] {
				if d.Matrix != nil {
					got[[2]int{i, j}] = d.Matrix.At(i, j)
				}
				if want := math.Hypot(p[0]-q[0], p[1]-q[1]); math.Abs(got[[2]int{i, j}]-want) > 1e-6 {
					t.Errorf("%s: d(%d, %d) = %v, want %v", name, i, j, got[[2]int{i, j}], want)
				}
			}
		}
	}
}

func TestReadingDescribesTable(t *testing.T) {
	r, err := read("# iris\nx,species,y\n1,\"a \"\"b\"\"\",2\n\n3,c,4\n", Options{})
	if err != nil {
		t.Fatal(err)
	}
	got := fmt.Sprintf("%s|%s|%q|%v|%v|%q", r, r.Format, r.Columns, r.Used, r.Data.Rows, r.Data.Labels)
	want := "2 points in ℝ²; header skipped; 1 comment line skipped; column 'species' used as labels" +
		`|point-cloud|["x" "species" "y"]|[0 2]|[3 5]|["a \"b\"" "c"]`
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestRowsAndLabels(t *testing.T) {
	for content, want := range map[string]string{
		"\n1\n2,3\n":                            "lower-distance [1 2 3] []",
		"1,2,3\n4,5\n6\n":                       "upper-distance [1 2 3 4] []",
		",a,b,c\na\nb,1\nc,2,3\n":               "lower-distance [2 3 4] [a b c]",
		"a,b\n0,1\n1,0\n":                       "distance [2 3] [a b]",
		"0 90 0\n0 7 0\n1 90 7 1\n":             "complex [7 90] []",
		"2 2 0 " + graph.SparseSignature + "\n": "sparse [0 1 2] []",
		"OFF\n2 0 0\n0 0 0\n1 1 1\n":            "off [] []",
		"1,2,\"a\nb\"\n3,4,c\n":                 "point-cloud [1 3] [a b c]",
		"a,,1,2,3\nb,,,4,5\nc,,,,6\nd,,,,":      "upper-distance [1 2 3 4] [a b c d]",
	} {
		r, err := read(content, Options{})
		if err != nil {
			t.Errorf("%q: %v", content, err)
		} else if got := fmt.Sprint(r.Format, " ", r.Data.Rows, r.Data.Labels); got != want {
			t.Errorf("%q: got %s, want %s", content, got, want)
		}
	}
}

func TestExtensionInAnyCase(t *testing.T) {
	r, err := Read(t.Context(), strings.NewReader("1 2 3"), "dir/A.Lower_Distance_Matrix", Options{}, nil)
	if err != nil || summary(r.Data) != "matrix 3 [1 2 3]" || r.Format != LowerDistance {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestOptionsAndForeignFiles(t *testing.T) {
	run(t, []example{
		{name: "unknown format", content: "1", options: Options{Format: "csv"}, refusal: "point-cloud, distance, lower-distance"},
		{name: "unknown decimal", content: "1", options: Options{Decimal: "dot"}, refusal: "point or comma"},
		{name: "empty", refusal: "empty"},
		{name: "only a mark", content: "\uFEFF\r\n", refusal: "empty"},
		{name: "only comments", content: "# a\n", refusal: "empty"},
		{name: "workbook", content: "PK\x03\x04abc", refusal: ".xlsx"},
		{name: "floats", content: "\x00\x00\x80\x3f\x00\x00\x00\x40\x00\x00\x40\x40", refusal: "--format binary"},
		{name: "signature against flag", content: "OFF\n1 0 0\n1 2 3\n", options: Options{Format: Distance}, refusal: "--format off"},
	})
}

func cloud(n, dim int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var b strings.Builder
	for range n {
		for range dim - 1 {
			fmt.Fprintf(&b, "%.6f,", random.NormFloat64())
		}
		fmt.Fprintf(&b, "%.6f\n", random.NormFloat64())
	}
	return b.String()
}

func allocated(f func()) (bytes, count uint64) {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc, after.Mallocs - before.Mallocs
}

func TestBudget(t *testing.T) {
	content := cloud(50_000, 5)
	for _, budget := range []int64{1 << 20, 4 << 20, 8 << 20} {
		var err error
		bytes, count := allocated(func() { _, err = read(content, Options{Memory: budget}) })
		if fits := budget == 8<<20; fits != (err == nil) || !fits && !strings.Contains(err.Error(), "--memory") {
			t.Errorf("budget %d: %v", budget, err)
		}
		if bytes > uint64(budget) || count > 25_000 {
			t.Errorf("budget %d: %d bytes in %d allocations", budget, bytes, count)
		}
	}
}

func TestAnArrayOfDistancesIsNotCopied(t *testing.T) {
	const n = 400
	values := make([]float64, n*n)
	for k := range values {
		values[k] = math.Abs(math.Sqrt(float64(k/n)) - math.Sqrt(float64(k%n)))
	}
	content := npyFile("<f8", fmt.Sprintf("(%d, %d)", n, n), float64s(values...))
	r, err := read(content, Options{Memory: 2 * int64(len(content))})
	if err != nil || r.Data.Matrix.Lower[len(r.Data.Matrix.Lower)-1] != values[n*n-2] {
		t.Errorf("within twice its size: %v", err)
	}
}

func TestHugeClaimsAllocateNothing(t *testing.T) {
	for _, content := range []string{
		"OFF\n2000000000 0 0\n0 0 0\n",
		"nOFF\n2000000000 1 0 0\n0 0 0\n",
		"ply\nformat binary_big_endian 1.0\nelement vertex 2000000000\nproperty float x\nend_header\nabcd",
		"ply\nformat ascii 1.0\nelement vertex 2000000000\nproperty float x\nend_header\n1\n",
		npyFile("<f8", "(2000000000, 2000000000)", "12345678"),
		diphaFile(2000000000, 0),
		"0 0 0 " + graph.SparseSignature + "\n0 2000000000 1\n",
	} {
		var err error
		bytes, _ := allocated(func() { _, err = read(content, Options{}) })
		if err == nil || !strings.Contains(err.Error(), "2000000000") || bytes > 1<<20 {
			t.Errorf("%q: %d bytes, %v", content, bytes, err)
		}
	}
}

func TestStreamAndProgress(t *testing.T) {
	var reports []float64
	stream := iotest.DataErrReader(strings.NewReader(cloud(20_000, 3)))
	r, err := Read(t.Context(), stream, "", Options{}, func(_ string, done float64) { reports = append(reports, done) })
	if err != nil || r.Data.Len() != 20_000 || !slices.IsSorted(reports) || reports[len(reports)-1] != 1 {
		t.Errorf("got %v, %v, %v", r, err, reports)
	}
	broken := io.MultiReader(strings.NewReader("1,2\n"), iotest.ErrReader(io.ErrUnexpectedEOF))
	if _, err := Read(t.Context(), broken, "", Options{}, nil); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("got %v", err)
	}
}

func TestCancelWhileBlocked(t *testing.T) {
	blocked, writer := io.Pipe()
	defer writer.Close()
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Millisecond)
	defer cancel()
	if _, err := Read(ctx, blocked, "", Options{}, nil); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func benchmarkRead(b *testing.B, content string) {
	b.SetBytes(int64(len(content)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := read(content, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkPoints(b *testing.B) { benchmarkRead(b, cloud(900_000, 5)) }

func BenchmarkMatrix(b *testing.B) {
	m := &dataset.Matrix{N: 400}
	for k := range m.N * (m.N - 1) / 2 {
		m.Lower = append(m.Lower, math.Sqrt(float64(k)))
	}
	benchmarkRead(b, written(b, &dataset.Data{Matrix: m}))
}
