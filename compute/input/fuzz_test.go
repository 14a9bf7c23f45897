package input

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"torsionscope/compute/dataset"
)

func isFinite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// checkInvariants holds a reading to the contracts of package dataset.
func checkInvariants(t *testing.T, r *Reading) {
	t.Helper()
	d := r.Data
	require := func(ok bool, what string) {
		t.Helper()
		if !ok {
			t.Fatalf("%s: %s, rows %v, labels %q", what, summary(d), d.Rows, d.Labels)
		}
	}
	n := d.Len()
	if err := d.Validate(); err != nil {
		t.Fatal(err)
	}
	require(n > 0 && slices.Contains(Formats(), r.Format), "no vertices or no format")
	require(d.Rows == nil || len(d.Rows) == n && slices.IsSorted(d.Rows), "bad rows")
	require(d.Labels == nil || len(d.Labels) == n, "bad labels")
	switch {
	case d.Points != nil:
		require(len(d.Points.Coords) == n*d.Points.Dim && len(r.Used) == d.Points.Dim, "bad dimension")
		require(slices.Max(r.Used) < len(r.Columns), "bad columns")
		require(isFinite(slices.Min(d.Points.Coords)) && isFinite(slices.Max(d.Points.Coords)), "bad coordinate")
	case d.Matrix != nil:
		require(len(d.Matrix.Lower) == n*(n-1)/2 && (n == 1 || slices.Min(d.Matrix.Lower) >= 0), "bad distances")
	case d.Graph != nil:
		seen := make(map[[2]int32]bool)
		for _, e := range d.Graph.Edges {
			pair := [2]int32{e.U, e.V}
			require(0 <= e.U && e.U < e.V && int(e.V) < n && e.Length >= 0 && isFinite(e.Length) && !seen[pair], "bad edge")
			seen[pair] = true
		}
	default:
		require(isFiltration(d.Complex), "bad complex")
	}
}

func isFiltration(c *dataset.Complex) bool {
	values := make(map[string]float64)
	for _, s := range c.Simplices {
		values[fmt.Sprint(s.Vertices)] = s.Value
	}
	vertices := 0
	for _, s := range c.Simplices {
		v := s.Vertices
		if !isFinite(s.Value) || !slices.IsSorted(v) || len(slices.Compact(slices.Clone(v))) < len(v) || int(v[len(v)-1]) >= c.N {
			return false
		}
		if len(v) == 1 {
			vertices++
			continue
		}
		for k := range v {
			if value, ok := values[fmt.Sprint(slices.Concat(v[:k], v[k+1:]))]; !ok || value > s.Value {
				return false
			}
		}
	}
	return vertices == c.N && len(values) == len(c.Simplices)
}

// fuzz checks that whatever reads is valid and survives Write. Seeds are files in testdata, or else contents.
func fuzz(f *testing.F, format Format, seeds ...string) {
	for _, seed := range seeds {
		content, err := os.ReadFile(filepath.Join("testdata", seed))
		if err != nil {
			content = []byte(seed)
		}
		f.Add(content, "", uint8(0))
		f.Add(content, "2,1", uint8(1))
	}
	f.Fuzz(func(t *testing.T, content []byte, columns string, decimal uint8) {
		o := Options{Format: format, Columns: columns, Decimal: []string{"", "point", "comma"}[decimal%3], Memory: 4 << 20}
		r, err := read(string(content), o)
		if err != nil {
			return
		}
		checkInvariants(t, r)
		var again Options
		switch {
		case r.Data.Points != nil:
			again.Format = PointCloud
		case r.Data.Matrix != nil:
			again.Format = Distance
		case r.Data.Complex != nil:
			again.Format = Complex
		}
		bare := *r.Data
		bare.Axes, bare.Columns = nil, nil
		back, err := read(written(t, &bare), again)
		if err != nil || summary(back.Data) != summary(r.Data) {
			t.Fatalf("%s reads back as %v, %v", summary(r.Data), back, err)
		}
	})
}

func FuzzDetect(f *testing.F) {
	fuzz(f, Detect, "title-and-header.csv", "utf16.txt", ",a,b\na,0,1\nb,1,0\n", "a\nb,1\nc,2,3\n", "0,1,2\n0,5,6\n5,0,7\n6,7,0\n")
}

func FuzzPointCloud(f *testing.F) {
	fuzz(f, PointCloud, "decimal-comma.csv", "r-row-names.csv", "pandas-index.csv", "label-column.csv", "comments.txt")
}

func FuzzDistance(f *testing.F) {
	fuzz(f, Distance, ",a,b\na,0,1\nb,1,0\n", "0 inf 2\ninf 0 1\n2 1 0\n", "1,0,5,6\n2,5,0,7\n3,6,7,0\n")
}

func FuzzLowerDistance(f *testing.F) {
	fuzz(f, LowerDistance, "1,2,3", "a,0\nb,1,0\nc,2,3,0\n", "0 0\n1 0\n")
}

func FuzzUpperDistance(f *testing.F) {
	fuzz(f, UpperDistance, "1,2\n3\n", ",a,b,c\na,,1,2\nb,,,3\nc,,,\n", "0 1\n0 0\n")
}

func FuzzSparse(f *testing.F) { fuzz(f, Sparse, "i,j,d\n0,1,1\n1,0,1\n3,3,0\n2,1,inf\n") }

func FuzzDIPHA(f *testing.F) { fuzz(f, DIPHA, diphaFile(2, 0, 1, 1, 0)) }

func FuzzBinary(f *testing.F) { fuzz(f, Binary, "lower.bin") }

func FuzzOFF(f *testing.F) { fuzz(f, OFF, "faces.off", "dimension-on-own-line.off") }

func FuzzPLY(f *testing.F) {
	fuzz(f, PLY, "ascii.ply", "binary.ply",
		"ply\nformat binary_big_endian 1.0\nelement vertex 1\nproperty list char int v\nproperty char x\nend_header\n\x01abcde")
}

func FuzzNumPy(f *testing.F) {
	fuzz(f, NumPy, "fortran-order.npy", npyFile("|u1", "(2, 2)", "\x00\x05\x05\x00"))
}

func FuzzComplex(f *testing.F) {
	fuzz(f, Complex, "0 0 0\n0 1 0\n0 7 0\n1 0 1 1\n1 0 7 1\n1 1 7 1\n2 0 1 7 2\n")
}
