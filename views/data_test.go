package views

import (
	"slices"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
)

func TestEverySettingHasOneControlInItsOrder(t *testing.T) {
	placed := slices.Concat([]string{"degree", "threshold", "primes"}, slices.Concat(stepSettings...))
	var all []string
	for _, setting := range compute.AllSettings() {
		all = append(all, setting.Name)
	}
	// The fraction stands before the neighbours, since it names the step.
	i := slices.Index(placed, "densest")
	placed[i], placed[i+1] = placed[i+1], placed[i]
	if !slices.Equal(placed, all) {
		t.Errorf("the controls are those of %v, and the settings are %v", placed, all)
	}
}

func TestTheDataFormReadsWhatItShows(t *testing.T) {
	newStage(t)
	mesh := &dataset.Data{Points: &dataset.Points{Dim: 3, Coords: make([]float64, 9)}, Axes: []string{"x", "y", "z"}, Faces: [][3]int32{{0, 1, 2}}}
	f := NewDataForm()
	f.OnChanged = func() { t.Error("showing settings counts as a change") }
	for _, want := range []compute.Settings{
		{Rows: []string{"x>=1", "y!=a b", "z<2"}, Delay: 3, Lag: 2, Metric: dataset.Periodic, Period: []float64{1, 2.5}},
		{Metric: dataset.Orientation, Symmetry: "622", Angles: "radians", Neighbours: 7, Densest: 0.125, Filtration: "dtm"},
		{Standardise: true, Subsample: 2, Sampling: "random", Seed: 9},
		{Filtration: "faces", Values: "z"},
		{},
	} {
		f.Set(want, mesh, nil)
		got, err := f.Read(compute.Settings{})
		for _, setting := range compute.AllSettings() {
			if err != nil || setting.Text(got) != setting.Text(want) {
				t.Errorf("%s comes back as %q, not %q: %v", setting.Name, setting.Text(got), setting.Text(want), err)
			}
		}
	}
}
