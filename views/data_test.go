package views

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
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

func TestARefusalOffersTheArraysOfAFile(t *testing.T) {
	newStage(t)
	f := NewReadingForm(input.Options{})
	var asked input.Options
	f.OnChanged = func(o input.Options) { asked = o }
	f.SetReading("", nil, fmt.Errorf("two.mat: %w", &input.Error{Arrays: []string{"a", "b"}, Err: errors.New("choose with --array")}))
	f.array.SetSelected("b")
	f.transpose.SetChecked(true)
	if asked != (input.Options{Array: "b", Transpose: true}) || !f.arrayLine.Visible() || strings.Contains(f.result.Text, "--") {
		t.Errorf("it asks for %+v, and says %q", asked, f.result.Text)
	}
}
