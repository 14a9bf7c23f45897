package input

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strings"
	"testing"
)

// kite is a triangle with an edge on one corner.
const kite = "facets 4 9 [[0 1 2] [2 3]]"

func TestFacetLists(t *testing.T) {
	facets := Options{Format: Facets}
	run(t, []example{
		{name: "JSON", content: "[[1,2,3],[3,4]]", want: kite, labels: "[1 2 3 4] []"},
		{name: "GAP", content: "## f=(4,4,1) [1] ##\nfacets:=[ [ 1 .. 3 ], # first\n [ 3, 4\\\n0 ] ];;\n", want: kite, labels: "[1 2 3 40] []"},
		{name: "GAP with more", content: "name:=\"K 2\";\nf:=[4,4,1];\nM[7]:=[[1,3..5],[5,6]];\n", want: kite},
		{name: "Sage", content: "sage: K = SimplicialComplex([(0, 1, 2), (2, 3), (3,)], is_mutable=False)\n", want: kite},
		{name: "a set of tuples", content: "{(-2, -1, 1), (1, 2)}", want: kite, labels: "[-2 -1 1 2] []"},
		{name: "Mathematica", content: "{{1, 2, 3}, {3, 4}}", want: kite},
		{name: "names", content: `[['a', "b#", 'c, d'], ['c, d', 7]]`, want: kite, labels: "[] [a b# c, d 7]"},
		{name: "bare names", content: "[[a,b,c],[c,d]]", want: kite},
		{name: "pairs as vertices", content: "[[(0,0),(0,1),(1,0)],[(1, 0),('x',1)]]", want: kite, labels: "[] [(0,0) (0,1) (1,0) (x,1)]"},
		{name: "polymake", content: "{0 1 2}\n{2 3}\n", want: kite},
		{name: "polymake under a title", content: "A kite, 4 vertices\n\n{0 1 2}\n{2 3}\n", want: kite},
		{name: "polymake's sections", content: "_application topaz\n_version 2.3\n\nFACETS\n{0 1 2}\n{2 3}\n\nF_VECTOR\n4 4 1\n\nGRAPH\n{1 2}\n{0 2}\n", want: kite},
		{name: "polymake's JSON", content: `{"_ns": {"polymake": ["x", "4.9"]}, "_attrs": {"FACETS": {"_type": "A"}}, "BOUNDARY": {"FACETS": [[0]]},
			"H": [{"a": 1}], "M": [[1], 2], "FACETS": [[0,1,2],[2,3],{"cols": 4}], "GRAPH": {"ADJACENCY": [[1,2],[0]]}}`, want: kite},
		{name: "a polytope", content: `{"_type": "polytope::Polytope<Rational>", "FACETS": [["1","0"],["0","1"]]}`, refusal: "inequalities"},
		{name: "a list on each line", content: "[1, 2, 3]\n[3, 4]\n", want: kite},
		{name: "Lutz", content: "manifold_lex_d2_n4_#1=[[1,2,3],#2\n[3,4#5\n]]", want: kite},
		{name: "Macaulay2", content: "R = ZZ[a..d];\nD = simplicialComplex {a*b*c, c*d, d}\n", want: kite, labels: "[] [a b c d]"},
		{name: "monomials with indexes", content: "{x_(1,2)*x_(2,3)}", refusal: "product of vertices"},
		{name: "MATLAB", content: "F = [1 2 3;\n3 4 3];", refusal: "line 2: a facet names the vertex 3 twice"},
		{name: "MATLAB's rows", content: "[1 2 3; 3 4];", want: kite},
		{name: "MATLAB's points", content: "P = [1.5 2; -3 4.25];", want: twoPoints},
		{name: "Python's types", content: "[frozenset({np.int64(1), np.int64(2), np.int64(3)}), array([3, 4], dtype=int32)]", want: kite},
		{name: "code is no name", content: "K = kite a b\nc d\n", options: facets, refusal: "line 1, column 2"},
		{name: "bare under a count", content: "2\n7 8\n8 9\n", options: facets, want: "facets 3 5 [[0 1] [1 2]]", note: "count"},
		{name: "bare under a size", content: "5 2\n1 2 3\n3 4 5\n", options: facets, want: "facets 5 14 [[0 1 2] [1 4] [2 3 4]]", note: "line 1 read as a facet"},
		{name: "an array", content: npyFile("|u1", "(2, 2)", "\x07\x08\x08\x09"), options: facets, want: "facets 3 5 [[0 1] [1 2]]", labels: "[7 8 9] []"},
		{name: "in UTF-16", content: "\xff\xfe[\x00[\x001\x00]\x00]\x00", want: "facets 1 1 [[0]]"},
		{name: "several", content: "a=[[1,2]]\nb=[[1,2,3],[3,4]]\n", refusal: "to read 'b', use --array b"},
		{name: "one of several", content: "a=[[1,2]]\nb=[[1,2,3],[3,4]]\n", options: Options{Array: "b"}, want: kite},
		{name: "repeated", content: "[[1,2,3],[4,3],[3,2,1],[]]", want: kite, note: "1 repeated facet"},
		{name: "vertex twice", content: "[[1,2,3],\n[2,2]]", refusal: "line 2: a facet names the vertex 2 twice"},
		{name: "cut short", content: "[[1,2,3],\n[3,4],", refusal: "never closed"},
		{name: "bracket lost", content: "[[1,2,3,\n[3,4],\n[4,5]]", refusal: "line 1"},
		{name: "bracket too many", content: "[[1,2,3]],\n[3,4],\n[4,5]]", refusal: "line 3: \"]\" closes nothing"},
		{name: "last row shut out", content: "[[1,2,3]],[3,4]]", refusal: "closes nothing"},
		{name: "first row after text", content: "K [1,2,3]\n[3,4]\n", options: facets, refusal: "line"},
		{name: "wrong bracket", content: "[[1,2,3],\n[3,4)]", refusal: "line 2"},
		{name: "braces lost", content: "{0 1 2}\n2 3\n{3 4}\n", options: facets, refusal: "line"},
		{name: "typo", content: "[[1,2,3],\n[3,4x]]", refusal: "line 2: \"4x\""},
		{name: "too large", content: "[[1..40]]", refusal: "limit"},
		{name: "over the budget", content: "[[1..24]]", options: Options{Memory: 1 << 20}, refusal: "--memory"},
		{name: "other JSON", content: `{"a": 1}`, refusal: "not an analysis"},
		{name: "decimals are points", content: "[[1.5, 2], [-3, 4.25]]", want: twoPoints},
		{name: "whole decimals", content: "[[1.0, 2.0], [2.0, 3.0]]", want: "points 2 [1 2 2 3]", note: "--format edges"},
		{name: "as NumPy prints", content: "array([[ 1.5 ,  2.  ],\n       [-3.  ,  4.25]])", want: twoPoints},
		{name: "points if asked", content: "[[0,0],[1,2]]", options: Options{Format: PointCloud}, want: "points 2 [0 0 1 2]"},
		{name: "a table with brackets", content: "(run 1)\n[mm],[mm]\n1.5,2\n-3,4.25\n", want: twoPoints},
		{name: "bare", content: "1 2 3\n3 4\n", options: facets, want: kite},
		{name: "bare and padded", content: "a,b,c\n1,2,3\n3,4,\n", options: facets, want: kite},
		{name: "bare with an index", content: ",0,1\n0,7,8\n1,8,9\n", options: facets, want: "facets 3 5 [[0 1] [1 2]]", labels: "[7 8 9] []"},
		{name: "bare as savetxt", content: "1.0e+00 2.0e+00\n", options: facets, want: "facets 2 3 [[0 1]]"},
		{name: "bare letters", content: "a,b,c\nc,d\n", options: facets, want: kite},
		{name: "bare typo", content: "1 2 3\n3 x\n4 5\n", options: facets, refusal: "line 2, column 2"},
		{name: "unasked", content: "1 2 3\n1 3 4\n", want: "points 3 [1 2 3 1 3 4]", note: "--format facets"},
		{name: "unasked and ragged", content: "1 2 3\n3 4\n4 5 6\n", refusal: "--format facets"},
	})
}

