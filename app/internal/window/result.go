package window

import (
	"strings"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/views"
)

// result is a document with what is slow to derive from it.
type result struct {
	input      *inputState
	doc        *archive.Document
	refinement *refinement // that it is a round of, or nil

	headline      string
	reading, note string           // how it was read; and that with what was kept
	finding       *diagram.Finding // nil if there is no lasting torsion
	classes       []diagram.Class
	views         []*display.View
	unfiltered    bool
	cycles        *compute.Cycles

	// It is first shown in this way.
	view display.State
	bars bars
}

func newResult(in *inputState, doc *archive.Document) *result {
	a := doc.Analysis
	r := &result{input: in, doc: doc, headline: a.Headline(), reading: doc.Reading, classes: a.Diagram.Classes(), views: display.Suited(a), cycles: a.Cycles()}
	if a.Data != nil {
		r.reading = strings.Replace(r.reading, a.Data.String(), a.Data.Caption(), 1)
	}
	r.note = r.reading
	if sample := source.SampleNote(a); sample != "" {
		r.note += "; " + sample
	}
	r.reading, r.note = views.Sentence(views.WithoutFlags(r.reading)), views.Sentence(views.WithoutFlags(r.note))
	if finding, found := a.Diagram.Finding(); found {
		r.finding = &finding
	}
	r.unfiltered = display.Unfiltered(a.Data, a.Settings)
	r.view = display.Of(doc)
	r.bars = prepareBars(a, r.view)
	return r
}

// isOf reports whether r, which may be nil, is of an input's present data under some settings, whatever their degree and primes.
func (r *result) isOf(in *inputState, settings compute.Settings) bool {
	if r == nil || r.input != in || in.Data == nil || r.doc.Analysis.Data != in.Data {
		return false
	}
	was := r.doc.Analysis.Settings
	if r.refinement != nil {
		was = r.refinement.settings
	}
	was.Degree, was.Primes = settings.Degree, settings.Primes
	return source.SameSettings(was, settings)
}

// topDegree returns the highest degree that has been computed.
func (r *result) topDegree() int {
	if r.refinement != nil {
		return r.refinement.settings.Degree
	}
	return r.doc.Analysis.Settings.Degree
}

// count returns the number of some vertices of an analysis's data, or for nil of all.
func count(a *compute.Analysis, vertices []int) int {
	if vertices == nil {
		return a.Data.Len()
	}
	return len(vertices)
}
