package state

import (
	"slices"

	"torsionscope/app/internal/source"
	"torsionscope/compute/archive"
)

// Version is an input as it was between two changes. Undo returns to one, and a file is remembered by its last.
type Version struct {
	of     *Input
	was    Input
	points [][3]float64 // of a sketch
	// View is how its result was last looked at.
	View archive.View
	// Changed says that it is not the first of its input. One that has Failed gives its place to the next.
	Changed, Failed bool
}

// mostSources bounds the data that Undo keeps in memory, since other columns or another sample are other data.
const mostSources = 8

// Record makes the input as it is now the present version, to be first shown in a view. To amend is to replace that.
//
// Another input starts another history. But an example that was changed, or a paste, has no file to be remembered by,
// so its last version stays within reach.
func (s *State) Record(view archive.View, amend bool) {
	h, last := &s.Versions, s.Versions.Now()
	next := &Version{of: s.Input, was: *s.Input, View: view}
	if k := s.Input.Sketch; k != nil {
		next.points = k.Points()
	}
	switch {
	case last == nil || !last.was.sameSubject(s.Input):
		*h = History[*Version]{}
		if last != nil && s.Input.Sketch == nil && last.fileless() {
			h.Add(last)
		}
	case amend || last.equal(next):
		next.Changed, h.states[h.past-1] = last.Changed, next
		return
	case last.Failed:
		next.Changed = last.Changed
		h.past--
	default:
		next.Changed = true
	}
	h.Add(next)
	sources := map[*source.Source]bool{}
	for i, v := range slices.Backward(h.states) {
		if sources[v.was.Source] = true; len(sources) > mostSources {
			h.states, h.past = slices.Clone(h.states[i+1:]), h.past-i-1
			break
		}
	}
}

// sameSubject reports whether two inputs are the same file, paste, example or sketch, however they are read and set.
func (in *Input) sameSubject(other *Input) bool {
	if o, p := in.Origin, other.Origin; o != nil && p != nil {
		return o.Path == p.Path && o.Fingerprint == p.Fingerprint && slices.Equal(o.Text, p.Text)
	}
	return in.Sketch != nil && in.Sketch == other.Sketch || in.Example != nil && other.Example != nil && in.Example.Title == other.Example.Title
}

// equal compares two versions of one subject.
func (v *Version) equal(w *Version) bool {
	a, b := v.was, w.was
	return source.SameSettings(*a.Settings, *b.Settings) && slices.Equal(v.points, w.points) &&
		(a.Origin == nil || a.Origin.Options == b.Origin.Options) && (a.Example == nil || a.Example.Parameters == b.Example.Parameters)
}

// fileless reports whether it holds work of the user's that no file is remembered for.
func (v *Version) fileless() bool {
	return v.Changed && (v.was.Example != nil || v.was.Origin != nil && v.was.Origin.Fingerprint == "")
}

// Displaced returns the name of the other input that Undo would now go back to, or nothing.
func (s *State) Displaced() string {
	if h := s.Versions; h.past == 2 && !h.states[0].was.sameSubject(s.Input) {
		return h.states[0].was.Name
	}
	return ""
}

// Restore returns the input of the version, put back as it was.
func (v *Version) Restore() *Input {
	*v.of = v.was
	v.of.Settings, v.Failed = new(*v.was.Settings), false // a copy, so that the controls drop what was typed
	if k := v.of.Sketch; k != nil {
		k.SetPoints(v.points)
	}
	return v.of
}

// KeepView gives the version on screen its view. A noise band that nobody set is left open, as it depends on the subsample.
func (s *State) KeepView() {
	r := s.Result
	if r == nil {
		return
	}
	view := s.View.Saved()
	view.Noise = slices.Clone(view.Noise)
	for k, width := range view.Noise {
		if set := r.Doc.View.Noise; width == r.view.Noise[k] && (k >= len(set) || set[k] < 0) {
			view.Noise[k] = -1
		}
	}
	if s.Summand.paired {
		view.Degrees = nil
	}
	r.Version.View = view
}
