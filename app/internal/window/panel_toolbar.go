package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/views"
)

// toolbarPanel holds the main settings and commands.
type toolbarPanel struct {
	box
	controls *views.Controls
	steps    *widget.Button

	tried *compute.Settings
}

func newToolbarPanel(s *workspace) *toolbarPanel {
	w := s.w
	p := &toolbarPanel{controls: views.NewBriefControls(), steps: w.tool("Data", theme.ListIcon(), s.toggleSteps)}
	p.controls.OnCompute = func() { s.update(s.recompute) }
	p.object = toolbar(
		[]fyne.CanvasObject{
			w.tool("", theme.HomeIcon(), func() { w.show(w.start) }), w.tool("Open", theme.FolderOpenIcon(), w.chooseInput),
			widget.NewSeparator(), p.steps, p.controls,
		},
		w.tool("Export", theme.DownloadIcon(), w.export), w.tool("Present", theme.ViewFullScreenIcon(), w.togglePresenting))
	return p
}

func (s *workspace) toggleSteps() { s.update(func() { s.stepsOpen = !s.stepsOpen }) }

// draw leaves what is being typed alone until other settings are tried.
func (p *toolbarPanel) draw(s *state) {
	if in := s.input; in != nil && in.settings != p.tried {
		p.tried = in.settings
		p.controls.Set(*in.settings, in.Data)
		views.SetVisible(p.steps, in.Data != nil)
	}
	importance := widget.LowImportance
	if s.stepsOpen {
		importance = widget.MediumImportance
	}
	if importance != p.steps.Importance {
		p.steps.Importance = importance
		p.steps.Refresh()
	}
}
