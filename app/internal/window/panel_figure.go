package window

import (
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
	"torsionscope/views"
)

// tableView is a figure when it is exported, but on screen a widget that scrolls and sorts.
var tableView = display.Named("table")

// figurePanel shows the chosen view.
type figurePanel struct {
	box
	plot  *views.Plot
	table *views.BarTable

	view   *display.View
	scene  display.Scene
	sorted tableKey
}

func newFigurePanel(s *workspace) *figurePanel {
	p := &figurePanel{plot: views.NewPlot(s.w.dispatch), table: views.NewBarTable()}
	p.object = container.NewStack(p.plot, p.table)
	p.plot.OnViewport = func(v plotting.Viewport) { s.update(func() { s.view.Viewport = v }) }
	p.plot.OnSelect = func(selection plotting.Selection) {
		s.update(func() {
			s.view.Select(selection)
			s.setSelection(selection)
		})
	}
	p.table.OnSelect = p.plot.OnSelect
	p.table.OnOrder = func(o plotting.Order) { s.update(func() { s.view.Order = o }) }
	return p
}

func (p *figurePanel) draw(s *state) {
	var view *display.View
	var scene display.Scene
	if s.result != nil {
		view, scene = s.view.View, s.scene(s.view.View)
	}
	views.SetVisible(p.table, view == tableView)
	views.SetVisible(p.plot, view != tableView)
	if p.sorted != s.sorted.tableKey {
		p.sorted = s.sorted.tableKey
		p.table.SetBars(s.sorted.of, s.sorted.indexes, s.sorted.order)
	}
	p.table.SetSelection(scene.Selection)
	lagging := view != nil && (s.sheet.Degree() != s.view.Degree || (s.sheets == nil) != (s.view.Degrees == nil))
	if view == p.view && scene == p.scene || lagging {
		return
	}
	p.view, p.scene = view, scene
	if view == nil || view == tableView {
		p.plot.SetFigure(nil)
	} else {
		p.plot.SetFigure(view.Figure(scene))
	}
}

// tabsPanel chooses the degree and the view.
type tabsPanel struct {
	box
	degrees, views *views.Tabs
	reset          *widget.Button
}

func newTabsPanel(s *workspace) *tabsPanel {
	p := &tabsPanel{degrees: views.NewTabs(), views: views.NewTabs()}
	p.views.Flexible = true
	p.degrees.OnChosen = func(k int) {
		if k == len(s.view.Noise) {
			s.update(s.showAllDegrees)
		} else {
			s.update(func() { s.setDegree(k) })
		}
	}
	p.views.OnChosen = func(i int) { s.update(func() { s.setView(tabbedViews(&s.state)[i]) }) }
	p.reset = s.w.tool("Reset", theme.ZoomFitIcon(), func() { s.update(s.resetZoom) })
	p.object = container.NewBorder(nil, nil, container.NewHBox(p.degrees, p.reset), nil, p.views)
	return p
}

// tabbedViews lists the views that suit the result, and the chosen one in any case.
func tabbedViews(s *state) []*display.View {
	if slices.Contains(s.result.views, s.view.View) {
		return s.result.views
	}
	return append(slices.Clone(s.result.views), s.view.View)
}

func (p *tabsPanel) draw(s *state) {
	views.SetVisible(p.object, s.result != nil)
	if s.result == nil {
		return
	}
	var degrees, titles []string
	for k := range s.diagram().Degrees {
		degrees = append(degrees, diagram.Homology(k))
	}
	chosen := s.view.Degree
	if s.view.Together() {
		chosen = len(degrees)
	}
	if s.view.View.SeveralDegrees && len(degrees) > 1 {
		degrees = append(degrees, "All")
	}
	tabbed := tabbedViews(s)
	for _, v := range tabbed {
		titles = append(titles, v.Title)
	}
	views.SetVisible(p.degrees, !s.view.View.AllDegrees)
	p.degrees.Set(degrees, chosen)
	p.views.Set(titles, slices.Index(tabbed, s.view.View))
	if moved := s.view.Viewport != (plotting.Viewport{}) || s.camera != (camera{}); moved != p.reset.Visible() {
		views.SetVisible(p.reset, moved)
		p.object.Refresh()
	}
}

// filterPanel sets the noise band and hides fields.
type filterPanel struct {
	box
	filter *views.Filter
	drawn  barsKey
	sheet  *plotting.Sheet
}

func newFilterPanel(s *workspace) *filterPanel {
	p := &filterPanel{filter: views.NewFilter()}
	p.object = p.filter
	p.filter.OnNoise = func(width float64) { s.update(func() { s.view.SetNoise(width) }) }
	p.filter.OnField = func(class int, shown bool) { s.update(func() { s.view.SetShown(s.result.classes[class], shown) }) }
	return p
}

func (p *filterPanel) draw(s *state) {
	const mostBoxes = 40
	views.SetVisible(p.filter, s.result != nil && !s.view.View.AllDegrees && !s.result.unfiltered)
	key := keyOfBars(s.view)
	if s.result == nil || key == p.drawn && s.sheet == p.sheet {
		return
	}
	p.drawn, p.sheet = key, s.sheet
	var names []string
	var shown []bool
	for _, class := range s.result.classes[:min(len(s.result.classes), mostBoxes)] {
		names, shown = append(names, class.Name()), append(shown, s.view.Shows(class))
	}
	var degree string
	if s.view.Degrees != nil {
		degree = "of " + diagram.Homology(s.view.Degree)
	}
	p.filter.SetDegree(degree)
	least, most := s.scales()
	p.filter.SetNoise(s.view.Noise[s.view.Degree], most-least)
	p.filter.SetFields(names, shown)
}
