package surface

import (
	"reflect"
	"testing"

	"golang.org/x/image/font/sfnt"
	"gonum.org/v1/plot/font"

	"torsionscope/assets"
)

func TestASubsetWritesAsTheWholeFontDoes(t *testing.T) {
	const words = "To AVe: ℤ² ⊕ ℤ/2 over 𝔽ₚ, ⟨a, b⁻¹⟩ é"
	for _, bold := range []bool{false, true} {
		var written []lettering
		for _, file := range [][]byte{assets.Font(bold), subsetOf(assets.Font(bold), words+"克")} {
			face, err := sfnt.Parse(file)
			if err != nil {
				t.Fatal(err)
			}
			l := lettering{face: font.Face{Font: font.Font{Size: 2048}, Face: face}, drawing: true}
			l.write(words)
			written = append(written, l)
		}
		whole, part := written[0], written[1]
		if whole.pen != part.pen || !reflect.DeepEqual(whole.outline, part.outline) {
			t.Errorf("bold %v: the subset ends at %v after %d steps, and not at %v after %d", bold, part.pen, len(part.outline), whole.pen, len(whole.outline))
		}
		if part.glyph('克') != 0 || part.glyph('z') != 0 {
			t.Error("the subset claims a character that it lacks, which a browser would then not seek elsewhere")
		}
	}
}