func TestFacesAgreeWithAllSubsets(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 3))
	for range 50 {
		var content strings.Builder
		subsets := map[int]bool{}
		for range 1 + random.IntN(12) {
			facet := 1 + random.IntN(1<<10-1)
			for subset := facet; subset > 0; subset = (subset - 1) & facet {
				subsets[subset] = true
			}
			for _, v := range random.Perm(10) {
				if facet>>v&1 == 1 {
					fmt.Fprint(&content, v, " ")
				}
			}
			content.WriteString("\n")
		}
		r, err := read(content.String(), Options{Format: Facets})
		if err != nil {
			t.Fatal(err)
		}
		back, err := Read(t.Context(), strings.NewReader(written(t, r.Data)), "generated.fsc", Options{}, nil)
		if err != nil || summary(back.Data) != summary(r.Data) {
			t.Fatalf("%q reads back as %v, %v", content.String(), back, err)
		}
		got := map[int]bool{}
		for _, s := range r.Data.Complex.Simplices {
			subset := 0
			for _, v := range s.Vertices {
				subset |= 1 << r.Data.Row(int(v))
			}
			got[subset] = true
		}
		if len(r.Data.Complex.Simplices) != len(subsets) || !maps.Equal(got, subsets) {
			t.Fatalf("%q has %d faces, want %d", content.String(), len(r.Data.Complex.Simplices), len(subsets))
		}
	}
}

// BenchmarkFacets reads the 7 × 9 chessboard complex, which has 1,047,375 simplices.
func BenchmarkFacets(b *testing.B) {
	var content strings.Builder
	var place func(rooks []int, taken int)
	place = func(rooks []int, taken int) {
		if len(rooks) == 7 {
			content.WriteString(strings.ReplaceAll(fmt.Sprintln(rooks), " ", ","))
			return
		}
		for column := range 9 {
			if taken>>column&1 == 0 {
				place(append(rooks, 9*len(rooks)+column), taken|1<<column)
			}
		}
	}
	place(nil, 0)
	benchmarkRead(b, content.String())
}
