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
	View *View
	// Degree is the one that the selection and the noise slider refer to.
	Degree int
	// Degrees is nil, or holds Degree and others to be drawn with it, in ascending order.
	Degrees  []int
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
	s.SetDegrees(v.Degrees)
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

// Opening is Of for the window, which names the space at the scale.
func Opening(doc *archive.Document) State {
	s := Of(doc)
	if doc.View.Scale == nil {
		s.Scale = namingScale(doc.Analysis.Diagram, s.Degree)
	}
	return s
}

// Saved returns the state in the form in which it is saved.
func (s State) Saved() archive.View {
	v := archive.View{Panel: s.View.Name, Degree: &s.Degree, Degrees: s.Degrees, Noise: s.Noise, Scale: &s.Scale}
	for _, f := range s.Hidden {
		v.Hidden = append(v.Hidden, f.Characteristic().String())
	}
	if z := s.Viewport; z != (plotting.Viewport{}) {
		v.Zoom = &[4]float64{z.XMin, z.XMax, z.YMin, z.YMax}
	}
	return v
}

// SetDegree turns to degree k alone, if it was computed, and drops the zoom, and a selection in another degree.
func (s *State) SetDegree(k int) { s.SetDegrees([]int{k}) }

// SetDegrees is SetDegree for any number of degrees. It passes over those that were not computed.
func (s *State) SetDegrees(degrees []int) {
	degrees = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(degrees))), func(k int) bool { return k < 0 || k >= len(s.Noise) })
	if len(degrees) == 0 || slices.Equal(degrees, s.Chosen()) {
		return
	}
	s.Degrees, s.Viewport = nil, plotting.Viewport{}
	if len(degrees) > 1 {
		s.Degrees = degrees
	}
	if !slices.Contains(degrees, s.Degree) {
		s.Degree, s.Selection = degrees[0], plotting.Selection{}
	}
}

// Computed lists every degree that there is.
func (s State) Computed() (degrees []int) {
	for k := range s.Noise {
		degrees = append(degrees, k)
	}
	return degrees
}

// Chosen lists the degrees that are looked at.
func (s State) Chosen() []int {
	if s.Degrees == nil {
		return []int{s.Degree}
	}
	return s.Degrees
}

// Together reports whether the view draws several of the chosen degrees.
func (s State) Together() bool { return s.Degrees != nil && s.View.SeveralDegrees }

// Select takes a selection from a figure. Where degrees are drawn together, it turns to that of the selection.
func (s *State) Select(selection plotting.Selection) {
	if s.Together() && selection != (plotting.Selection{}) {
		s.Degree = selection.Degree
	}
	s.Selection = selection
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

// Sheets prepares the degrees that are drawn together, given the result of Sheet. It is nil if there is only that one.
func (s State) Sheets(a *compute.Analysis, sheet *plotting.Sheet) *plotting.Sheets {
	if s.Degrees == nil {
		return nil
	}
	var sheets []*plotting.Sheet
	for _, k := range s.Degrees {
		if k == sheet.Degree() {
			sheets = append(sheets, sheet)
		} else {
			sheets = append(sheets, plotting.NewSheet(a, k, s.Noise[k], s.Hidden))
		}
	}
	return plotting.Together(sheets[0], sheets[1:]...)
}

// Scene returns what a view draws of a sheet in this state. For several degrees, set its Sheets.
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
