package display

import (
	"testing"

	"torsionscope/compute"
)

func TestALowDegreeOpensWhereTheHigherDegreesHaveSettled(t *testing.T) {
	for shape, want := range map[string]string{"sphere": "sphere", "so3": "ℝP³", "genus:2": "orientable surface of genus 2"} {
		for degree := 1; degree <= 2; degree++ {
			settings := compute.DefaultSettings()
			settings.Degree = degree
			doc := analysed(t, shape, settings)
			scale := Opening(doc).Scale
			if found, err := Identify(t.Context(), doc.Analysis, scale, nil); err != nil || found.Name() != want {
				t.Errorf("%s opens in degree %d at %v, where it is not the %s: %v, %v", shape, degree, scale, want, found.Name(), err)
			}
		}
	}
}
