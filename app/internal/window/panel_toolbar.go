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
	reading  *widget.Button

	input *inputState
	tried *compute.Settings
}

func newToolbarPanel(s *workspace) *toolbarPanel {
	w := s.w
	p := &toolbarPanel{controls: views.NewControls(), reading: w.tool("Columns", theme.ListIcon(), s.reread)}
	p.controls.OnCompute = w.guarded(s.recompute)
	p.object = toolbar(
		[]fyne.CanvasObject{
			w.tool("", theme.HomeIcon(), func() { w.show(w.start) }), w.tool("Open", theme.FolderOpenIcon(), w.chooseInput), widget.NewSeparator(), p.controls,
		},
		p.reading, w.tool("Export", theme.DownloadIcon(), w.export), w.tool("Present", theme.ViewFullScreenIcon(), w.togglePresenting))
	return p
}

// draw leaves what is being typed alone until other settings are tried.
func (p *toolbarPanel) draw(s *state) {
	if in := s.input; in != nil && (in != p.input || in.settings != p.tried) {
		p.input, p.tried = in, in.settings
		p.controls.Set(*in.settings, in.Data)
		views.SetVisible(p.reading, in.origin != nil && in.Reading != nil)
	}
}
