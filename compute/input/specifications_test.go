package input

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"
)

const (
	projectiveCells = "0 0\n1 0\n2 0 1 2\n"
	extendedXYZ     = "2\nenergy=1 Properties=id:I:1:pos:R:2:species:S:1:fixed:L:1\n1 1.5 2 O T\n2 -3 4.25 H F\n"
	ripserBars      = "value range: [0.1,1]\npersistence intervals in dim 0:\n [0, )\npersistence intervals in dim 1:\n [0.2,0.9):  {[1,0] (0.2)}\n"
	gudhiBars       = ">>> tree.persistence()\n[(0, (0.0, inf)),\n (1, (0.2, 0.9))]\n"
)

func TestOtherProgramsSpellings(t *testing.T) {
	const general = banner + "coordinate real general\n"
	points, adjacency, edges := Options{Format: PointCloud}, Options{Format: Adjacency}, Options{Format: Edges}
	mats := zipped("a.mat", matFile(matPoints("P")), "b.mat", matFile(matSparse("S"), matPoints("Q")), "README.txt", "a")
	run(t, []example{
		{name: "extended XYZ", content: extendedXYZ, want: twoPoints, labels: "[3 4] [O H]"},
		{name: "properties in quotes", content: "1\nproperties=\"forces:R:3:pos:R:3\"\n9 9 9 1 2 3\n", want: "points 3 [1 2 3]"},
		{name: "properties too many", content: "1\nProperties=pos:R:3:q:R:1\n1 2 3\n", refusal: "line 2"},
		{name: "MATLAB's lines", content: "P = [1.5, 2 % a\n -3, 4.25];", want: twoPoints},
		{name: "MATLAB's mixed rows", content: "F = [\n1 2 ...\n 3;\n3 4\n];", want: kite},
		{name: "MATLAB's rows that end in commas", content: "P = [1.5, 2,\n -3, 4.25,\n];", want: twoPoints},
		{name: "Python's wrapped list", content: "[1, 2,\n 3]\n", want: "facets 3 7 [[0 1 2]]"},
		{name: "a number in a later name", content: "4\na         0 1 2\n 3\nb         1 0 4\n 5\nc         2 4 0\n 6\nPongo 2   3 5 6\n 0\n", want: fourPoints},
		{name: "facets under a count of vertices", content: "4\n0 1 2\n1 2 3\n", options: Options{Format: Facets}, want: "facets 5 12 [[0 1 2] [1 2 3] [4]]", note: "line 1 read as a facet"},
		{name: "facets under column numbers", content: "0,1\n1,2\n2,3\n", options: Options{Format: Facets}, want: "facets 4 7 [[0 1] [1 2] [2 3]]", note: "numbers the columns"},
		{name: "NumPy's wrapped rows", content: "[1 2\n 3]\n[3\n 4]\n", want: kite},
		{name: "NumPy's lost rows", content: "[[1.5 2]\n ...\n [3 4]]\n", refusal: "line 2"},
		{name: "Macaulay2's comments", content: "-- {x*y}\nsimplicialComplex {a*b*c--one\n, -* p*q,\n *- c*d}", want: kite},
		{name: "an ideal", content: "R = QQ[a..c]\nI = monomialIdeal(a*b,\n b*c)\nsimplicialComplex I\n", refusal: "ideal"},
		{name: "a name with a digit first", content: "3_1:=[[1,2,3],[3,4]];\n600cell:=[[1]];", options: Options{Array: "3_1"}, want: kite},
		{name: "ten letters later", content: "4\na         0 1 2 3\nb         1 0 4 5\nc         2 4 0 6\nSample_0043 5 6\n 0\n", want: fourPoints,
			labels: "[2 3 4 5] [a b c Sample_004]"},
		{name: "numbers wrapped", content: "5\n" + tabled(5, func(i int) string {
			row := []any{i + 1, 7, 7, 7, 7, 7}
			row[i+1] = 0
			return fmt.Sprintf("%d %d %d %d %d\n %d", row...)
		}), want: "matrix 5 [7 7 7 7 7 7 7 7 7 7]"},
		{name: "repeated entries", content: general + "3 3 3\n2 1 0.25\n3 2 2\n2 1 0.25\n", want: twoEdges, note: "added"},
		{name: "directed entries", content: general + "3 3 3\n2 1 4\n1 2 0.5\n3 2 2\n", refusal: "--format adjacency"},
		{name: "the smaller weight", content: general + "3 3 4\n2 1 4\n1 2 0.5\n3 2 +2\n3 3 -1\n", options: adjacency, want: twoEdges},
		{name: "the smaller of a square", content: "0,4,0\n0.5,0,2\n0,3,0\n", options: adjacency, want: twoEdges},
		{name: "signed entries", content: general + "2 2 1\n2 1 -1\n", refusal: "line 3, column 3: the distance -1 is negative"},
		{name: "skew", content: banner + "coordinate real skew-symmetric\n2 2 1\n2 1 3\n", options: points, want: "points 2 [0 -3 3 0]"},
		{name: "dense skew", content: banner + "array real skew-symmetric\n2 2\n3\n", options: points, want: "points 2 [0 -3 3 0]"},
		{name: "files in a zip", content: mats, refusal: "2 arrays: 'a.mat', 'b.mat'"},
		{name: "a MAT-file in a zip", content: mats, options: Options{Array: "a.mat"}, want: twoPoints},
		{name: "arrays in that", content: mats, options: Options{Array: "b.mat"}, refusal: "--array b.mat/Q"},
		{name: "one of them", content: mats, options: Options{Array: "b.mat/S"}, want: twoEdges},
		{name: "OFF in the plane", content: "OFF\n2 0 0\n1.5 2\n-3 4.25\n", want: twoPoints},
		{name: "OFF from a spreadsheet", content: "OFF,,\n2,0,0\n1.5,2,\n-3,4.25,\n", want: twoPoints},
		{name: "OFF with decimal commas", content: "OFF\n2 0 0\n1,5 2\n-3 4,25\n", want: twoPoints},
		{name: "PLUMED", content: "#! FIELDS time a b\n#! SET min_a -pi\n0 1.5 2\n1 -3 4.25\n", options: Options{Columns: "a,b"}, want: twoPoints},
		{name: "rounded below 0", content: "0,-2e-16,2\n1e-16,0,2\n2,2,-1e-16\n", want: "matrix 3 [1e-16 2 2]"},
		{name: "rounded in a triangle", content: "-2e-16\n2,2\n", want: "matrix 3 [0 2 2]"},
		{name: "rounded in a list", content: "a b -2e-16\nb c 2\n", options: edges, want: "graph 3 [{0 1 0} {1 2 2}]"},
		{name: "small and negative", content: "-2e-16\n2e-16,2e-16\n", refusal: "negative"},
		{name: "correlations", content: ",a,b,c\na,1,0.5,-1\nb,0.5,NA,0\nc,-1,0,1\n", options: Options{Format: Correlation}, want: "matrix 3 [0.5 2 1]"},
		{name: "half of them", content: "1\n0.5 1\n-1 0 1\n", options: Options{Format: Correlation}, want: "matrix 3 [0.5 2 1]"},
		{name: "half unasked", content: "1\n0.5 1\n-1 0 1\n", refusal: "--format correlation"},
		{name: "covariances", content: "4,2\n2,4\n", options: Options{Format: Correlation}, refusal: "no correlation"},
		{name: "counted names", content: "3 2\na b\nb c\n", options: edges, want: unitPath, note: "counts"},
		{name: "the length first", content: "0.5 a b\n2 b c\n", want: twoEdges},
		{name: "the length before a header's ends", content: "w,from,to\n0.5,a,b\n2,b,c\n", want: twoEdges},
		{name: "names after an index", content: "id,u,v,km\n1,a,b,0.5\n2,b,c,2\n", want: twoEdges},
		{name: "pairs are no bars", content: "[(0,(1,2)),((1,2),3)]", want: "facets 3 5 [[0 1] [1 2]]"},
		{name: "beside no edge", content: "-0.5\n1e9,1\n", refusal: "negative"},
		{name: "counted edges", content: "4 2\n1 2\n2 3\n", options: edges, want: "graph 4 [{0 1 1} {1 2 1}]", note: "counts"},
	})
}

