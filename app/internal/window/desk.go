package window

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/outlook"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// desk is the linked views of one document, which share one selection and one scale.
type desk struct {
	widgets
	prepared // its doc is nil on an empty desk
	subject  *subject

	selection plotting.Selection
	order     plotting.Order
	viewports map[string]plotting.Viewport // of the panels that are not in front
	data      dataView
	cycle     cycleView

	sheets, sorter, readings, stepper job.Runner
	onSaveCycle                       func()
}

// prepared is a document with all that is slow to derive from it.
type prepared struct {
	doc      *archive.Document
	outlook  outlook.Outlook
	sheet    *plotting.Sheet
	classes  []diagram.Class
	headline string
	cycles   *compute.Cycles
	changes  changes
}

func prepare(doc *archive.Document) *prepared {
	a := doc.Analysis
	p := &prepared{doc: doc, outlook: outlook.Of(doc), classes: a.Diagram.Classes(), headline: a.Diagram.Headline(), cycles: a.Cycles()}
	p.sheet = p.outlook.Sheet(a)
	return p
}

func newDesk(dispatch views.Dispatch, shape *views.ShapeForm, onEnd func(error)) *desk {
	d := &desk{widgets: newWidgets(dispatch, shape)}
	for _, r := range d.runners() {
		*r = job.Runner{Dispatch: dispatch, OnEnd: func(err error) {
			if err != nil {
				onEnd(err)
			}
		}}
	}
	d.degrees.OnChosen = d.setDegree
	d.panels.OnChosen = func(i int) { d.setPanel(outlook.Panels()[i]) }
	d.plot.OnViewport = func(v plotting.Viewport) {
		d.outlook.Viewport = v
		d.drawBars()
	}
	d.plot.OnSelect, d.table.OnSelect = d.setSelection, d.setSelection
	d.table.OnOrder = func(o plotting.Order) {
		d.order = o
		d.sortTable()
	}
	d.filter.OnNoise, d.filter.OnField = d.setNoise, d.setField
	d.slider.OnChanged, d.reset.OnTapped = d.setScale, d.resetViews
	d.connectData()
	d.connectCycle()
	d.arrange()
	d.clear(&subject{})
	return d
}

func (d *desk) runners() []*job.Runner {
	return []*job.Runner{&d.sheets, &d.sorter, &d.readings, &d.stepper, &d.data.placer, &d.data.builder, &d.cycle.finder}
}

// carriedView returns the view with which the next analysis of a subject starts.
func (d *desk) carriedView(sub *subject, again bool, settings compute.Settings) archive.View {
	var v archive.View
	switch {
	case again:
		v = archive.View{Panel: d.outlook.Panel, Degree: new(d.outlook.Degree)}
		if settings.Degree > d.doc.Analysis.Settings.Degree && d.outlook.Degree == 0 {
			v.Degree = nil
		}
	case sub.example != nil:
		if v.Degree = &sub.example.Shown; sub.example.Scale > 0 {
			v.Scale = &sub.example.Scale
		}
	case sub.sketch != nil:
		v.Degree, v.Scale, v.Zoom = new(1), new(sketchScale), &[4]float64{-0.3, 2 * padReach, -0.3, 2 * padReach}
	}
	if sub.sketch != nil && again {
		v = d.outlook.View()
	}
	if sub.sketch != nil && v.Noise == nil {
		v.Noise = make([]float64, settings.Degree+1)
	}
	return v
}

// clear empties the desk.
func (d *desk) clear(sub *subject) {
	d.setDocument(&prepared{outlook: outlook.Outlook{Panel: outlook.Diagram}}, sub)
}

func (d *desk) setDocument(p *prepared, sub *subject) {
	for _, r := range d.runners() {
		r.Drop()
	}
	if sub != d.subject {
		d.slider.Stop()
		d.data.reset()
		d.viewports = map[string]plotting.Viewport{}
	}
	d.prepared, d.subject, d.selection = *p, sub, plotting.Selection{}
	d.table.SetBars(nil, nil, d.order)
	d.title.SetText(p.headline)
	if sub.example != nil {
		d.shape.Set(sub.example.Parameters, !sub.example.FixedSize, !sub.example.Noiseless)
	}
	d.placeData()
	d.showOutlook()
	d.setSelection(plotting.Selection{})
	d.setScale(d.outlook.Scale)
	d.content.Refresh()
}

