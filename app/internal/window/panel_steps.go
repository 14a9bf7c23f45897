package window

import (
	"fmt"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/views"
)

// stepsPanel is the Data panel.
type stepsPanel struct {
	box
	form   *views.DataForm
	offers func() []views.Action

	settings *compute.Settings
	colours  []string
}

func newStepsPanel(s *workspace) *stepsPanel {
	form := views.NewDataForm()
	form.OnChanged = func() { s.update(s.recompute) }
	form.OnDensest = func(fraction float64) { s.update(func() { s.dragged = fraction }) }
	form.OnColumns = func(columns []int) { s.update(func() { s.chooseColumns(columns, *s.input.settings) }) }
	form.OnFormat = s.w.guarded(s.reread)
	form.OnColour = func(name string) { s.update(func() { s.colour = name }) }
	return &stepsPanel{box: box{form}, form: form, offers: s.outlierOffer}
}

// draw leaves what is being typed alone until other settings are tried. The form is kept up even while it is closed,
// since Compute reads it.
func (p *stepsPanel) draw(s *state) {
	in := s.input
	if in == nil {
		return
	}
	if in.settings != p.settings {
		p.settings = in.settings
		p.set(in)
	}
	if !s.stepsOpen {
		return
	}
	colours := p.colours
	if prepared := s.preparation(); prepared != nil && prepared.Density != nil && !slices.Contains(colours, display.Density) {
		colours = append([]string{display.Density}, colours...)
	}
	p.form.SetColours(append(s.angleNames(colours), colours...), s.colour)
	p.form.SetCounts(s.counts())
	p.form.SetDensityActions(p.offers())
	p.form.SetProblem(s.problem)
}

// angleNames lists the circular coordinates at the present scale, but for names that columns have.
func (s *state) angleNames(columns []string) (names []string) {
	const mostAngles = 20
	if s.result == nil {
		return nil
	}
	for summand := range min(s.group(1).Rank, mostAngles) {
		if name := display.Angle(summand); !slices.Contains(columns, name) {
			names = append(names, name)
		}
	}
	return names
}

func (p *stepsPanel) set(in *inputState) {
	const mostColours = 200
	var reading *input.Reading
	if in.rereadable() {
		reading = in.Reading
	}
	p.form.Set(*in.settings, in.Data, reading)
	p.colours = nil
	if in.Data == nil {
		return
	}
	// The columns that are not coordinates come first.
	names := in.Data.ColumnNames()
	coordinates := len(names) - len(in.Data.Columns)
	p.colours = slices.Concat(names[coordinates:], names[:coordinates])[:min(len(names), mostColours)]
	if in.settings.Metric == dataset.Orientation && coordinates != 3 && coordinates != 4 {
		p.form.ShowColumns()
	}
}

func (s *workspace) outlierOffer() []views.Action {
	keep, found := s.outliers()
	if !found {
		return nil
	}
	return []views.Action{s.settingAction(fmt.Sprintf("Drop the outliers: keep %.0f%%", 100*keep), func(t *compute.Settings) { t.Densest = keep })}
}
