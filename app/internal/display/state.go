// Package display is the way an analysis is looked at, and the figures that follow from it.
// The window and the plot command both draw through it.
package display

import (
	"math/big"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// State is a saved view with every default filled in, and what is selected in it.
// Its slices are replaced and never changed, so a copy is safe to keep.
type State struct {
	View     *View
	Degree   int
	Noise    []float64 // for each degree
	Hidden   []field.Field
	Scale    float64
	Viewport plotting.Viewport

	Selection plotting.Selection
	Order     plotting.Order
}

// Of returns the state of a document. What its view leaves open, or gets wrong, is chosen to show the main feature.
func Of(doc *archive.Document) State {
	d, v := doc.Analysis.Diagram, doc.View
	s := State{View: Named(v.Panel), Degree: featured(d)}
	if s.View == nil {
		s.View = first(doc.Analysis)
	}
	if v.Degree != nil && *v.Degree >= 0 && *v.Degree < len(d.Degrees) {
		s.Degree = *v.Degree
	}
	for k := range d.Degrees {
		if k < len(v.Noise) && v.Noise[k] >= 0 {
			s.Noise = append(s.Noise, v.Noise[k])
		} else {
			s.Noise = append(s.Noise, d.Noise(k))
		}
	}
	for _, text := range v.Hidden {
		if p, ok := new(big.Int).SetString(text, 10); ok && p.Sign() >= 0 {
			s.Hidden = append(s.Hidden, field.Of(p))
		}
	}
	if v.Scale != nil {
		s.Scale = min(*v.Scale, d.Threshold)
	} else {
		s.Scale = quietScale(d, s.Degree)
	}
	if z := v.Zoom; z != nil {
		s.Viewport = plotting.Viewport{XMin: z[0], XMax: z[1], YMin: z[2], YMax: z[3]}
	}
	return s
}

// Saved returns the state in the form in which it is saved.
func (s State) Saved() archive.View {
	v := archive.View{Panel: s.View.Name, Degree: &s.Degree, Noise: s.Noise, Scale: &s.Scale}
	for _, f := range s.Hidden {
		v.Hidden = append(v.Hidden, f.Characteristic().String())
	}
	if z := s.Viewport; z != (plotting.Viewport{}) {
		v.Zoom = &[4]float64{z.XMin, z.XMax, z.YMin, z.YMax}
	}
	return v
}

// SetDegree turns to degree k, if it was computed, and drops the zoom and the selection of the one before.
func (s *State) SetDegree(k int) {
	if k >= 0 && k < len(s.Noise) && k != s.Degree {
		s.Degree, s.Viewport, s.Selection = k, plotting.Viewport{}, plotting.Selection{}
	}
}

// SeekFeature moves the scale to where the main feature of the degree shows.
func (s *State) SeekFeature(d *diagram.Diagram) { s.Scale = quietScale(d, s.Degree) }

// SetNoise sets the width of the noise band in the degree that is looked at.
func (s *State) SetNoise(width float64) {
	s.Noise = slices.Clone(s.Noise)
	s.Noise[s.Degree] = width
}

// Shows reports whether a class of fields is shown.
func (s State) Shows(c diagram.Class) bool { return !slices.ContainsFunc(s.Hidden, c.Fields.Contains) }

// SetShown shows or hides a class of fields.
func (s *State) SetShown(c diagram.Class, shown bool) {
	s.Hidden = slices.DeleteFunc(slices.Clone(s.Hidden), c.Fields.Contains)
	if !shown {
		s.Hidden = append(s.Hidden, c.Representative)
	}
}

// Sheet prepares the degree that is looked at.
func (s State) Sheet(a *compute.Analysis) *plotting.Sheet {
	return plotting.NewSheet(a, s.Degree, s.Noise[s.Degree], s.Hidden)
}

// Scene returns what a view draws of a sheet in this state.
func (s State) Scene(sheet *plotting.Sheet, title string) Scene {
	return Scene{Sheet: sheet, Title: title, Scale: s.Scale, Selection: s.Selection, Viewport: s.Viewport, Order: s.Order}
}

// CycleField returns a field in which a bar exists: that of the first class that has it.
func CycleField(classes []diagram.Class, bar diagram.Bar) field.Field {
	for _, class := range classes {
		if bar.Fields.Contains(class.Representative) {
			return class.Representative
		}
	}
	return field.Field{}
}
