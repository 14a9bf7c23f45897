package panels

import (
	"torsionscope/app/internal/sketch"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/plotting"
	"torsionscope/views"
)

// sketchPanel is the pad, which takes the place of the data view for an input that is drawn by hand.
type sketchPanel struct {
	box
	Pad   *views.Pad
	drawn plotting.Cloud
}

func newSketchPanel(s *workspace.Workspace) *sketchPanel {
	p := &sketchPanel{Pad: views.NewPad(s.Shell.Dispatch)}
	p.object = p.Pad
	p.Pad.OnAdd = func(x, y float64) { s.Sketcher.Edit(func(k *sketch.Sketch) { k.Add(x, y) }) }
	p.Pad.OnDelete = func(i int) { s.Sketcher.Edit(func(k *sketch.Sketch) { k.Delete(i) }) }
	p.Pad.OnMove = s.Sketcher.Move
	return p
}

// draw shows the points as they are now, with the last complex that has as many vertices.
func (p *sketchPanel) draw(s *state.State) {
	c, ready := s.Cloud()
	if !ready || c.Data.Len() != s.Shown.Data.Len() {
		c = plotting.Cloud{}
	}
	c.Data, c.Embedding, c.Ruled = s.Shown.Data, s.Shown.Sketch.Embedding, true
	c.Viewport = plotting.Viewport{XMin: -workspace.PadReach, XMax: workspace.PadReach, YMin: -workspace.PadReach, YMax: workspace.PadReach}
	if c != p.drawn {
		p.drawn = c
		p.Pad.SetCloud(c)
	}
}
