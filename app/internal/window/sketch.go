package window

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/sketch"
	"torsionscope/app/internal/source"
	"torsionscope/assets"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/plotting"
	"torsionscope/views"
)

const (
	padReach    = 5.0 // from the middle of the pad to its nearer edges
	sketchScale = 3.0
	sketchName  = "Sketch"
)

// sketchPanel is the editor of an input that is drawn by hand.
type sketchPanel struct {
	box
	sketch.Sketch
	pad   *views.Pad
	input *inputState

	embedding *geometry.Embedding // of the input's data
	drawn     plotting.Cloud
}

// newSketchPanel makes itself the editor of an input.
func newSketchPanel(s *workspace, in *inputState) *sketchPanel {
	p := &sketchPanel{pad: views.NewPad(s.w.dispatch), input: in}
	p.object = p.pad
	in.editor, in.hint, in.noise = p, assets.Text("sketch"), make([]float64, compute.MaxDegree+1)
	in.home = plotting.Viewport{XMin: -0.3, XMax: 2 * padReach, YMin: -0.3, YMax: 2 * padReach}
	p.pad.OnAdd = func(x, y float64) { s.edit(func(k *sketch.Sketch) { k.Add(x, y) }) }
	p.pad.OnDelete = func(i int) { s.edit(func(k *sketch.Sketch) { k.Delete(i) }) }
	p.pad.OnMove = func(i int, x, y float64, first bool) { s.edit(func(k *sketch.Sketch) { k.Move(i, x, y, first) }) }
	return p
}

// isSketch reports whether an input is a saved sketch. Those of every release are known by their name and their points in the plane.
func isSketch(in *inputState) bool {
	return in.Saved != nil && in.Saved.Name == sketchName && in.Data != nil && in.Data.Points != nil && in.Data.Points.Dim == 2
}

// reopenSketch gives the pad to a saved sketch. Once it is edited, the saved analysis no longer holds the answer.
func (s *workspace) reopenSketch(in *inputState) {
	p := newSketchPanel(s, in)
	p.Sketch = sketch.Of(in.Data)
	p.embedding, in.origin = &geometry.Embedding{Positions: p.Points(), Planar: true}, nil
}

// askForPoint takes coordinates, and adds that point to the sketch, if one is shown, or deletes the nearest.
func (s *workspace) askForPoint() {
	if s.sketch() == nil {
		return
	}
	entry := &widget.Entry{PlaceHolder: fmt.Sprintf("x, y between −%v and %[1]v", padReach)}
	atPoint := func(change func(k *sketch.Sketch, x, y float64)) func() {
		return func() {
			var x, y float64
			_, err := fmt.Sscan(strings.ReplaceAll(entry.Text, ",", " "), &x, &y)
			if err != nil || !(max(math.Abs(x), math.Abs(y)) <= padReach) {
				s.w.fail(fmt.Errorf("a point is %s, not %q", entry.PlaceHolder, entry.Text))
				return
			}
			s.edit(func(k *sketch.Sketch) { change(k, x, y) })
		}
	}
	s.w.ask("A point of the sketch", entry, fyne.NewSize(420, 0), choice{text: "Cancel"},
		choice{text: "Delete the nearest", action: atPoint((*sketch.Sketch).DeleteNearest)},
		choice{text: "Add", main: true, action: atPoint((*sketch.Sketch).Add)})
	s.w.Canvas().Focus(entry)
}

// openSketch starts with the points of a sketch that an earlier run left unsaved, if there is one.
func (s *workspace) openSketch() {
	s.discard(func() {
		p := newSketchPanel(s, &inputState{Source: &source.Source{Name: sketchName}, settings: new(s.w.defaults), sized: true})
		p.input.firstView = archive.View{Degree: new(1), Scale: new(sketchScale), Noise: p.input.noise}
		s.w.task.Drop()
		s.stopRefining()
		s.refinement, s.lower = nil, nil
		p.input.Data, p.embedding = p.Data(), &geometry.Embedding{Planar: true}
		s.setResult(p.input, nil)
		s.adopt(p.input)
		s.edit(func(k *sketch.Sketch) {
			for left := s.w.preferences.sketch(); len(left) >= 2; left = left[2:] {
				k.Add(left[0], left[1])
			}
		})
	})
}