// showOutlook brings the widgets about the figure in line with the outlook and the sheet.
func (d *desk) showOutlook() {
	var degrees, fields []string
	var shown []bool
	for k := range d.outlook.Noise {
		degrees = append(degrees, diagram.Homology(k))
	}
	for _, class := range d.classes[:min(len(d.classes), 40)] {
		fields, shown = append(fields, class.Name()), append(shown, !slices.ContainsFunc(d.outlook.Hidden, class.Fields.Contains))
	}
	d.degrees.Set(degrees, d.outlook.Degree)
	d.panels.Set(panelNames, slices.Index(outlook.Panels(), d.outlook.Panel))
	d.filter.SetFields(fields, shown)
	views.SetVisible(d.table, d.outlook.Panel == outlook.Table)
	views.SetVisible(d.plot, d.outlook.Panel != outlook.Table)
	if d.doc != nil {
		least, most := d.scales()
		d.filter.SetNoise(d.outlook.Noise[d.outlook.Degree], most-least)
		d.slider.Set(d.outlook.Scale, least, most)
		d.sortTable()
	}
	d.drawBars()
}

// scales returns the range of the scale slider.
func (d *desk) scales() (least, most float64) {
	if d.subject.sketch != nil {
		return 0, min(2*padReach, d.doc.Analysis.Diagram.Threshold)
	}
	return d.sheet.Range()
}

func (d *desk) scene(title string, marked bool) plotting.Scene {
	s := plotting.Scene{Sheet: d.sheet, Title: title, Viewport: d.outlook.Viewport}
	if marked {
		s.Scale, s.Selection = new(d.outlook.Scale), d.selection
	}
	return s
}

func (d *desk) drawBars() {
	if d.doc == nil || d.outlook.Panel == outlook.Table {
		d.plot.SetFigure(nil)
		return
	}
	d.plot.SetFigure(outlook.Figure(d.outlook.Panel, d.scene(d.doc.Name, true), d.order))
}

// resheet prepares the sheet of the outlook. The old one stays on screen meanwhile.
func (d *desk) resheet() {
	o, a := d.outlook, d.doc.Analysis
	o.Noise = slices.Clone(o.Noise)
	d.sheets.Queue(func(context.Context, progress.Func) (func(), error) {
		sheet := o.Sheet(a)
		return func() {
			other := sheet.Degree() != d.sheet.Degree()
			if d.sheet = sheet; other {
				d.setSelection(plotting.Selection{})
			}
			d.showOutlook()
		}, nil
	})
}

func (d *desk) sortTable() {
	if sheet, order := d.sheet, d.order; d.outlook.Panel == outlook.Table && sheet != nil {
		d.sorter.Start(func(context.Context, progress.Func) (func(), error) {
			bars := sheet.Sorted(order)
			return func() { d.table.SetBars(sheet, bars, order) }, nil
		})
	}
}

func (d *desk) setDegree(k int) {
	if k < 0 || k >= len(d.outlook.Noise) {
		return
	}
	if d.outlook.Degree = k; d.subject.sketch == nil {
		d.outlook.Viewport = plotting.Viewport{}
		clear(d.viewports)
	}
	d.resheet()
}

func (d *desk) setPanel(panel string) {
	d.viewports[d.outlook.Panel] = d.outlook.Viewport
	d.outlook.Panel, d.outlook.Viewport = panel, d.viewports[panel]
	d.showOutlook()
}

func (d *desk) setNoise(width float64) {
	if d.doc != nil {
		d.outlook.Noise[d.outlook.Degree] = width
		d.resheet()
	}
}

func (d *desk) setField(class int, shown bool) {
	c := d.classes[class]
	hidden := slices.DeleteFunc(slices.Clone(d.outlook.Hidden), func(f field.Field) bool { return c.Fields.Contains(f) })
	if !shown {
		hidden = append(hidden, c.Representative)
	}
	d.outlook.Hidden = hidden
	d.resheet()
	d.readOut()
}

func (d *desk) resetViews() {
	d.outlook.Viewport = plotting.Viewport{}
	d.data.look = plotting.Cloud{}
	d.drawBars()
	d.drawData()
}

func (d *desk) typedKey(key fyne.KeyName) {
	switch key {
	case fyne.KeyRight, fyne.KeyPageDown:
		d.step(true)
	case fyne.KeyLeft, fyne.KeyPageUp:
		d.step(false)
	case fyne.KeyUp:
		d.setDegree(d.outlook.Degree + 1)
	case fyne.KeyDown:
		d.setDegree(d.outlook.Degree - 1)
	case fyne.KeySpace:
		d.slider.TogglePlay()
	case fyne.KeyEscape:
		d.setSelection(plotting.Selection{})
	}
}
