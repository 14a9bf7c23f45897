package input

import "testing"

const (
	banner   = "%%MatrixMarket matrix "
	twoEdges = "graph 3 [{0 1 0.5} {1 2 2}]"
	unitPath = "graph 3 [{0 1 1} {1 2 1}]"
)

func TestEdgeLists(t *testing.T) {
	edges := Options{Format: Edges}
	run(t, []example{
		{name: "names", content: "source,target,weight\na,b,0.5\nc,b,2\n", want: twoEdges, labels: "[] [a b c]"},
		{name: "ids", content: "Source;Target;Weight\n30;7;0,5\n30;99;2\n", want: twoEdges, labels: "[7 30 99] []"},
		{name: "Gephi", content: "Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,0.5\nb,c,Undirected,1,,2\n", want: twoEdges},
		{name: "pandas", content: "Links\n\n,source,target,km\n0,a,b,0.5\n1,b,c,2\n", want: twoEdges},
		{name: "write.table", content: "\"source\" \"target\" \"weight\"\n\"1\" \"a\" \"b\" 0.5\n\"2\" \"b\" \"c\" 2\n", want: twoEdges},
		{name: "no lengths", content: "source,target\nNew York,Rome\nRome,Oslo\n", want: unitPath, note: "length 1"},
		{name: "remarks", content: "source,target,weight,note,by\na,b,0.5,x,y\nb,c,2,,\n", want: twoEdges},
		{name: "kinds of edge", content: "source,target,relation\na,b,binds\nb,c,cuts\n", want: unitPath},
		{name: "a loop declares", content: "source,target,weight\na,b,1\nc,c,0\n", want: "graph 3 [{0 1 1}]"},
		{name: "a marked name", content: "source,target,weight\na,#b,0.5\n#b,c,2\n", want: twoEdges},
		{name: "marked names", content: "source,target\n#a,#b\n#b,#c\n", want: unitPath},
		{name: "two lengths", content: "source,target,weight\na,b,1\nb,a,2\n", refusal: "line 3 gives the distance 2 between 'b' and 'a'"},
		{name: "missing", content: "source,target,weight\na,b,1\nb,c,\n", refusal: "line 3, column 3: a value is missing; to leave out the incomplete rows, use --skip-incomplete"},
		{name: "skipped", content: "source,target,weight\na,b,0.5\nx,y,NA\nb,c,2\n", options: Options{SkipIncomplete: true}, want: twoEdges},
		{name: "ragged", content: "source,target,weight\na,b,1\nb,c\n", refusal: "line 3"},
		{name: "features", content: "source,target,x,y\na,p,1.5,2\nb,q,-3,4.25\n", want: twoPoints, silent: "--format edges"},
		{name: "other header", content: "gene1\tgene2\tscore\na\tb\t0.5\nb\tc\t2\n", options: edges, want: twoEdges},
		{name: "other header unasked", content: "p,q,score\na,b,0.5\nb,c,2\n", want: twoEdges, note: "--format point-cloud"},
		{name: "no header", content: "a b 0.5\nb c 2\n", options: edges, want: twoEdges},
		{name: "NetworkX", file: "a.edgelist", content: "a b {'weight': 0.5}\nb c {'weight': 2}\n", want: twoEdges},
		{name: "NetworkX without data", file: "a.edgelist", content: "0 1 {}\n1 2 {}\n", want: unitPath},
		{name: "NetworkX with more", content: "# made\na b {'kind': 'x, y', 'weight': 0.5}\nb c {'weight': np.float64(2.0), 'n': 1}\n", want: twoEdges},
		{name: "NetworkX's grid", content: "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", want: unitPath, labels: "[] [(0, 0) (0, 1) (1, 1)]"},
		{name: "NetworkX with commas", content: "New York,b,{'length': 0.5, 'n': 1}\nb,c,{'length': 2}\n", want: twoEdges},
		{name: "NetworkX with no length", content: "a b {'w': 3}\nb c {'w': 4}\n", want: unitPath, note: "no attribute"},
		{name: "NetworkX with a gap", content: "a b {'weight': 3}\n\nb c {}\n", refusal: "line 3, column 3: a value is missing"},
		{name: "NetworkX with blanks", content: "New York b {}\n", refusal: "line 1 is not two vertices"},
		{name: "names with blanks", content: "New 0 New 1 0.5\nNew 1 New 2 2\n", options: edges, refusal: "5 columns"},
		{name: "times", content: "1 2 0.5 99\n2 3 2 98\n", options: edges, want: twoEdges, note: "column 4 not used"},
		{name: "padded ids", content: "source,target\n01,02\n02,10\n", want: unitPath, labels: "[1 2 10] []"},
		{name: "padded names", content: "source,target\n01,1\n1,001\n", want: unitPath, labels: "[] [01 1 001]"},
		{name: "pairs unasked", content: "1 2\n2 3\n", want: "points 2 [1 2 2 3]", note: "--format edges"},
		{name: "an array", content: npyFile("<f8", "(2, 3)", float64s(1, 2, 0.5, 2, 3, 2)), options: edges, want: twoEdges},
		{name: "a sentence is no header", content: "# roads from town to town\n1 2\n2 3\n", options: edges, want: unitPath},
		{name: "pairs", content: "# SNAP\n1 2\n2 3\n", options: edges, want: unitPath},
		{name: "pairs under a header", content: "u,v\n1,2\n2,3\n", options: edges, want: unitPath},
		{name: "typo first", content: "a b 1o\nb c 2\n", options: edges, refusal: "line 1, column 3"},
	})
}

