package input

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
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
	case d.Complex != nil:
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
		o.SkipIncomplete, o.Transpose = decimal&4 != 0, decimal&24 == 24
		r, err := read(string(content), o)
		requireNoPanic(t, err)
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
	fuzz(f, Detect, "title-and-header.csv", "utf16.txt", ",a,b\na,0,1\nb,1,0\n", "a\nb,1\nc,2,3\n", "0,1,2\n0,5,6\n5,0,7\n6,7,0\n",
		"4 3\n1 2\n2 3\n3 1\n", "a b 1\nb c 2\n", "phi1,Phi,phi2,Phase\n1,2,3,1\n4,5,6,2\n", "2\n2\n2\n1\n1\n1\n1\n")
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
	fuzz(f, PLY, "ascii.ply", "binary.ply", plySquare+"4 0 1 2 3\n",
		"ply\nformat binary_big_endian 1.0\nelement vertex 1\nproperty list char int v\nproperty char x\nend_header\n\x01abcde")
}

func FuzzNumPy(f *testing.F) {
	fuzz(f, NumPy, "fortran-order.npy", npyFile("|u1", "(2, 2)", "\x00\x05\x05\x00"))
}

func FuzzComplex(f *testing.F) {
	fuzz(f, Complex, "0 0 0\n0 1 0\n0 7 0\n1 0 1 1\n1 0 7 1\n1 1 7 1\n2 0 1 7 2\n")
}

func FuzzFacets(f *testing.F) {
	fuzz(f, Facets, "1 2 3\n3 4\n", "a,b\nb,c,d\n", "x:=[[1..3],[2,\\\n4]];", "{0 1}\n{1 2}\n", `{"FACETS": [[0,1],{"cols":2}]}`,
		"S([((0,1),'a'),('a',\"b\")])")
}

func FuzzLists(f *testing.F) {
	fuzz(f, Detect, "[[1,2,3],[3,4]]", "a=[[0.5,1],[2,3]]\n", "T\n(1,2)\n(2,3)\n", `{"a": {"facets": [[1]]}, "b": [1, 2]}`,
		"D = c {a*b, b*c}", "m_#1=[1 2; 2 3]", "[set({np.int64(1), 2})]")
}

func FuzzOBJ(f *testing.F) {
	fuzz(f, OBJ, "v 0 0 0\nv 1 0 0 1\nv 0 1 0\nv 1 1 1\nf 1/1 2//2 \\\n -2 4\nf 1 3 2 4\nf 1 2 1 3 4\n")
}

func FuzzSTL(f *testing.F) { fuzz(f, STL, textSTL, binarySTL(0, 0, 0, 1, 0, 0, 0, 1, 0)) }

func FuzzEdges(f *testing.F) {
	fuzz(f, Edges, "source,target,weight\na,b,1\nb,a,1\n", "u v\n1 2\n2 5\n", "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n")
}

func FuzzAdjacency(f *testing.F) { fuzz(f, Adjacency, "0,1,0\n0,0,2\n0,0,1\n", "1\n0,1\n") }

func FuzzMatrixMarket(f *testing.F) {
	fuzz(f, MatrixMarket, banner+"coordinate real general\n3 3 2\n2 1 0.5\n1 2 0.5\n", banner+"array real symmetric\n2 2\n0\n5\n0\n")
}

func FuzzPHYLIP(f *testing.F) {
	fuzz(f, PHYLIP, "3\na 0 1\n 2\nb 1 0 3\nc 2 3 0\n", "3\nTaxon 1\nTaxon 2   1\nChimpanzee2.0 3\n")
}

func FuzzRDist(f *testing.F) { fuzz(f, RDist, wrappedDist, "  a b\na 0\nb 1 0\n") }

func FuzzXYZ(f *testing.F) {
	fuzz(f, XYZ, water, water+water, extendedXYZ, "2\n1 2 3 4\n5 6 7 8\nTotal 6 8 10\n")
}

func FuzzDiagram(f *testing.F) {
	fuzz(f, Diagram, "dim,birth,death\n0,1,inf\n", "# birth death\n1 2\n", "1 0 2\n", ripserBars, gudhiBars)
}

func FuzzMATLAB(f *testing.F) {
	fuzz(f, MATLAB, matFile(matPoints("a")), matFile(matCompressed(matPoints("a"))), matFile(matStruct("s", "A", matSparse(""))), matLevel4,
		words(2, 2, 3, 0, 2)+"S\x00"+float64s(2, 3, 1, 3, 0.5, 0))
}

func FuzzContainers(f *testing.F) {
	fuzz(f, Detect, gzipped("1,2\n3,4\n"), bzipped, zipped("a.npy", npyFile("|u1", "(1, 2)", "ab")), zipped("a.csv", "1,2\n"))
}

func FuzzOctave(f *testing.F) { fuzz(f, Detect, octave+octavePoints, octave+octaveSparse) }

func FuzzPrinted(f *testing.F) {
	fuzz(f, Detect, "  a b\na   1\nb 1\nc 2 3\n  c\na 2\nb 3\nc\n", "    x\n1 1.5\n2  -3\n     y\n1    2\n2 4.25\n")
}

func FuzzNetworkX(f *testing.F) {
	fuzz(f, Detect, "a b {'n': 1, 'weight': 0.5}\nb c {'weight': 2}\n", "(0, 0),(0, 1),{}\n")
}

func FuzzCorrelation(f *testing.F) {
	fuzz(f, Correlation, "1,0.5\n0.5,1\n", "a 1\nb -0.5 1\nc 0 0.25 1\n")
}

func FuzzCells(f *testing.F) {
	fuzz(f, Cells, projectiveCells, "0 0\n0 1 # a\n1 2 0 -1 1 99999999999999999999\n")
}

func FuzzScan(f *testing.F) { fuzz(f, Scan, edaxScan, oxfordScan) }

// FuzzWorkbook varies a sheet, since a changed byte of the archive only breaks its checksum.
func FuzzWorkbook(f *testing.F) {
	f.Add(`<row r="1"><c r="A1"><v>1.5</v></c><c r="C1" t="inlineStr"><is><t>a</t></is></c></row><row><c t="b"><v>1</v></c></row>`)
	f.Add(`<col min="1" max="2" hidden="1"/><row><c t="s"><v>0</v></c><c s="1"><v>7</v></c><c><f>A1</f><v>2</v></c></row><row><c r="C2"><v>3</v></c></row><mergeCell ref="A1:A2"/>`)
	f.Fuzz(func(t *testing.T, rows string) {
		r, err := read(workbookFile("<si><t>a</t></si>", rows), Options{Memory: 4 << 20})
		requireNoPanic(t, err)
		if err == nil {
			checkInvariants(t, r)
		}
	})
}

// requireNoPanic sees through the recovery in Read.
func requireNoPanic(t *testing.T, err error) {
	t.Helper()
	if err != nil && strings.HasPrefix(err.Error(), "internal error") {
		t.Fatal(err)
	}
}
