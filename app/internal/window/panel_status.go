package window

import (
	"fmt"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"torsionscope/compute"
	"torsionscope/views"
)

// printer puts commas between thousands.
var printer = message.NewPrinter(language.English)

// statusPanel speaks for the workspace in the window's status line, while that page is shown.
type statusPanel struct {
	s     *workspace
	drawn string
}

func (p *statusPanel) draw() {
	var text string
	var actions []views.Action
	if p.s.input != nil && p.s.w.page == p.s.page {
		text, actions = p.s.status()
	}
	p.s.w.status.SetActions(actions)
	if text != p.drawn {
		p.drawn = text
		p.s.w.say(text)
	}
}

// mostAlternatives is how many other readings fit in the status line. The dialog of the format has them all.
const mostAlternatives = 2

// status says how the input was read and how far its analysis has come, with what can be done about that in one click.
func (s *workspace) status() (text string, actions []views.Action) {
	in := s.input
	if in.rereadable() {
		for _, other := range in.Reading.Alternatives[:min(len(in.Reading.Alternatives), mostAlternatives)] {
			actions = append(actions, s.action(other.Label, func() { s.reopen(other.Options) }))
		}
	}
	if in.Data != nil && in.Data.Faces != nil && !in.settings.FiltrationOf(in.Data).Listed {
		actions = append(actions, s.settingAction("Use the surface", func(t *compute.Settings) { *t = t.OnFaces(in.Data) }))
	}
	if s.stale != "" || s.result == nil || s.shown != in {
		return s.stale, actions
	}
	if !s.stepsOpen {
		actions = append(actions, s.outlierOffer()...)
	}
	if s.lostFinding() != "" {
		k := s.lower.doc.Analysis.Settings.Degree
		actions = append(actions, s.settingAction(fmt.Sprint("Back to degree ", k), func(t *compute.Settings) { t.Degree = k }))
	}
	if standing, more := s.refinementStatus(); standing != "" {
		return standing + s.result.reading, append(actions, more...)
	}
	return s.result.note, actions
}

// action returns a button that changes the state.
func (s *workspace) action(text string, change func()) views.Action {
	return views.Action{Text: text, Do: func() { s.update(change) }}
}

// settingAction returns a button that analyses the input under other settings.
func (s *workspace) settingAction(text string, change func(*compute.Settings)) views.Action {
	return s.action(text, func() {
		settings := *s.input.settings
		change(&settings)
		s.change(settings)
	})
}
