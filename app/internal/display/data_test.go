package display

import (
	"context"
	"math"
	"math/big"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

func says(t *testing.T, f plotting.Figure, phrases ...string) {
	t.Helper()
	text := words(t, f)
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			t.Errorf("the %T lacks %q: %.400s", f, phrase, text)
		}
	}
}

func figureOf(doc *archive.Document) plotting.Figure {
	s := Of(doc)
	return s.View.Figure(s.Scene(s.Sheet(doc.Analysis), ""))
}

func TestFiguresStateTheStepsTheUnitAndTheMargin(t *testing.T) {
	doc := analysed(t, "orientations:23", compute.Settings{
		Degree: 1, Threshold: 50, Rows: []string{"phi1>10"}, Metric: dataset.Orientation, Symmetry: "23", Angles: "degrees", Densest: 0.9, Subsample: 100,
	})
	a := doc.Analysis
	steps := []string{"threshold 50", "rows with phi1&gt;10", "orientation metric", "symmetry 23", "densest 90%", "100 of "}
	says(t, figureOf(doc), append(steps, "birth (diameter in degrees)", "2r = "+diagram.Scale(2*a.CoveringRadius))...)
	for colour, key := range map[string]string{"Density": "distance to measure", "phi2": "phi2"} {
		picture, err := DataView{Analysis: a, Scale: 20, Colour: colour}.Assemble(context.Background(), DataPicture{}, nil)
		if err != nil {
			t.Fatal(err)
		}
		says(t, picture.Cloud, append(steps, key)...)
	}
	if _, err := (DataView{Analysis: a, Colour: "hue"}).Assemble(context.Background(), DataPicture{}, nil); err == nil || !strings.Contains(err.Error(), "phi1, Phi, phi2") {
		t.Errorf("an unknown colour gives %v", err)
	}
}

func TestAComplexWithNoFiltrationOpensOnItsGroups(t *testing.T) {
	doc := analysed(t, "rp2-6", compute.Settings{Degree: 2, Threshold: math.Inf(1)})
	says(t, figureOf(doc), "Homology; ", "H₀; ℤ; 1; 1; H₁; ℤ/2; 0; 1; H₂; 0; 0; 1")
}

func TestBriefTorsionDoesNotChooseTheFirstDegree(t *testing.T) {
	forever := math.Inf(1)
	torsion := []diagram.Stage{{Scale: 1, Layers: []diagram.Layer{{Birth: 1, Factors: []*big.Int{big.NewInt(2)}}}}, {Scale: 1.001}}
	d := &diagram.Diagram{Threshold: forever, Degrees: []diagram.Degree{
		{Bars: []diagram.Bar{{Death: forever}}}, {Torsion: torsion, Lasting: torsion}, {Bars: []diagram.Bar{{Birth: 2, Death: 3}}},
	}}
	if s := Of(&archive.Document{Analysis: &compute.Analysis{Diagram: d}}); s.Degree != 2 || s.Scale < 2 {
		t.Errorf("it opens in degree %d at %v", s.Degree, s.Scale)
	}
}

func TestADiagramOverAnUnstatedFieldClaimsNoOther(t *testing.T) {
	doc := analysed(t, "circle", compute.DefaultSettings())
	d := *doc.Analysis.Diagram
	d.FieldUnstated, d.Inferred = true, true
	a := &compute.Analysis{Diagram: &d, Settings: doc.Analysis.Settings}
	s := Of(&archive.Document{Analysis: a})
	for _, v := range Views() {
		if text := words(t, v.Figure(s.Scene(s.Sheet(a), ""))); strings.Contains(text, "every field") || strings.Contains(text, "ℚ") {
			t.Errorf("%s says %s", v.Name, text)
		}
	}
}
