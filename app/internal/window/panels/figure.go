package panels

import (
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
	"torsionscope/views"
)

// figurePanel shows the chosen view.
type figurePanel struct {
	box
	Plot  *views.Plot
	Table *views.BarTable

	rotate func(turn, tilt float64)
	view   *display.View
	Scene  display.Scene
	sorted state.TableKey
}

func newFigurePanel(s *workspace.Workspace) *figurePanel {
	p := &figurePanel{Plot: views.NewPlot(s.Shell.Dispatch), Table: views.NewBarTable()}
	p.object = container.NewStack(p.Plot, p.Table)
	p.Plot.OnViewport = func(v plotting.Viewport) { s.Update(func() { s.View.Viewport = v }) }
	p.Plot.OnSelect = func(selection plotting.Selection) {
		s.Update(func() {
			if s.ShowsSpace() {
				s.SelectEvidence(selection)
				return
			}
			s.View.Select(selection)
			s.SetSelection(selection)
		})
	}
	p.rotate = rotation(s)
	p.Table.OnSelect = p.Plot.OnSelect
	p.Table.OnOrder = func(o plotting.Order) { s.Update(func() { s.View.Order = o }) }
	return p
}

func (p *figurePanel) draw(s *state.State) {
	var view *display.View
	var scene display.Scene
	if s.Result != nil {
		view, scene = s.View.View, s.Scene(s.View.View)
	}
	views.SetVisible(p.Table, view == state.TableView)
	views.SetVisible(p.Plot, view != state.TableView)
	if p.sorted != s.Sorted.TableKey {
		p.sorted = s.Sorted.TableKey
		p.Table.SetBars(s.Sorted.Of, s.Sorted.Indexes, s.Sorted.Order)
	}
	p.Table.SetSelection(scene.Selection)
	lagging := view != nil && (s.Sheet.Degree() != s.View.Degree || (s.Sheets == nil) != (s.View.Degrees == nil))
	if view == p.view && scene == p.Scene || lagging {
		return
	}
	p.view, p.Scene, p.Plot.OnRotate = view, scene, nil
	if e := scene.Named.Cloud.Embedding; e != nil && !e.Planar {
		p.Plot.OnRotate = p.rotate
	}
	if view == nil || view == state.TableView {
		p.Plot.SetFigure(nil)
	} else {
		p.Plot.SetFigure(view.Figure(scene))
	}
}

// tabsPanel chooses the degree and the view.
type tabsPanel struct {
	box
	Degrees *views.Tabs
	Views   *widget.Select
	Reset   *widget.Button
}

func newTabsPanel(s *workspace.Workspace) *tabsPanel {
	p := &tabsPanel{Degrees: views.NewTabs(), Views: &widget.Select{}}
	for _, v := range display.Views() {
		p.Views.Options = append(p.Views.Options, v.Title)
	}
	p.Views.PlaceHolder = slices.MaxFunc(p.Views.Options, func(a, b string) int { return len(a) - len(b) }) // which sets the width
	p.Degrees.OnChosen = func(k int) {
		if k == len(s.View.Noise) {
			s.Update(s.ShowAllDegrees)
		} else {
			s.Update(func() { s.SetDegree(k) })
		}
	}
	p.Views.OnChanged = func(string) {
		s.Shell.Canvas().Unfocus()
		s.Update(func() { s.SetView(display.Views()[p.Views.SelectedIndex()]) })
	}
	p.Reset = s.Shell.Tool("Reset", theme.ZoomFitIcon(), func() { s.Update(s.ResetZoom) })
	p.object = container.NewBorder(nil, nil, container.NewHBox(p.Degrees, p.Reset), container.NewHBox(widget.NewLabel("View"), p.Views))
	return p
}

func (p *tabsPanel) draw(s *state.State) {
	views.SetVisible(p.object, s.Result != nil)
	if s.Result == nil {
		return
	}
	var degrees []string
	for k := range s.Diagram().Degrees {
		degrees = append(degrees, diagram.Homology(k))
	}
	chosen := s.View.Degree
	if s.View.Together() {
		chosen = len(degrees)
	}
	if s.View.View.SeveralDegrees && len(degrees) > 1 {
		degrees = append(degrees, "All")
	}
	views.SetVisible(p.Degrees, !s.View.View.AllDegrees)
	p.Degrees.Set(degrees, chosen)
	if title := s.View.View.Title; title != p.Views.Selected {
		p.Views.Selected = title
		p.Views.Refresh()
	}
	if moved := s.View.Viewport != (plotting.Viewport{}) || s.Camera != (state.Camera{}); moved != p.Reset.Visible() {
		views.SetVisible(p.Reset, moved)
		p.object.Refresh()
	}
}

// filterPanel sets the noise band and hides fields.
type filterPanel struct {
	box
	Filter *views.Filter
	drawn  state.BarsKey
	sheet  *plotting.Sheet
}

func newFilterPanel(s *workspace.Workspace) *filterPanel {
	p := &filterPanel{Filter: views.NewFilter()}
	p.object = p.Filter
	p.Filter.OnNoise = func(width float64) { s.Update(func() { s.View.SetNoise(width) }) }
	p.Filter.OnField = func(class int, shown bool) { s.Update(func() { s.View.SetShown(s.Result.Classes[class], shown) }) }
	return p
}

func (p *filterPanel) draw(s *state.State) {
	const mostBoxes = 40
	views.SetVisible(p.Filter, s.Result != nil && !s.View.View.AllDegrees && !s.Result.Unfiltered)
	key := state.KeyOfBars(s.View)
	if s.Result == nil || key == p.drawn && s.Sheet == p.sheet {
		return
	}
	p.drawn, p.sheet = key, s.Sheet
	var names []string
	var shown []bool
	for _, class := range s.Result.Classes[:min(len(s.Result.Classes), mostBoxes)] {
		names, shown = append(names, plotting.AmongChosen(s.Diagram().Primes, class.Name())), append(shown, s.View.Shows(class))
	}
	var degree string
	if s.View.Degrees != nil {
		degree = "of " + diagram.Homology(s.View.Degree)
	}
	p.Filter.SetDegree(degree)
	least, most := s.Scales()
	p.Filter.SetNoise(s.View.Noise[s.View.Degree], most-least)
	p.Filter.SetFields(names, shown)
}
