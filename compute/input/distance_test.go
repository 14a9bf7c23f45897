package input

import "testing"

const fourPoints = "matrix 4 [1 2 4 3 5 6]"

func TestSquareMatrices(t *testing.T) {
	distance := Options{Format: Distance}
	run(t, []example{
		{name: "inf and zero", content: "0,inf,0\nInf,0,2\n0,2,0\n", want: "matrix 3 [+Inf 0 2]"},
		{name: "last digit", content: "0,1.00001\n1,0\n", want: "matrix 2 [1]", note: "lower one"},
		{name: "asymmetric", content: "0,1,2\n5,0,1\n2,1,0\n", refusal: "line 2, column 1 is 5"},
		{name: "asymmetric has a way out", content: "0,1,2\n5,0,1\n2,1,0\n", refusal: "--format point-cloud"},
		{name: "as points", content: "0,1\n1,0\n", options: Options{Format: PointCloud}, want: "points 2 [0 1 1 0]"},
		{name: "negative", content: "0,-1\n-1,0\n", options: distance, refusal: "negative"},
		{name: "tiny diagonal", content: "1e-8,1\n1,0\n", want: "matrix 2 [1]", note: "diagonal"},
		{name: "diagonal", content: "1,2,3\n2,1,4\n3,4,1\n", options: distance, want: "matrix 3 [2 3 4]", note: "diagonal"},
		{name: "by its name", file: "a.distance_matrix", content: "1,2\n2,1\n", want: "matrix 2 [2]"},
		{name: "symmetric points", content: "1,2,3\n2,1,4\n3,4,1\n", want: "points 3 [1 2 3 2 1 4 3 4 1]", note: "--format distance"},
		{name: "not square", content: "0,1,2\n1,0,3\n", options: distance, refusal: "2 rows and 3 columns"},
		{name: "row lost", content: "0,1,2,3\n1,0,4,5\n2,4,0,6\n", refusal: "3 rows and 4 columns"},
		{name: "column numbers", content: "0,1,2\n0,5,6\n5,0,7\n6,7,0\n", want: "matrix 3 [5 6 7]"},
		{name: "row numbers", content: "1,0,5,6\n2,5,0,7\n3,6,7,0\n", want: "matrix 3 [5 6 7]"},
		{name: "pandas", content: ",0,1\n0,0,5\n1,5,0\n", want: "matrix 2 [5]"},
		{name: "numeric labels", content: ",17,4\n17,0,5\n4,5,0\n", want: "matrix 2 [5]"},
		{name: "named corner", content: "site,17,4\n17,0,5\n4,5,0\n", want: "matrix 2 [5]"},
		{name: "numbers under a name", content: "site,a,b,c\n1,0,5,6\n2,5,0,7\n3,6,7,0\n", want: "matrix 3 [5 6 7]"},
		{name: "codes under a name", content: "site,a,b,c\n17,0,5,6\n4,5,0,7\n9,6,7,0\n", want: "matrix 3 [5 6 7]"},
		{name: "columns out of order", content: "c,a,b,\n6,0,5,a\n7,5,0,b\n0,6,7,c\n", want: "matrix 3 [5 6 7]", note: "order"},
		{name: "first cell missing", content: "NaN,1,2\n1,0,3\n2,3,0\n", refusal: "line 1, column 1"},
		{name: "first cell empty", content: ",1.5,2\n1.5,0,3\n2,3,0\n", refusal: "line 1, column 1"},
		{name: "write.table", content: "\"1\" \"2\"\n\"1\" 0 5\n\"2\" 5 0\n", want: "matrix 2 [5]"},
		{name: "write.csv", content: "\"\",\"1\",\"2\"\n\"1\",0,5\n\"2\",5,0\n", want: "matrix 2 [5]"},
	})
}

