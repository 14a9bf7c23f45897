// Package gallery lists the examples. Each is generated and computed when it is opened.
package gallery

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"torsionscope/app/internal/display"
	"torsionscope/assets"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

// Example is a shape with settings that show its homology.
type Example struct {
	// Title and Line are on its card, and Text names its explanation among the assets.
	Title, Line, Text string
	// Section is the heading that its card stands under.
	Section string
	// Shape is a name for shape.Generate. One that ends in a colon takes the symmetry of the settings.
	Shape      string
	Parameters shape.Parameters
	Degree     int
	Threshold  float64
	// Steps gives other settings as text, by their names, and Colour the column that colours the points.
	Steps  map[string]string
	Colour string
	// Place, if set, draws the points in place of their principal components.
	Place func(*dataset.Points) *geometry.Embedding
	// Scale is that of its card: a small one at which the complex has the homology of the shape. It opens at the scale
	// that any data would, unless OpensAtScale says that its words are about the complex at this one. Shown is the degree to start at.
	Scale        float64
	OpensAtScale bool
	Shown        int
	// Panel, unless empty, is the view to start with, and Together the degrees to show in it if they are several.
	Panel    string
	Together []int
	// FixedSize and Noiseless say that the shape ignores its number of points, or its noise.
	FixedSize, Noiseless bool
}

// Titled returns the example of a title, in any letter case.
func Titled(title string) (e Example, found bool) {
	for _, e := range Examples() {
		if strings.EqualFold(e.Title, title) {
			return e, true
		}
	}
	return e, false
}

// Settings returns s with those of the example.
func (e Example) Settings(s compute.Settings) compute.Settings {
	s.Degree, s.Threshold = e.Degree, e.Threshold
	for name, text := range e.Steps {
		i := slices.IndexFunc(compute.AllSettings(), func(t compute.Setting) bool { return t.Name == name })
		if i < 0 || compute.AllSettings()[i].Parse(&s, text) != nil {
			panic(fmt.Sprintf("the example %q has the bad setting %s %q", e.Title, name, text))
		}
	}
	return s
}

// ShapeFor returns the name of the shape to generate for some settings.
func (e Example) ShapeFor(s compute.Settings) string {
	if strings.HasSuffix(e.Shape, ":") {
		return e.Shape + cmp.Or(s.Symmetry, "1")
	}
	return e.Shape
}

// Varied returns the example with other parameters, to open in a degree. Its scale is chosen anew.
func (e Example) Varied(p shape.Parameters, shown int) Example {
	e.Parameters, e.Shown, e.Scale = p, shown, 0
	return e
}

// View returns the view with which the example opens.
func (e Example) View() archive.View {
	v := archive.View{Panel: e.Panel, Degree: &e.Shown, Degrees: e.Together}
	if e.OpensAtScale && e.Scale > 0 {
		v.Scale = &e.Scale
	}
	return v
}

// Explanation says what to look for.
func (e Example) Explanation() string { return assets.Text(e.Text) }

// Picture draws the example with its complex, without computing more of its homology than the components.
func (e Example) Picture(ctx context.Context) (plotting.Cloud, error) {
	settings := e.Settings(compute.DefaultSettings())
	settings.Degree, settings.Threshold, settings.Threads = 0, e.Scale, 1
	data, err := shape.Generate(ctx, e.ShapeFor(settings), e.Parameters, nil)
	if err != nil {
		return plotting.Cloud{}, err
	}
	a, err := compute.Analyse(ctx, data, settings, nil)
	if err != nil {
		return plotting.Cloud{}, err
	}
	picture, err := display.DataView{Analysis: a, Scale: e.Scale, Colour: e.Colour, Place: e.Place}.Assemble(ctx, display.DataPicture{}, nil)
	picture.Cloud.Bare = true
	return picture.Cloud, err
}
