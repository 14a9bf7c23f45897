package views

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/shape"
)

// ShapeForm adjusts the points, noise and seed of an example.
type ShapeForm struct {
	panel
	// OnGenerate is called on Enter.
	OnGenerate func()

	points, noise, seed *widget.Entry
}

// NewShapeForm returns an empty form.
func NewShapeForm() *ShapeForm {
	f := &ShapeForm{}
	submit := func() { f.OnGenerate() }
	f.points, f.noise, f.seed = newEntry("", submit), newEntry("0", submit), newEntry("0", submit)
	f.content = container.New(layout.NewCustomPaddedVBoxLayout(2), formLine(boldLabel("Points"), f.points, newCount("")),
		formLine(widget.NewLabel("  Noise"), f.noise, newCount("")), formLine(widget.NewLabel("  Seed"), f.seed, newCount("")))
	f.ExtendBaseWidget(f)
	return f
}

// Set shows parameters, and disables those that the shape ignores.
func (f *ShapeForm) Set(p shape.Parameters, anySize, noisy bool) {
	f.points.SetText(fmt.Sprint(p.Points))
	f.noise.SetText(fmt.Sprint(p.Noise))
	f.seed.SetText(fmt.Sprint(p.Seed))
	enable(f.points, anySize)
	enable(f.noise, noisy)
}

// Read returns p with what the form says.
func (f *ShapeForm) Read(p shape.Parameters) (shape.Parameters, error) {
	points, errPoints := wholeNumber("number of points", f.points.Text)
	noise, errNoise := realNumber("noise", f.noise.Text)
	seed, errSeed := wholeNumber("seed", f.seed.Text)
	p.Points, p.Noise, p.Seed = points, noise, uint64(seed)
	return p, errors.Join(errPoints, errNoise, errSeed)
}
