package input

import (
	"errors"
	"fmt"
	"strings"
	"testing"
)

const (
	water       = "3\nwater\nO 0 0 0\nH 1 0 0\nH 0 1 0\n"
	wrappedDist = "         Ohio New York\nNew York    1         \nSite 3      2        4\nUtah        3        5\n" +
		"         Site 3\nNew York\nSite 3\nUtah          6\n"
)

func TestXYZ(t *testing.T) {
	const atoms = "points 3 [0 0 0 1 0 0 0 1 0]"
	run(t, []example{
		{name: "molecule", content: water, want: atoms, labels: "[3 4 5] [O H H]"},
		{name: "blank comment and charges", content: " 3\n\nO 0 0 0 -0.8\nH 1 0 0 0.4\nH 0 1 0 0.4\n\n", want: atoms},
		{name: "atomic numbers", file: "a.xyz", content: "3\n-76.4\n8 0 0 0\n1 1 0 0\n1 0 1 0\n", want: atoms},
		{name: "cut short", content: water[:len(water)-8], refusal: "claims 3 atoms"},
		{name: "too long", content: water + "H 1 1 1\n", refusal: "line 6"},
		{name: "frames", content: water + water, refusal: "'frame 1', 'frame 2'"},
		{name: "a frame", content: "1\n\nC 5 5 5\n" + water, options: Options{Array: "frame 2"}, want: atoms, labels: "[6 7 8] [O H H]"},
		{name: "colours", file: "A.XYZ", content: "1 2 3 255 0 0\n4 5 6 0 0 9\n", want: "points 3 [1 2 3 4 5 6]", note: "x, y and z"},
		{name: "named", file: "a.xyz", content: "t,X,Y,Z\n9,1,2,3\n", want: "points 3 [1 2 3]"},
		{name: "elements first", file: "a.xyz", content: "8 0.5 1.5 0\n1 2.5 3.5 0\n", want: "points 3 [0.5 1.5 0 2.5 3.5 0]"},
		{name: "serial numbers first", file: "a.xyz", content: "1 O 0.5 1.5 0 7\n2 H 2.5 3.5 0 7\n", want: "points 3 [0.5 1.5 0 2.5 3.5 0]"},
		{name: "colours in any file", content: "0.5 1.5 2 255 0 9\n", want: "points 6 [0.5 1.5 2 255 0 9]", note: "--format xyz"},
		{name: "all columns", file: "a.xyz", content: "1 2 3 4\n", options: Options{Format: PointCloud}, want: "points 4 [1 2 3 4]"},
		{name: "counted scan", file: "a.pts", content: "2\n1 2 3 7\n4 5 6 7\n", want: "points 3 [1 2 3 4 5 6]"},
	})
}

func TestCountedMatrices(t *testing.T) {
	run(t, []example{
		{name: "square", content: " 4\na 0 1 2 3\nb 1 0 4 5\nc 2 4 0 6\nd 3 5 6 0\n", want: fourPoints, labels: "[2 3 4 5] [a b c d]"},
		{name: "wrapped", content: "4\na 0 1 2\n  3\nb 1 0 4\n  5\nc 2 4 0\n  6\nd 3 5 6\n  0\n", want: fourPoints},
		{name: "lower", content: "4\na\nb 1\nc 2 4\nd 3 5 6\n", want: fourPoints},
		{name: "upper", content: "4\na 1 2 3\nb 4 5\nc 6\nd\n", want: fourPoints},
		{name: "strict", content: "4\nTaxon 1\nSq. Monkey1.0\nChimpanzee2.0 4\nd         3 5 6\n", want: fourPoints,
			labels: "[2 3 4 5] [Taxon 1 Sq. Monkey Chimpanzee d]"},
		{name: "numbered", content: "2\n7 0 5\n9 5 0\n", want: "matrix 2 [5]"},
		{name: "no names", content: "3\n0,1,2\n1,0,3\n2,3,0\n", want: "matrix 3 [1 2 3]", note: "count"},
		{name: "counted points", content: "2 3\n1 2 3\n4 5 6\n", want: "points 3 [1 2 3 4 5 6]"},
		{name: "a triangle is no count", content: "2\n1 0\n4 5 6\n", want: "matrix 4 [2 1 0 4 5 6]"},
		{name: "cut short", content: "4\na 0 1 2 3\nb 1 0 4 5\nc 2 4 0 6\n", refusal: "claims 4 rows"},
		{name: "half of it", content: "2\na 0 1\nb 2 0\n", options: Options{Format: LowerDistance}, want: "matrix 2 [2]"},
		{name: "asymmetric", content: "2\na 0 1\nb 2 0\n", refusal: "line 3 is 2"},
	})
}