func TestPrintedBars(t *testing.T) {
	for content, lines := range map[string][]any{
		ripserBars: {3, 5},
		gudhiBars:  {2, 3},
		"(0, (0, float('inf')))\n(1, (np.float64(0.2), np.float64(9e-1)))\n":                     {1, 2},
		"[[0, [0.0, Infinity]], [1, [0.2, 0.9]]]":                                                {1, 1},
		"[array([[0. , inf]]),\n array([[0.2, 0.9]]), array([], shape=(0, 2), dtype=float64)]\n": {1, 2},
	} {
		_, err := read(content, Options{})
		if table, ok := errors.AsType[*DiagramError](err); !ok || fmt.Sprint(table.Bars) != fmt.Sprintf("[{%d 0 0 +Inf    } {%d 1 0.2 0.9    }]", lines...) {
			t.Errorf("%q: got %v, %v", content, table, err)
		}
	}
	run(t, []example{
		{name: "Ripser cut short", content: ripserBars + " [0.3,0.", refusal: "line 6"},
		{name: "bars are no facets", file: "a.json", content: "[\n[0, [0.0, 1.5]],\n[1, [0.2, 0.9]]]", refusal: "line 2: the lists are nested more than two deep, around (0.0,1.5); to read as a diagram"},
		{name: "pairs in lists are no bars", content: "[[0,(1,2)],[3,(1,2)]]", want: "facets 3 5 [[0 1] [1 2]]"},
		{name: "arrays cut short", content: "[array([[0., 1.],\n [0., 2", refusal: "line 2"},
		{name: "arrays with bars left out", content: "[array([[0., 1.],\n ...,\n [0., 2.]])]", refusal: "line 2"},
		{name: "GUDHI cut short", content: "[(0, (0.0, 1.0)),\n (1, (0.2,", refusal: "line 2"},
	})
}

