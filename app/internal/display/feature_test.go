package display

import (
	"testing"

	"torsionscope/compute"
)

func TestDegreeOneOpensWhereTheHigherDegreesHaveSettled(t *testing.T) {
	for shape, want := range map[string]string{"sphere": "sphere", "so3": "ℝP³", "genus:2": "orientable surface of genus 2"} {
		doc := analysed(t, shape, compute.DefaultSettings())
		scale := Opening(doc).Scale
		if found, err := Identify(t.Context(), doc.Analysis, scale, nil); err != nil || found.Name() != want {
			t.Errorf("%s opens at %v, where it is not the %s: %v, %v", shape, scale, want, found.Name(), err)
		}
	}
}
