package panels

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/views"
)

// toolbarPanel holds the main settings and commands.
type toolbarPanel struct {
	box
	Bar             *shell.SettingsBar
	steps, allFiles *widget.Button

	tried *compute.Settings
}

func newToolbarPanel(s *workspace.Workspace, c Commands, submit func()) *toolbarPanel {
	w := s.Shell
	p := &toolbarPanel{Bar: shell.NewSettingsBar(submit), steps: w.Tool("Data", theme.ListIcon(), func() { s.Update(s.ToggleSteps) })}
	p.allFiles = w.Tool("All files", theme.NavigateBackIcon(), c.AllFiles)
	p.Bar.OnDegree = func(k int) { s.Update(func() { s.SetDegree(k) }) }
	p.object = shell.Toolbar(
		[]fyne.CanvasObject{
			w.Tool("", theme.HomeIcon(), c.Home), p.allFiles, w.Tool("Open", theme.FolderOpenIcon(), s.Opener.ChooseInput),
			widget.NewSeparator(), p.steps, p.Bar.Container,
		},
		w.Tool("Export", theme.DownloadIcon(), w.Export), w.Tool("Present", theme.ViewFullScreenIcon(), c.Present))
	return p
}

// draw leaves what is being typed alone until other settings are tried.
func (p *toolbarPanel) draw(s *state.State) {
	if in := s.Input; in != nil && in.Settings != p.tried {
		p.tried = in.Settings
		p.Bar.Set(*in.Settings, in.Analysable())
		views.SetVisible(p.steps, in.Data.Has(dataset.Vertices))
		p.object.Refresh()
	}
	if listed := s.Input.FromList(); listed != p.allFiles.Visible() {
		views.SetVisible(p.allFiles, listed)
		p.object.Refresh()
	}
	importance := widget.LowImportance
	if s.StepsOpen {
		importance = widget.MediumImportance
	}
	if importance != p.steps.Importance {
		p.steps.Importance = importance
		p.steps.Refresh()
	}
}