func TestTriangles(t *testing.T) {
	asLower, asUpper := Options{Format: LowerDistance}, Options{Format: UpperDistance}
	run(t, []example{
		{name: "first distance whole", content: "2\n1.732,2.236\n2.236,1.732,2.449\n", want: "matrix 4 [2 1.732 2.236 2.236 1.732 2.449]"},
		{name: "lower", content: "1,\n2,4,\n3,5,6", want: fourPoints},
		{name: "lower padded", content: "0;;;\n1;0;;\n2;4;0;\n3;5;6;0\n", want: fourPoints, note: "with its diagonal"},
		{name: "lower labelled", content: "a 0\nb 1 0\nc 2 4 0\nd 3 5 6 0\n", want: fourPoints},
		{name: "upper with diagonal", content: "0 1 2 3\n0 4 5\n0 6\n0\n", want: fourPoints},
		{name: "upper padded", content: "\t1\t2\t3\n\t\t4\t5\n\t\t\t6\n", want: fourPoints},
		{name: "decimal commas", content: "1,5\n2,5;3\n", want: "matrix 3 [1.5 2.5 3]"},
		{name: "lower list", content: "1 2 4 3\n5 6\n", options: asLower, want: fourPoints},
		{name: "upper list", content: "1\n2\n3\n4\n5\n6\n", options: asUpper, want: fourPoints},
		{name: "one distance", content: "0", options: asLower, want: "matrix 2 [0]"},
		{name: "half of a square", content: "0,1,2\n0,0,3\n0,0,0\n", options: asUpper, want: "matrix 3 [1 2 3]"},
		{name: "five", content: "1,2,3,4,5", options: asLower, refusal: "5 distances"},
		{name: "other half", content: "1,2,3\n4,5\n6\n", options: asLower, refusal: "--format upper-distance"},
		{name: "cut short", content: "1\n2,3\n4,5,6\n7,8\n", options: asLower, refusal: "line 4"},
		{name: "cut short undeclared", content: "1\n2,3\n4,5,6\n7,8\n", refusal: "line 4"},
		{name: "typo", content: "1\n2,x\n4,5,6\n", refusal: "line 2, column 2"},
		{name: "gap", content: "1\n2,3\n4,,6\n", refusal: "line 3, column 2"},
		{name: "negative", content: "1\n2,-3\n", refusal: "negative"},
	})
}

func TestSparse(t *testing.T) {
	sparse := Options{Format: Sparse}
	run(t, []example{
		{name: "edges", content: "0 1 2\n3 1 0\n1 0 2\n0 2 inf\n", options: sparse, want: "graph 4 [{0 1 2} {1 3 0}]"},
		{name: "header", content: "row,col,d\n0,1,0.5\n", options: sparse, want: "graph 2 [{0 1 0.5}]"},
		{name: "savetxt", content: "0.0e+00 1.0e+00 5.0e-01\n", options: sparse, want: "graph 2 [{0 1 0.5}]"},
		{name: "loop", content: "0 1 1\n4 4 2\n", options: sparse, want: "graph 5 [{0 1 1}]", note: "diagonal"},
		{name: "from 1", content: "1 2 1\n", options: sparse, want: "graph 3 [{1 2 1}]", note: "vertex 0"},
		{name: "last digit", content: "0 1 1.00001\n1 0 1\n", options: sparse, want: "graph 2 [{0 1 1}]", note: "lower one"},
		{name: "two values", content: "0 1 1\n1 2 1\n1 0 2\n", options: sparse, refusal: "line 3"},
		{name: "fraction", content: "0 1.5 1\n", options: sparse, refusal: "line 1, column 2"},
		{name: "negative", content: "0 1 -1\n", options: sparse, refusal: "negative"},
		{name: "two columns", content: "0 1\n", options: sparse, refusal: "three"},
		{name: "budget", content: "0 9000000 1\n", options: Options{Format: Sparse, Memory: 1 << 20}, refusal: "--memory"},
		{name: "undeclared", content: "0 2 0.5\n1 2 1\n", want: "points 3 [0 2 0.5 1 2 1]", note: "--format sparse"},
	})
}
