package display

import (
	"context"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

func analysed(t *testing.T, name string, s compute.Settings) *archive.Document {
	data, err := shape.Generate(context.Background(), name, shape.Parameters{Seed: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	a, err := compute.Analyse(context.Background(), data, s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return &archive.Document{Name: name, Analysis: a}
}

// words returns the text of an exported figure.
func words(t *testing.T, f plotting.Figure) string {
	var svg strings.Builder
	if err := plotting.Export(&svg, f, plotting.Page{Format: "svg", Width: 7, Height: 7}); err != nil {
		t.Fatal(err)
	}
	_, text, _ := strings.Cut(svg.String(), "<desc>")
	return text
}

// figureTypes lists the types of package plotting that have the method of a Figure.
func figureTypes(t *testing.T) (names []string) {
	paths, _ := filepath.Glob("../../../plotting/*.go")
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			if f, ok := declaration.(*ast.FuncDecl); ok && f.Name.Name == "draw" && f.Recv != nil {
				names = append(names, fmt.Sprint("plotting.", f.Recv.List[0].Type))
			}
		}
	}
	return names
}

func TestEveryViewIsInEveryPlace(t *testing.T) {
	doc := analysed(t, "seven-points", compute.DefaultSettings())
	manual, _ := os.ReadFile("../../../docs/window.md")
	// These figures are not of one analysis's diagram, and have pages of their own.
	figures := []string{"plotting.Styled", "plotting.Cloud", "plotting.Overlay", "plotting.HeatMap", "plotting.Thumbnail", "plotting.BurstRanges", "plotting.BurstOrders"}
	for _, v := range Views() {
		s := Of(doc)
		s.View = v
		scene := s.Scene(s.Sheet(doc.Analysis), "A title")
		scene.Named.Space, _ = Identify(t.Context(), doc.Analysis, 3, nil)
		figure := v.Figure(scene)
		figures = append(figures, fmt.Sprintf("%T", figure))
		if text := words(t, figure); !strings.Contains(text, "A title") || !strings.Contains(text, "over ℚ") && !strings.Contains(text, "over ℤ") {
			t.Errorf("%s lacks its title or its settings: %s", v.Name, text)
		}
		if Of(&archive.Document{Analysis: doc.Analysis, View: s.Saved()}).View != v || v.Name == DataName {
			t.Errorf("%s does not survive saving", v.Name)
		}
		if !strings.Contains(string(manual), "\n| "+v.Title+" |") {
			t.Errorf("%s has no row in docs/window.md", v.Title)
		}
	}
	if types := figureTypes(t); !slices.Equal(slices.Sorted(slices.Values(types)), slices.Sorted(slices.Values(figures))) {
		t.Errorf("the figures are %v, but the table of views accounts for %v", types, figures)
	}
}
