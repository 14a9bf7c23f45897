package views

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/burst"
)

// BurstForm plans the experiment on random complexes.
type BurstForm struct {
	panel
	OnRun func()

	vertices, runs, seed *widget.Entry
}

// NewBurstForm starts with a plan that takes a few seconds.
func NewBurstForm() *BurstForm {
	f := &BurstForm{}
	submit := func() { f.OnRun() }
	f.vertices, f.runs, f.seed = newEntry("", submit), newEntry("", submit), newEntry("", submit)
	f.vertices.Text, f.runs.Text, f.seed.Text = "25, 40, 55", "12", "1"
	f.content = container.NewHBox(
		widget.NewLabel("Vertices"), AtLeast(130, 0, f.vertices), widget.NewLabel("Runs"), AtLeast(56, 0, f.runs),
		widget.NewLabel("Seed"), AtLeast(56, 0, f.seed), &widget.Button{Text: "Run", Importance: widget.HighImportance, OnTapped: submit},
	)
	f.ExtendBaseWidget(f)
	return f
}

// Read returns the plan.
func (f *BurstForm) Read() (burst.Plan, error) {
	runs, errRuns := wholeNumber("number of runs", f.runs.Text)
	seed, errSeed := wholeNumber("seed", f.seed.Text)
	plan, err := burst.Plan{Runs: runs, Seed: uint64(seed)}, errors.Join(errRuns, errSeed)
	for text := range strings.FieldsSeq(strings.ReplaceAll(f.vertices.Text, ",", " ")) {
		n, errVertices := wholeNumber("number of vertices", text)
		plan.Vertices, err = append(plan.Vertices, n), errors.Join(err, errVertices)
	}
	return plan, err
}