func TestChainComplexes(t *testing.T) {
	cells := Options{Format: Cells}
	run(t, []example{
		{name: "by extension", file: "a.cells", content: projectiveCells, want: "cells [{0 0 []} {1 0 []} {2 0 [{1 2}]}]"},
		{name: "large", content: "0 0#a\n1 0.5 0 -100000000000000000000 # b\n", options: cells, want: "cells [{0 0 []} {1 0.5 [{0 -100000000000000000000}]}]"},
		{name: "missing face", content: "# a\n0 0\n\n1 0 1 1\n", options: cells, refusal: "line 4: its face 1"},
		{name: "no complex", content: "0 0\n1 0 0 1\n2 0 1 1\n", options: cells, refusal: "line 3: the boundary of its boundary"},
		{name: "no coefficient", content: "0 0\n1 0 0\n", options: cells, refusal: "line 2"},
		{name: "a fraction", content: "0 0\n1 0 0 0.5\n", options: cells, refusal: "line 2, column 4"},
	})
}

// The file is far larger than the budget allows, and than its numbers are.
func TestALargeTableIsNotHeld(t *testing.T) {
	const rows = 60_000
	var content strings.Builder
	content.WriteString("\uFEFFname,x,y\r\n")
	for i := range rows {
		fmt.Fprintf(&content, "p%d,%300d,%v\r\n", i, i*i, math.Sqrt(float64(i)))
	}
	r, err := read(content.String(), Options{Memory: 14 << 20})
	if err != nil || r.Data.Len() != rows {
		t.Fatal(r, err)
	}
	for i := range rows {
		if p := r.Data.Points.At(i); p[0] != float64(i*i) || p[1] != math.Sqrt(float64(i)) || r.Data.Rows[i] != i+2 || r.Data.Labels[i] != fmt.Sprint("p", i) {
			t.Fatalf("row %d is %v, %q on line %d", i, p, r.Data.Labels[i], r.Data.Rows[i])
		}
	}
	if _, err := read(content.String()+"q,1,x\r\n", Options{}); err == nil || !strings.Contains(err.Error(), `line 60002, column 3: "x"`) {
		t.Errorf("got %v", err)
	}
}

func TestTheBarsOfSeveralFilesAreNoDiagram(t *testing.T) {
	run(t, []example{{name: "two files", content: "file,degree,birth,death\na,0,0,1\nb,0,0,2\n", options: Options{Format: Diagram}, refusal: "line 3"}})
}