func TestDistancesFromR(t *testing.T) {
	upper, printed := Options{Format: UpperDistance}, Options{Format: RDist}
	run(t, []example{
		{name: "printed", content: "  1 2 3\n2 1\n3 2 4\n4 3 5 6\n", want: fourPoints, labels: "[1 2 3 4] [1 2 3 4]"},
		{name: "three", content: "1 2\n2 7.5\n3 8 9\n", want: "matrix 3 [7.5 8 9]"},
		{name: "facets", content: "1 2\n2 3\n3 4 5\n", refusal: "--format facets"},
		{name: "with the diagonal", content: "  a b c d\na 0\nb 1 0\nc 2 4 0\nd 3 5 6 0\n", want: fourPoints},
		{name: "wrapped", content: wrappedDist, want: fourPoints, labels: "[1 2 3 4] [Ohio New York Site 3 Utah]"},
		{name: "a wrapped square", content: "  1 2\n1 0 1\n2 1 0\n3 2 3\n  3\n1 2\n2 3\n3 0\n", want: "matrix 3 [1 2 3]", note: "blocks"},
		{name: "a blank diagonal", content: "  1 2 3\n1   1 2\n2 1   3\n3 2 3\n", want: "matrix 3 [1 2 3]", note: "diagonal"},
		{name: "both", content: "  a b\na   1\nb 1\nc 2 3\n  c\na 2\nb 3\nc\n", want: "matrix 3 [1 2 3]", labels: "[2 3 4] [a b c]"},
		{name: "a wrapped data frame", content: "    x\n1 1.5\n2  -3\n     y\n1    2\n2 4.25\n", want: twoPoints, labels: "[2 3] []"},
		{name: "written in fives", content: "1 2 3 4 5\n6.5 7 8 9 10\n11 12 13 14 15\n16 17 18 19 20\n21\n", refusal: "upper-distance"},
		{name: "block lost", content: wrappedDist[:strings.Index(wrappedDist, "         Site 3")], options: printed, refusal: "cut short"},
		{name: "row lost", content: "  1 2 3\n2 1\n3 2 4\n", options: printed, refusal: "cut short"},
		{name: "value lost", content: "  1 2 3\n2 1\n3 2 4\n4 3 5\n", options: printed, refusal: "line 4"},
		{name: "row lost unasked", content: "  1 2 3\n2 1\n3 2 4\n", refusal: "line 2"},
		{name: "a corner is no vertex", content: "id a b c\na 0\nb 1 0\nc 2 3 0\n", want: "matrix 3 [1 2 3]"},
		{name: "a column too many", content: "\ta\tb\tc\nb\t1\nc\t2\t3\n", want: "matrix 3 [1 2 3]"},
		{name: "labelled points", content: "a 1 2\nb 3 4\nc 5 6\n", options: upper, refusal: "neither"},
		{name: "a list that counts by chance", content: "1 4 3\n2 1 3\n3 3 0\n4 2 0\n5 4 1\n", options: Options{Format: LowerDistance},
			want: "matrix 6 [1 4 3 2 1 3 3 3 0 4 2 0 5 4 1]", note: "counts the rows"},
		{name: "write.csv", content: "\"\",\"x\"\n\"1\",1\n\"2\",2\n\"3\",3\n", options: upper, want: "matrix 3 [1 2 3]", note: "index"},
		{name: "bare index", content: "1 1\n2 2\n3 3\n4 4\n5 5\n6 6\n", options: upper, want: fourPoints},
		{name: "named index", content: "id,d\n1,7\n2,8\n3,9\n", options: upper, want: "matrix 3 [7 8 9]"},
		{name: "printed vector", content: "[1] 1 2 3 4\n[5] 5 6\n", options: upper, want: fourPoints},
		{name: "index beside a triangle", content: "1,1\n2,2,4\n3,3,5,6\n", options: Options{Format: LowerDistance}, want: fourPoints},
		{name: "inf on the diagonal", content: "inf,1,2\n1,Inf,3\n2,3,inf\n", want: "matrix 3 [1 2 3]", note: "diagonal"},
	})
}

