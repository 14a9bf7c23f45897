package window

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"torsionscope/compute"
	"torsionscope/compute/input"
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

func (in *inputState) alternatives() []input.Alternative {
	if !in.rereadable() {
		return nil
	}
	return in.Reading.Alternatives[:min(len(in.Reading.Alternatives), mostAlternatives)]
}

// status says how the input was read and how far its analysis has come, with what can be done about that in one click.
func (s *workspace) status() (text string, actions []views.Action) {
	in := s.input
	for _, other := range in.alternatives() {
		actions = append(actions, s.action(other.Label, func() { s.reopen(other.Options) }))
	}
	actions = append(actions, s.orientationOffer()...)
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
		return standing + withoutAdvice(s.result.reading, in.alternatives()), append(actions, more...)
	}
	return withoutAdvice(s.result.note, in.alternatives()), actions
}

// advice matches the part of a note that names the control for another reading, or for the surface of a mesh.
var advice = regexp.MustCompile(`; if [^;]*, use [^;.]*| \(see [^)]*\)|, whose surface [^;.]*`)

// withoutAdvice drops from the notes of a reading what the buttons beside them do.
func withoutAdvice(notes string, buttons []input.Alternative) string {
	flags := []string{"--filtration faces"}
	for _, other := range buttons {
		if other.Options.Format != input.Detect {
			flags = append(flags, "--format "+string(other.Options.Format))
		}
		if other.Options.Transpose {
			flags = append(flags, "--transpose")
		}
	}
	return advice.ReplaceAllStringFunc(notes, func(clause string) string {
		if slices.ContainsFunc(flags, func(flag string) bool { return strings.Contains(clause, views.WithoutFlags(flag)) }) {
			return ""
		}
		return clause
	})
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
