package state

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"torsionscope/compute/advice"
	"torsionscope/compute/input"
)

func TestAnAnswerHoldsOnlyWhileItsCandidateDoes(t *testing.T) {
	facets, angles, cubic := advice.Change{Flag: "format", Value: "facets"}, advice.Change{Flag: "metric", Value: "orientation"}, advice.Change{Flag: "symmetry", Value: "432"}
	d := Doubt{Candidates: []input.Candidate{{Changes: []advice.Change{facets}}, {Changes: []advice.Change{angles}, Ask: []string{"symmetry"}}}}
	var got []int
	for _, answer := range [][]advice.Change{{facets}, {angles, cubic}, {angles}, {facets, cubic}, {{Flag: "format", Value: "edges"}}, nil} {
		got = append(got, d.CandidateOf(answer))
	}
	if fmt.Sprint(got) != "[0 1 -1 -1 -1 -1]" {
		t.Errorf("the answers choose %v", got)
	}
}

func TestARefinementThatHasStoppedSaysWhy(t *testing.T) {
	for reason, r := range map[string]*Refinement{
		"memory": {OutOfMemory: true}, "as you asked": {StoppedByUser: true, Interrupted: true}, "other work": {Interrupted: true}, "over 30 s": {budget: 30 * time.Second},
	} {
		if got := r.standing(); !strings.HasPrefix(got, "Stopped") || !strings.Contains(got, reason) {
			t.Errorf("got %q, want the reason %q", got, reason)
		}
	}
}