func TestRowsThatAreNotWhatTheySeem(t *testing.T) {
	const two = "name,x,y\na,1.5,2\nb,-3,4.25\n"
	run(t, []example{
		{name: "total", content: two + "Total,-1.5,6.25\n", want: twoPoints, note: "line 4 skipped as the total"},
		{name: "rounded sum and mean", content: two + "SUM:,-1.5,6.3\nMean,-0.75,3.1\n", want: twoPoints},
		{name: "statistics", content: two + "min,-3,2\nmean,-0.75,3.125\nstd,3.2,1.6\n", want: twoPoints, note: "'std'"},
		{name: "a statistic alone", content: two + "std,3,1\n", want: "points 2 [1.5 2 -3 4.25 3 1]", note: "line 4 is kept"},
		{name: "a person named Max", content: two + "Max,1,1\nTotal,-0.5,7.25\n", want: "points 2 [1.5 2 -3 4.25 1 1]"},
		{name: "two levels of index", content: ",,x,y\n1,1,1.5,2\n1,2,-3,4.25\n", want: twoPoints, note: "columns 1, 2 skipped"},
		{name: "an empty last column", content: "x,y,z\n1.5,2,\n-3,4.25,\n", want: twoPoints, note: "empty column 'z'"},
		{name: "partial total", content: two + "Total,,6.25\n", want: twoPoints},
		{name: "total under an index", content: "id,x,y\n1,1.5,2\n2,-3,4.25\nTotal,-1.5,6.25\n", want: twoPoints},
		{name: "a firm named Total", content: two + "Total,5,6.25\n", want: "points 2 [1.5 2 -3 4.25 5 6.25]", note: "line 4 is kept"},
		{name: "marked label", content: "a,1.5,2\n# a comment, with, commas\n#2,-3,4.25\n", want: twoPoints, labels: "[1 3] [a #2]"},
		{name: "marked first", content: "%A 1.5 2\n# 7 8\nb -3 4.25\n", want: twoPoints},
		{name: "all marked", content: "name;x;y\n#1;1.5;2\n#2;-3;4.25\n", want: twoPoints},
		{name: "no labels", content: "1.5,2\n#7,8\n-3,4.25\n", want: twoPoints},
		{name: "long rows", content: "1 2 3 4 5 6 7 8.5\n8 7 6 5 4 3 2 1\n", want: "points 8 [1 2 3 4 5 6 7 8.5 8 7 6 5 4 3 2 1]", note: "--transpose"},
	})
}

func TestDiagrams(t *testing.T) {
	diagram := Options{Format: Diagram}
	for _, c := range []struct {
		content string
		options Options
		want    string
	}{
		{"birth,death\n0.1,0.5\n0,inf\n", Options{}, "[{2 -1 0.1 0.5    } {3 -1 0 +Inf    }]"},
		{"\"\";\"dimension\";\"Birth\";\"Death\"\n\"1\";1;0,1;0,5\n", Options{}, "[{2 1 0.1 0.5    }]"},
		{"# birth death\n1 2\n", Options{}, "[{2 -1 1 2    }]"},
		{"degree,birth,death,cut_off,fields,primes,threshold\n1,2,inf,true,only 2,\"2,3\",3\n", Options{}, "[{2 1 2 +Inf true only 2 2,3 3}]"},
		{"degree,birth,death\n", Options{}, "[]"},
		{"2 1 3\n", diagram, "[{1 2 1 3    }]"},
	} {
		_, err := read(c.content, c.options)
		if table, ok := errors.AsType[*DiagramError](err); !ok || fmt.Sprint(table.Bars) != c.want {
			t.Errorf("%q: got %v, %v", c.content, table, err)
		}
	}
	run(t, []example{
		{name: "as points", content: "birth,death\n1.5,2\n-3,4.25\n", options: Options{Format: PointCloud}, want: twoPoints},
		{name: "demography", content: "land,birth,death\na,1.5,2\nb,-3,4.25\n", want: twoPoints, note: "--format diagram"},
		{name: "backwards", content: "birth,death\n2,1\n", refusal: "line 2, column 2"},
		{name: "no header", content: "0,0.5\n0,1\n0,inf\n", refusal: "--format diagram"},
	})
}

func TestForeignFilesAreNamed(t *testing.T) {
	for want, content := range map[string]string{
		"PDB":   "HEADER    PLANT PROTEIN\nATOM      1  N   THR A   1      17.047  14.099   3.625\n",
		"PCD":   "# .PCD v0.7\nVERSION 0.7\nFIELDS x y z\nPOINTS 1\nDATA ascii\n1 2 3\n",
		"VTK":   "# vtk DataFile Version 3.0\na\nASCII\nDATASET POLYDATA\nPOINTS 1 float\n1 2 3\n",
		"Pajek": "% a\n*Vertices 2\n1 \"a\"\n2 \"b\"\n*Edges\n1 2 1\n",
		"GML":   "Creator \"a\"\ngraph\n[\n node [ id 1 ]\n]\n",
		"HDF5":  "\x89HDF\r\n\x1a\n",
		"-v7":   "MATLAB 7.3 MAT-file",
		"SciPy": zipped("data.npy", "", "format.npy", "", "shape.npy", ""),
	} {
		if _, err := read(content, Options{}); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "save") {
			t.Errorf("%s: got %v", want, err)
		}
	}
	run(t, []example{
		{name: "by its name", file: "a.pdb", content: "TER\n", refusal: "PDB"},
		{name: "a table all the same", file: "a.net", content: "model x y\na 1.5 2\nb -3 4.25\n", want: twoPoints},
	})
}
