package panels

import (
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/views"
)

// stepsPanel is the Data panel.
type stepsPanel struct {
	box
	form   *views.DataForm
	readAs *widget.Button // asks again about a file in doubt
	sample *shapePanel
	offers func() []views.Action

	settings *compute.Settings
	colours  []string
}

func newStepsPanel(s *workspace.Workspace, submit func()) *stepsPanel {
	form := views.NewDataForm()
	form.OnChanged = submit
	form.OnDensest = func(fraction float64) {
		s.Update(func() {
			s.Pending = new(s.Settings())
			s.Pending.Densest = fraction
		})
	}
	form.OnColumns = func(columns []int) {
		var numbers []string
		for _, column := range columns {
			numbers = append(numbers, strconv.Itoa(column+1))
		}
		s.Update(func() { s.Opener.ChooseColumns(strings.Join(numbers, ","), s.Settings()) })
	}
	form.OnFormat = s.Shell.Guarded(s.Opener.Reread)
	form.OnColour = func(name string) { s.Update(func() { s.Colour = name }) }
	p := &stepsPanel{form: form, sample: newShapePanel(s), readAs: widget.NewButton("Read the file as something else…", s.Shell.Guarded(s.Opener.AskAgain))}
	p.offers = func() []views.Action { return s.Shell.Buttons(s.OutlierRemedies(), s.Adjuster.Mend) }
	p.object = container.NewBorder(container.NewVBox(p.readAs, p.sample.Content()), nil, nil, nil, form)
	return p
}

// draw leaves what is being typed alone until other settings are tried, or the panel is closed.
func (p *stepsPanel) draw(s *state.State) {
	in := s.Input
	if !s.ShowsSteps() {
		p.settings = nil
		return
	}
	if in.Settings != p.settings {
		p.settings = in.Settings
		p.set(in)
		p.sample.set(in.Example)
		p.object.Refresh()
	}
	colours := p.colours
	if prepared := s.Preparation(); prepared != nil && prepared.Density != nil && !slices.Contains(colours, display.Density) {
		colours = append([]string{display.Density}, colours...)
	}
	p.form.SetColours(append(s.AngleNames(colours), colours...), s.Colour)
	p.form.SetCounts(s.Counts())
	p.form.SetDensityActions(p.offers())
	p.form.SetProblem(s.Problem.Text)
}

func (p *stepsPanel) set(in *state.Input) {
	const mostColours = 200
	var reading *input.Reading
	if in.Rereadable() {
		reading = in.Reading
	}
	p.form.Set(*in.Settings, in.Data, reading)
	views.SetVisible(p.readAs, in.InDoubt() != nil)
	// The columns that are not coordinates come first.
	names := in.Data.ColumnNames()
	coordinates := len(names) - len(in.Data.Columns)
	p.colours = slices.Concat(names[coordinates:], names[:coordinates])[:min(len(names), mostColours)]
	if in.Settings.Metric == dataset.Orientation && coordinates != 3 && coordinates != 4 {
		p.form.ShowColumns()
	}
}
