package window

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/job"
	"torsionscope/assets"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// cycleView is the state of the representative cycle of the selected bar.
type cycleView struct {
	finder job.Runner
	fields []field.Field
	list   *widget.Select
	found  *compute.Cycle
}

func (d *desk) connectCycle() {
	d.cycle.list = widget.NewSelect(nil, func(string) { d.findCycle() })
	save := widget.NewButtonWithIcon("Export cycle…", theme.DownloadIcon(), func() { d.onSaveCycle() })
	d.cycleRow.Objects = []fyne.CanvasObject{container.NewBorder(nil, nil, widget.NewLabel("Cycle over"), save, d.cycle.list)}
}

// setSelection lights a bar or a cell in every view, and explains it.
func (d *desk) setSelection(s plotting.Selection) {
	if d.doc == nil || s.IsBar && s.Bar >= d.sheet.Len() {
		s = plotting.Selection{} // the click was on a picture that is being replaced
	}
	d.cycle.finder.Drop()
	d.selection, d.cycle.found = s, nil
	d.table.SetSelection(s)
	cycle := s.IsBar && d.doc.Analysis.Data != nil
	views.SetVisible(d.cycleRow, cycle)
	views.SetVisible(d.shape, d.subject.example != nil && !cycle)
	switch {
	case s.IsCell:
		d.notes.SetText(explain.Cell(d.doc.Analysis.Diagram, d.sheet.Degree(), s.Birth, s.Death))
	case s.IsBar:
		d.explainBar("")
	case d.subject.example != nil:
		d.notes.SetText(d.subject.example.Explanation())
	case d.subject.sketch != nil:
		d.notes.SetText(assets.Text("sketch"))
	default:
		d.notes.SetText(assets.Text("hint"))
	}
	if cycle {
		d.offerFields(d.sheet.Bar(s.Bar))
	}
	d.drawBars()
	d.drawData()
	d.below.Refresh()
}

func (d *desk) explainBar(more string) {
	d.notes.SetText(explain.Bar(d.doc.Analysis.Diagram, d.sheet.Degree(), d.sheet.Bar(d.selection.Bar)) + " " + more)
}

// offerFields lists one field of each class in which the bar exists, and the smallest primes, and chooses the first.
func (d *desk) offerFields(bar diagram.Bar) {
	var fields []field.Field
	for _, class := range d.classes {
		fields = append(fields, class.Representative)
	}
	smallest, _ := field.ParseChoice("2,3,5")
	for _, p := range d.doc.Analysis.Diagram.Primes.Among(smallest.Primes()) {
		fields = append(fields, field.Of(p))
	}
	list := d.cycle.list
	d.cycle.fields, list.Options, list.Selected = nil, nil, ""
	for _, f := range fields {
		if bar.Fields.Contains(f) && !slices.Contains(list.Options, f.String()) {
			d.cycle.fields, list.Options = append(d.cycle.fields, f), append(list.Options, f.String())
		}
	}
	list.SetSelectedIndex(0)
}

// findCycle shows the cycle of the selected bar. It moves the scale to the birth, unless the bar is alive already.
func (d *desk) findCycle() {
	finder, k, index, over := d.cycles, d.sheet.Degree(), d.selection.Bar, d.cycle.fields[d.cycle.list.SelectedIndex()]
	d.explainBar("Finding a cycle…")
	d.cycle.finder.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		c, err := finder.Of(ctx, k, index, over, nil)
		if err != nil {
			return func() { d.explainBar(views.Sentence(err.Error())) }, nil
		}
		return func() {
			d.cycle.found = &c
			d.explainBar(explain.Cycle(c))
			if !c.Bar.Counts(d.outlook.Scale, d.outlook.Scale) {
				d.setScale(c.Bar.Birth)
			}
			d.drawData()
		}, nil
	})
}
