package workspace

import (
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/sketch"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/assets"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/plotting"
	"torsionscope/views"
)

const (
	PadReach    = 5.0 // from the middle of the pad to its nearer edges
	sketchScale = 3.0
	sketchName  = "Sketch"
)

// Sketcher edits an input that is drawn by hand, and keeps it from being lost.
type Sketcher struct {
	*store
	analyser *Analyser
	exporter *Exporter
}

// makeSketch gives an input a sketch, and the fixed view that goes with the pad.
func makeSketch(in *state.Input, k sketch.Sketch) {
	in.Sketch = &state.Drawing{Sketch: k, Embedding: &geometry.Embedding{Positions: k.Points(), Planar: true}}
	in.Hint, in.Noise = assets.Text("sketch"), make([]float64, compute.MaxDegree+1)
	in.Home = plotting.Viewport{XMin: -0.3, XMax: 2 * PadReach, YMin: -0.3, YMax: 2 * PadReach}
}

// reopenSketch gives the pad to a saved sketch. Once it is edited, the saved analysis no longer holds the answer.
func reopenSketch(in *state.Input) {
	makeSketch(in, sketch.Of(in.Data))
	in.Origin = nil
}

// backUp keeps unsaved points among the preferences, where they outlive any end of the process.
func (s *store) backUp(k *state.Drawing) {
	var coordinates []float64
	if k.Unsaved() {
		coordinates = k.Data().Points.Coords
	}
	s.Shell.Preferences.SetSketch(coordinates)
}

// isSketch reports whether an input is a saved sketch. Those of every release are known by their name and their points in the plane.
func isSketch(in *state.Input) bool {
	return in.Saved != nil && in.Saved.Name == sketchName && in.Data.Has(dataset.Coordinates) && in.Data.Points.Dim == 2
}

// AskForPoint takes coordinates, and adds that point to the sketch, if one is shown, or deletes the nearest.
func (s *Sketcher) AskForPoint() {
	if s.Sketch() == nil {
		return
	}
	entry := &widget.Entry{PlaceHolder: fmt.Sprintf("x, y between −%v and %[1]v", PadReach)}
	atPoint := func(change func(k *sketch.Sketch, x, y float64)) func() {
		return func() {
			var x, y float64
			_, err := fmt.Sscan(strings.ReplaceAll(entry.Text, ",", " "), &x, &y)
			if err != nil || !(max(math.Abs(x), math.Abs(y)) <= PadReach) {
				s.Shell.Fail(fmt.Errorf("a point is %s, not %q", entry.PlaceHolder, entry.Text))
				return
			}
			s.Edit(func(k *sketch.Sketch) { change(k, x, y) })
		}
	}
	s.Shell.Ask("A point of the sketch", entry, fyne.NewSize(420, 0), shell.Choice{Text: "Cancel"},
		shell.Choice{Text: "Delete the nearest", Action: atPoint((*sketch.Sketch).DeleteNearest)},
		shell.Choice{Text: "Add", Main: true, Action: atPoint((*sketch.Sketch).Add)})
	s.Shell.Canvas().Focus(entry)
}

// OpenSketch starts with the points of a sketch that an earlier run left unsaved, if there is one.
func (s *Sketcher) OpenSketch() {
	s.Discard(func() {
		in := &state.Input{Source: &source.Source{Name: sketchName}, Settings: new(s.Shell.Defaults), Sized: true}
		makeSketch(in, sketch.Sketch{})
		in.FirstView = archive.View{Degree: new(1), Scale: new(sketchScale), Noise: in.Noise}
		s.Shell.Task.Drop()
		s.analyser.refiner.StopRefining()
		s.Refinement, s.Lower = nil, nil
		in.Data = in.Sketch.Data()
		s.SetResult(in, nil)
		s.adopt(in)
		s.Edit(func(k *sketch.Sketch) {
			for left := s.Shell.Preferences.Sketch(); len(left) >= 2; left = left[2:] {
				k.Add(left[0], left[1])
			}
		})
	})
}

// Edit changes the sketch, if one is on screen.
func (s *Sketcher) Edit(change func(*sketch.Sketch)) { s.edit(change, false) }

// Move moves a point. The moves of one drag, from its first, are undone together.
func (s *Sketcher) Move(i int, x, y float64, first bool) {
	s.edit(func(k *sketch.Sketch) { k.Move(i, x, y) }, !first)
}

func (s *Sketcher) edit(change func(*sketch.Sketch), amend bool) {
	p, in := s.Sketch(), s.Shown
	if p == nil || s.Shell.Page != s.Page {
		return
	}
	s.Update(func() {
		if s.Input != in {
			s.Shell.Task.Drop()
			s.adopt(in)
		}
		change(&p.Sketch)
		s.Record(in.FirstView, amend)
		s.followPoints()
	})
}

// followPoints moves the points of the input, which is a sketch, at once. The diagram follows.
func (s *Sketcher) followPoints() {
	in, p := s.Input, s.Input.Sketch
	data := p.Data()
	in.Saved = nil
	in.Data, in.Description, p.Embedding = data, data.String(), &geometry.Embedding{Positions: p.Points(), Planar: true}
	s.backUp(p)
	switch {
	case data.Len() == 0:
		s.Shell.Task.Drop()
		s.SetResult(in, nil)
		s.Stale = "Click on the pad to add points."
	case s.Result == nil:
		s.Shell.Task.Queue(s.analyser.analysis(*in.Settings, nil, in.FirstView, s.analyser.showNew))
	default:
		s.Shell.Task.Queue(s.analyser.analysis(*in.Settings, nil, s.View.Saved(), func(r *state.Result) { s.SetResult(in, r) }))
	}
}

// Discard goes on, unless that would lose a sketch and the user says no.
func (s *Sketcher) Discard(proceed func()) {
	if p := s.Sketch(); p == nil || !p.Unsaved() {
		proceed()
		return
	}
	s.Shell.Ask("Discard the sketch?", views.Paragraph("Its points have not been saved."), fyne.NewSize(420, 0),
		shell.Choice{Text: "Cancel"},
		shell.Choice{Text: "Discard", Action: func() {
			s.Shell.Preferences.SetSketch(nil)
			proceed()
		}},
		shell.Choice{Text: "Save…", Main: true, Action: s.NeedsResult(func() { s.exporter.SaveDocument("json") })})
}

// MentionLost points to a sketch that an earlier run left unsaved.
func (s *Sketcher) MentionLost() {
	if len(s.Shell.Preferences.Sketch()) > 0 {
		s.Shell.Say("A sketch was left unsaved. “Sketch points by hand” brings it back.")
	}
}