func TestAdjacency(t *testing.T) {
	adjacency := Options{Format: Adjacency}
	run(t, []example{
		{name: "asked", content: "0,1,0\n1,0,1\n0,1,0\n", options: adjacency, want: unitPath},
		{name: "weighted", content: ",a,b,c\na,0,0.5,0\nb,0.5,0,2\nc,0,2,0\n", options: adjacency, want: twoEdges, labels: "[2 3 4] [a b c]"},
		{name: "directed", content: "0,1,0\n0,0,0\n0,1,0\n", options: adjacency, want: unitPath, note: "directions"},
		{name: "array", content: npyFile("|b1", "(3, 3)", "\x00\x01\x00\x01\x00\x01\x00\x01\x00"), options: adjacency, want: unitPath},
		{name: "unasked", content: "0,1,0\n1,0,1\n0,1,0\n", want: "matrix 3 [1 0 1]", note: "--format adjacency"},
		{name: "weighted unasked", content: "0,0,0\n0,0,2\n0,2,0\n", want: "matrix 3 [0 0 2]", note: "--format adjacency"},
		{name: "with loops unasked", content: "1,1,0\n1,1,1\n0,1,1\n", want: "points 3 [1 1 0 1 1 1 0 1 1]", note: "--format adjacency"},
		{name: "directed unasked", content: "0,1,0\n0,0,0\n0,1,0\n", refusal: "--format adjacency"},
		{name: "equal points", content: "0,0,2\n0,0,2\n2,2,0\n", want: "matrix 3 [0 2 2]", silent: "adjacency"},
	})
}

func TestMatrixMarket(t *testing.T) {
	const wide = banner + "coordinate real general\n2 3 2\n1 1 5\n2 3 7\n"
	run(t, []example{
		{name: "symmetric", content: banner + "coordinate real symmetric\n% a\n3 3 2\n2 1 0.5\n3 2 2\n", want: twoEdges, labels: "[] []"},
		{name: "pattern", content: banner + "coordinate pattern general\n4 4 2\n1 2\n2 1\n", want: "graph 4 [{0 1 1}]"},
		{name: "dense", content: banner + "array real general\n2 2\n1.5\n-3\n2\n4.25\n", want: twoPoints},
		{name: "dense as edges", content: banner + "array real general\n2 3\n1\n2\n2\n3\n0.5\n2\n", options: Options{Format: Edges}, want: twoEdges},
		{name: "dense as sparse", content: banner + "array real general\n1 1\n0\n", options: Options{Format: Sparse}, refusal: "dense array"},
		{name: "dense symmetric", content: banner + "array integer symmetric\n3 3\n0\n1\n2\n0\n3\n0\n", want: "matrix 3 [1 2 3]"},
		{name: "not square", content: wide, refusal: "--format point-cloud"},
		{name: "as points", content: wide, options: Options{Format: PointCloud}, want: "points 3 [5 0 0 0 0 7]"},
		{name: "from 0", content: banner + "coordinate real general\n2 2 1\n0 1 1\n", refusal: "line 3, column 1"},
		{name: "cut short", content: banner + "coordinate real general\n2 2 2\n2 1 1\n", refusal: "cut short"},
		{name: "too long", content: banner + "coordinate real general\n2 2 0\n2 1 1\n", refusal: "line 3"},
		{name: "complex", content: banner + "coordinate complex general\n2 2 0\n", refusal: "complex"},
	})
}
