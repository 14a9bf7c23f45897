package input

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

const (
	textSTL = "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n" +
		"facet normal nan nan nan\nouter loop\nvertex 1.0 0 -0\nvertex 1 1 0\nvertex 0 1e0 0\nendloop\nendfacet\nendsolid a\n"
	plySquare = "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float nx\nelement face 1\n" +
		"property list uchar int vertex_indices\nend_header\n0 -nan(ind)\n1 1.#QNAN0\n2 0\n3 0\n"
	objSquare = "mtllib a.mtl\nv 0 0 0\nv 1 0 0\nvn 0 0 1\nv 0 1 0\nv 1 1 0\n"
	square    = "points 3 [0 0 0 1 0 0 0 1 0 1 1 0]"
)

func binarySTL(coordinates ...float32) string {
	raw := binary.LittleEndian.AppendUint32([]byte(fmt.Sprintf("%-80s", "solid, though binary")), uint32(len(coordinates)/9))
	for triangle := range slices.Chunk(coordinates, 9) {
		raw, _ = binary.Append(append(raw, make([]byte, 12)...), binary.LittleEndian, triangle)
		raw = append(raw, 0, 0)
	}
	return string(raw)
}

func TestMeshes(t *testing.T) {
	stl := binarySTL(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
	run(t, []example{
		{name: "OBJ", content: objSquare + "f 1 2 4 3\n", want: square, note: "--filtration faces"},
		{name: "OBJ as points", content: objSquare + "f 1 2 4\n", options: Options{Format: PointCloud}, want: square, note: "1 point in no face"},
		{name: "OBJ with split vertices", content: "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 0\nf 1 2 3\nf 4 2 3\n", want: "points 3 [0 0 0 1 0 0 0 1 0 0 0 0]", note: "1 point in the place of another"},
		{name: "OBJ with a bad face", content: objSquare + "f 1 2 5\n", refusal: "line 7 names the vertex 5"},
		{name: "OBJ from 0", content: objSquare + "f 0 1 2\n", refusal: "from 1 to 4"},
		{name: "labels v and f", content: "v 1 2 3\nf 4 5 6\n", want: "points 3 [1 2 3 4 5 6]"},
		{name: "text STL", content: textSTL, want: square},
		{name: "binary STL", content: stl, want: square},
		{name: "text STL cut short", content: strings.TrimSuffix(textSTL, "endsolid a\n"), refusal: "cut short"},
		{name: "binary STL cut short", file: "a.stl", content: stl[:len(stl)-1], refusal: "claims 2 triangles"},
		{name: "4OFF", content: "4OFF\n2 0 0\n2 4 6 2\n1 1 1 -1\n", want: "points 3 [1 2 3 -1 -1 -1]"},
		{name: "4nOFF", content: "C4nOFF\n1\n1 0 0\n3 2 255 0 0\n", want: "points 1 [1.5]"},
		{name: "4OFF at infinity", content: "4OFF\n1 0 0\n1 2 3 0\n", refusal: "line 3, column 4"},
		{name: "CSTOFF", content: "CSTOFF\n1 0 0\n1 2 3 9 9 9 9 0 0\n", want: "points 3 [1 2 3]"},
		{name: "OFF with a bad face", content: "OFF\n1 1 0\n1 2 3\n3 0 1 2\n", want: "points 3 [1 2 3]", note: "faces are ignored (line 4"},
		{name: "NaN in a coordinate", content: plySquare + "0\n", options: Options{Columns: "nx"}, refusal: "finite"},
	})
	for content, want := range map[string]string{
		objSquare + "f 1/1/1 2//1 \\\n -1/2 -2\n":   "[[0 1 3] [0 3 2]]",
		objSquare + "f 1 2 3 3\nf 3 2 1\nf 1 1 2\n": "[[0 1 2]]",
		objSquare + "f 1 2 4 3\nf 3 4 2 1\n":        "[[0 1 3] [0 3 2]]",
		textSTL:                                     "[[0 1 2] [1 3 2]]",
		stl:                                         "[[0 1 2] [1 3 2]]",
		plySquare + "4 0 1 3 2\n":                   "[[0 1 3] [0 3 2]]",
		"OFF 3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 2 1 0 255 0 0\n": "[[2 1 0]]",
		"ply\nformat binary_big_endian 1.0\nelement face 1\nproperty list uchar short vertex_index\nelement vertex 3\n" +
			"property char x\nend_header\n\x03\x00\x02\x00\x00\x00\x01abc": "[[2 0 1]]",
	} {
		r, err := read(content, Options{})
		if err != nil || fmt.Sprint(r.Data.Faces) != want {
			t.Errorf("%q: got %v, %v, want %s", content, r, err, want)
		}
	}
}

// TestSplittingKeepsTheTopology glues random polygons on few vertices, so that most diagonals are edges already.
// If each new edge lies in two triangles, each old one in as many as polygons had it, and the Euler characteristic
// stays, then each polygon has become a disc of its own.
func TestSplittingKeepsTheTopology(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 4))
	edge := func(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }
	copied := 0
	for range 300 {
		n, sizes := 4+random.IntN(6), random.Perm(6)[:1+random.IntN(5)]
		var content strings.Builder
		for v := range n {
			fmt.Fprintf(&content, "v %d 0 0\n", v)
		}
		sides := map[[2]int32]int{}
		for _, size := range sizes {
			polygon := []int32{int32(random.IntN(n))}
			for len(polygon) < size+3 {
				v := int32(random.IntN(n))
				if v != polygon[len(polygon)-1] && (len(polygon) < size+2 || v != polygon[0]) {
					polygon = append(polygon, v)
				}
			}
			content.WriteString("f")
			for i, v := range polygon {
				fmt.Fprint(&content, " ", v+1)
				sides[edge(v, polygon[(i+1)%len(polygon)])]++
			}
			content.WriteString("\n")
		}
		r, err := read(content.String(), Options{})
		if err != nil {
			t.Fatal(err)
		}
		checkInvariants(t, r)
		copied += r.Data.Len() - n
		edges, triangles := map[[2]int32]int{}, map[[3]int32]bool{}
		for _, f := range r.Data.Faces {
			slices.Sort(f[:])
			triangles[f] = true
			for k := range f {
				edges[edge(f[k], f[(k+1)%3])]++
			}
		}
		if r.Data.Len()-len(edges)+len(triangles) != n-len(sides)+len(sizes) {
			t.Fatalf("%q: the Euler characteristic changed: %v", content.String(), r.Data.Faces)
		}
		for e, count := range edges {
			if count != cmp.Or(sides[e], 2) {
				t.Fatalf("%q: the edge %v lies in %d of %v", content.String(), e, count, r.Data.Faces)
			}
		}
	}
	if copied == 0 {
		t.Error("no polygon was without a diagonal")
	}
}