// sketch returns the sketch that is shown, or nil.
func (s *workspace) sketch() *sketchPanel {
	if s.shown == nil {
		return nil
	}
	p, _ := s.shown.editor.(*sketchPanel)
	return p
}

func (s *workspace) undo() { s.edit((*sketch.Sketch).Undo) }

func (s *workspace) redo() { s.edit((*sketch.Sketch).Redo) }

// edit changes the sketch, if one is on screen. The points move at once, and the diagram follows.
func (s *workspace) edit(change func(*sketch.Sketch)) {
	p := s.sketch()
	if p == nil || s.w.page != s.page {
		return
	}
	s.update(func() {
		if s.input != p.input {
			s.w.task.Drop()
			s.adopt(p.input)
		}
		change(&p.Sketch)
		data := p.Data()
		p.input.Saved = nil
		p.input.Data, p.input.Description, p.embedding = data, data.String(), &geometry.Embedding{Positions: p.Points(), Planar: true}
		s.backUpSketch(p)
		switch {
		case data.Len() == 0:
			s.w.task.Drop()
			s.setResult(p.input, nil)
			s.stale = "Click on the pad to add points."
		case s.result == nil:
			s.w.task.Queue(s.analysis(*p.input.settings, nil, p.input.firstView, s.showNew))
		default:
			s.w.task.Queue(s.analysis(*p.input.settings, nil, s.view.Saved(), func(r *result) { s.setResult(p.input, r) }))
		}
	})
}

// backUpSketch keeps unsaved points among the preferences, where they outlive any end of the process.
func (s *workspace) backUpSketch(p *sketchPanel) {
	var coordinates []float64
	if p.Unsaved() {
		coordinates = p.Data().Points.Coords
	}
	s.w.preferences.setSketch(coordinates)
}

// draw shows the points as they are now, with the last complex that has as many vertices.
func (p *sketchPanel) draw(s *state) {
	c, ready := s.cloud()
	if !ready || c.Data.Len() != p.input.Data.Len() {
		c = plotting.Cloud{}
	}
	c.Data, c.Embedding, c.Ruled = p.input.Data, p.embedding, true
	c.Viewport = plotting.Viewport{XMin: -padReach, XMax: padReach, YMin: -padReach, YMax: padReach}
	if c != p.drawn {
		p.drawn = c
		p.pad.SetCloud(c)
	}
}

// markSaved records that the data of an input is now in a file.
func (s *workspace) markSaved(in *inputState, data *dataset.Data) {
	if p, sketched := in.editor.(*sketchPanel); sketched {
		p.MarkSaved(data)
		s.backUpSketch(p)
	}
}

// discard goes on, unless that would lose a sketch and the user says no.
func (s *workspace) discard(proceed func()) {
	if p := s.sketch(); p == nil || !p.Unsaved() {
		proceed()
		return
	}
	s.w.ask("Discard the sketch?", views.Paragraph("Its points have not been saved."), fyne.NewSize(420, 0),
		choice{text: "Cancel"},
		choice{text: "Discard", action: func() {
			s.w.preferences.setSketch(nil)
			proceed()
		}},
		choice{text: "Save…", main: true, action: s.needsResult(func() { s.saveDocument("json") })})
}

// mentionLostSketch points to a sketch that an earlier run left unsaved.
func (w *Window) mentionLostSketch() {
	if len(w.preferences.sketch()) > 0 {
		w.say("A sketch was left unsaved. “Sketch points by hand” brings it back.")
	}
}
