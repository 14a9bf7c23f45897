package panels

import (
	"slices"

	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/views"
)

// statusPanel speaks for the workspace in the window's status line, while that page is shown.
type statusPanel struct {
	s          *workspace.Workspace
	drawn      string
	applyToAll func()
}

func (p *statusPanel) inFront() bool { return p.s.Shell.Page == p.s.Page }

func (p *statusPanel) draw() {
	var note advice.Note
	var actions []views.Action
	s := p.s
	if s.Input != nil && p.inFront() {
		note = s.Standing()
		if s.Input.InDoubt() != nil && !s.Input.Data.Has(dataset.Vertices) { // there is no Data panel to offer it
			actions = []views.Action{{Text: "Read it as…", Do: s.Shell.Guarded(s.Opener.AskAgain)}}
		}
		if s.Input.DiffersFromList() {
			actions = append(actions, views.Action{Text: "Apply to all files", Do: s.Shell.Guarded(p.applyToAll)})
		}
		actions = slices.Concat(actions, s.Shell.Buttons(note.Remedies, s.Adjuster.Mend), s.Refiner.Actions())
	}
	s.Shell.Status.SetActions(actions)
	if note.Text != p.drawn {
		p.drawn = note.Text
		s.Shell.Say(note.Text)
	}
}
