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

// waysBack offers to leave settings that the user has not just chosen, or that gave no result.
func (p *statusPanel) waysBack() (actions []views.Action) {
	s := p.s
	if name := s.Displaced(); name != "" {
		actions = append(actions, views.Action{Text: "Back to " + name, Do: s.Adjuster.Undo})
	}
	if s.Input.Restored {
		actions = append(actions, views.Action{Text: "Default settings", Do: s.Shell.Guarded(s.Adjuster.UseDefaults)})
	}
	if v := s.Versions.Now(); v != nil && v.Failed && s.Problem.Text == "" {
		actions = append(actions, views.Action{Text: "Start again", Do: s.Analyser.Retry})
	}
	return actions
}

func (p *statusPanel) draw() {
	var note advice.Note
	s := p.s
	if s.Input != nil && p.inFront() {
		note = s.Standing()
		var actions []views.Action
		if s.Input.InDoubt() != nil && !s.Input.Data.Has(dataset.Vertices) { // there is no Data panel to offer it
			actions = []views.Action{{Text: "Read it as…", Do: s.Shell.Guarded(s.Opener.AskAgain)}}
		}
		if s.Input.DiffersFromList() {
			actions = append(actions, views.Action{Text: "Apply to all files", Do: s.Shell.Guarded(p.applyToAll)})
		}
		s.Shell.Status.SetActions(slices.Concat(actions, p.waysBack(), s.Shell.Buttons(note.Remedies, s.Adjuster.Mend), s.Refiner.Actions()))
	}
	if note.Text != p.drawn {
		p.drawn = note.Text
		s.Shell.Say(note.Text)
	}
}
