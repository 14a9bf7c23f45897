package display

import (
	"slices"

	"torsionscope/compute"
	"torsionscope/plotting"
)

// View is one way to draw a diagram. The window's list, keys and export, and the plot command, all list the table of views.
type View struct {
	// Name is for the plot command and saved analyses, and Title for the screen.
	Name, Title string
	Figure      func(Scene) plotting.Figure
	// AllDegrees says that the figure holds every degree, so that there is no degree to choose, nor a noise band.
	AllDegrees bool
	// SeveralDegrees says that the figure can draw a choice of degrees together.
	SeveralDegrees bool
}

var views = []*View{
	{Name: "diagram", Title: "Diagram", SeveralDegrees: true, Figure: func(s Scene) plotting.Figure { return plotting.Diagram(s.linked()) }},
	{Name: "barcode", Title: "Barcode", SeveralDegrees: true, Figure: func(s Scene) plotting.Figure { return plotting.Barcode(s.linked()) }},
	{Name: "betti", Title: "Betti curves", SeveralDegrees: true, Figure: func(s Scene) plotting.Figure { return plotting.Betti(s.linked()) }},
	{Name: "fields", Title: "Fields", SeveralDegrees: true, Figure: func(s Scene) plotting.Figure { return plotting.Multiples(s.linked()) }},
	{Name: "table", Title: "Table", Figure: func(s Scene) plotting.Figure {
		return plotting.Table{Scene: s.linked(), Order: s.Order}
	}},
	{Name: "groups", Title: "Groups", AllDegrees: true, Figure: func(s Scene) plotting.Figure {
		return plotting.Groups{Sheet: s.Sheet, Title: s.Title, Scale: s.Scale}
	}},
	{Name: "space", Title: "Space", AllDegrees: true, Figure: invariants},
}

// Views lists every view.
func Views() []*View { return views }

// Named returns the view of that name, or nil.
func Named(name string) *View {
	if i := slices.IndexFunc(views, func(v *View) bool { return v.Name == name }); i >= 0 {
		return views[i]
	}
	return nil
}

// first returns the view to start with.
func first(a *compute.Analysis) *View {
	if Unfiltered(a.Data, a.Settings) {
		return Named("groups")
	}
	return Named("diagram")
}

// Scene is all that a view draws from. Equal scenes give equal figures.
type Scene struct {
	Sheet *plotting.Sheet
	// Sheets, unless nil, holds Sheet and the degrees that are drawn with it.
	Sheets *plotting.Sheets
	Title  string
	Scale  float64
	// MarkScale asks the views of all scales to mark Scale.
	MarkScale bool
	// Selection is in the degree of Sheet.
	Selection plotting.Selection
	Lit       *plotting.Lit
	Viewport  plotting.Viewport
	Order     plotting.Order
	// Named is for the SpaceView alone.
	Named NamedSpace
}

func (s Scene) linked() plotting.Scene {
	scene := plotting.Scene{Sheet: s.Sheet, Sheets: s.Sheets, Title: s.Title, Selection: s.Selection, Lit: s.Lit, Viewport: s.Viewport}
	if s.Selection != (plotting.Selection{}) {
		scene.Selection.Degree = s.Sheet.Degree()
	}
	if s.MarkScale {
		scene.Scale = &s.Scale
	}
	return scene
}
