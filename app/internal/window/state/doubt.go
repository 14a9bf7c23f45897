package state

import (
	"errors"
	"slices"

	"torsionscope/app/internal/source"
	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
)

// Doubt is a file that can be read in several ways.
type Doubt struct {
	Origin     Origin // as it was first asked for
	Candidates []input.Candidate
}

// DoubtOf returns the doubt that reading an origin left, whether or not that failed, or nil.
// An origin that was asked about, or that is read again with options of the user's, leaves none.
func DoubtOf(o Origin, src *source.Source, err error) *Doubt {
	var candidates []input.Candidate
	if refusal, found := errors.AsType[*input.Error](err); found {
		candidates = refusal.Candidates
	} else if err == nil {
		candidates = src.Candidates
	}
	if len(candidates) == 0 || o.Doubt != nil || o.again {
		return nil
	}
	return &Doubt{o, candidates}
}

// CandidateOf returns the index of the candidate that an answer chose, or −1. An answer is a candidate's changes, and
// then one for each setting that it asks for.
func (d *Doubt) CandidateOf(answer []advice.Change) int {
	return slices.IndexFunc(d.Candidates, func(c input.Candidate) bool {
		return answer != nil && len(answer) == len(c.Changes)+len(c.Ask) && slices.Equal(answer[:len(c.Changes)], c.Changes)
	})
}

// Answered returns the origin that reads the file as an answer says.
func (d *Doubt) Answered(answer []advice.Change) (o Origin, err error) {
	o = d.Origin
	o.Doubt, o.Answer = d, answer
	o.Request, err = o.With(answer...)
	return o, err
}

// InDoubt returns the doubt about the input, or nil.
func (in *Input) InDoubt() *Doubt {
	if in.Origin == nil {
		return nil
	}
	return in.Origin.Doubt
}

// OrientationColumns returns the option that takes the columns of a candidate that is orientations, or nothing.
func (in *Input) OrientationColumns() string {
	if d := in.InDoubt(); d != nil {
		for _, c := range d.Candidates {
			if r, err := (source.Request{}).With(c.Changes...); err == nil && r.Settings.Metric == dataset.Orientation {
				return r.Options.Columns
			}
		}
	}
	return ""
}
