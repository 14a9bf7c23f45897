package cli

import (
	"compress/gzip"
	"io"
	"os"
	"strings"
	"testing"
)

const projectivePlane = "[[1,2,3],[1,3,4],[1,4,5],[1,5,6],[1,2,6],[2,3,5],[3,4,6],[2,4,5],[3,5,6],[2,4,6]]"

func gzipped(content string) string {
	var b strings.Builder
	w := gzip.NewWriter(&b)
	io.WriteString(w, content)
	w.Close()
	return b.String()
}

func TestEachKindOfFileFindsItsReader(t *testing.T) {
	t.Chdir(t.TempDir())
	if status, _, notes := run(t.Context(), strings.NewReader(projectivePlane), "compute - --dim 2 -o saved.json"); status != 0 {
		t.Fatal(notes)
	}
	saved, err := os.ReadFile("saved.json")
	if err != nil {
		t.Fatal(err)
	}
	padded := `{"a": "` + strings.Repeat("a", 1<<17) + `",`
	const group, torsion = "group FILE --at 0,0", "Z/2\n"
	for _, c := range []struct{ name, content, line, out, notes string }{
		{"list.json", projectivePlane, group, torsion, "10 facets"},
		{"polymake.json", padded + `"FACETS": ` + projectivePlane + "}", group, torsion, "10 facets"},
		{"braces", "{0 1}\n{1 2}\n{0 2}\n", group, "Z\n", "3 facets"},
		{"saved.txt", string(saved), group, torsion, ""},
		{"sorted.json", padded + string(saved[1:]), group, torsion, ""},
		{"saved.json.gz", gzipped(string(saved)), group, torsion, ""},
		{"packed.gz", gzipped("# product-of-primes\n6 1 0 inf\n"), group, "Z", "inferred"},
		{"bars.csv", "birth,death\n0,1\n", "compute FILE", "[0, 1)", "taken in degree 1"},
		{"bars.csv", "birth,death\n0,1\n", group, "", "field"},
		{"bars.txt", "2 0 1\n", "compute FILE --format diagram", "H₂", "does not state"},
		{"bars.csv", "birth,death\n0,1\n", "compute FILE", "known\n\nH₀, number of bars: 0\n\nH₁, number of bars: 1\n  [0, 1)\n", ""},
		{"ball.txt", "[[1..5]]", "compute FILE", "H₄, number of bars: 0", ""},
		{"ball.txt", "[[1..5]]", "compute FILE --dim 1", "(H₀ to H₁, in a complex of dimension 4)", ""},
		{"square.csv", square, "compute FILE", "every field (H₀ to H₁)\n", ""},
		{"mesh.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "compute FILE", "vertices, not of its surface", ""},
		{"mesh.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n", "homology FILE --at 0", "H0 = Z\n", "using the surface"},
		{"bare.txt", "1 2\n2 3\n3 1\n", "homology FILE", "H1 = Z\n", "read as facets"},
		{"bare.txt", "1 2\n2 3\n3 1\n", "homology FILE --at 0", "H0 = Z^3\n", "--format edges"},
		{"wide.csv", "0,1,1,0\n0,0,1,1\n", "group FILE --transpose --at 1,1", "Z\n", "each column"},
		{"gaps.csv", square + "5,\n", "group FILE --skip-incomplete --at 1,1", "Z\n", "1 incomplete row"},
	} {
		if err := os.WriteFile(c.name, []byte(c.content), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, path := range []string{c.name, "-"} {
			line := strings.Replace(c.line, "FILE", path, 1)
			status, out, notes := run(t.Context(), strings.NewReader(c.content), line)
			if (status == 0) != (c.out != "") || !strings.Contains(out, c.out) || !strings.Contains(notes, c.notes) {
				t.Errorf("%s, with %s: got %d, %q, %q", line, c.name, status, out, notes)
			}
		}
	}
}

type panickyReader struct{}

func (panickyReader) Read([]byte) (int, error) { panic("out of range") }

func TestAPanicInOpeningIsAnError(t *testing.T) {
	if status, _, notes := run(t.Context(), panickyReader{}, "compute -"); status != 1 || !strings.Contains(notes, "out of range") {
		t.Errorf("got %d, %q", status, notes)
	}
}
