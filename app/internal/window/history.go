package window

import (
	"fmt"
	"strings"

	"torsionscope/compute/archive"
)

// history remembers the inputs of the result and of the previous one, of which their documents keep only the names.
type history struct {
	doc    *archive.Document
	inputs [2]*inputState
}

func (h *history) follow(s *state) {
	if s.result == nil || s.result.doc == h.doc {
		return
	}
	if h.doc == s.previous {
		h.inputs[1] = h.inputs[0]
	}
	h.doc, h.inputs[0] = s.result.doc, s.shown
}

// origins tells the two results apart: by the noise and the seed of an example, or by their paths. They are empty if neither does.
func (h *history) origins() [2]string {
	var phrases [2][]string
	switch a, b := h.inputs[0], h.inputs[1]; {
	case a == nil || b == nil:
	case a.example != nil && b.example != nil:
		for i, in := range h.inputs {
			if a.example.Parameters.Noise != b.example.Parameters.Noise {
				phrases[i] = append(phrases[i], fmt.Sprint("noise ", in.example.Parameters.Noise))
			}
			if a.example.Parameters.Seed != b.example.Parameters.Seed {
				phrases[i] = append(phrases[i], fmt.Sprint("seed ", in.example.Parameters.Seed))
			}
		}
	case a.origin != nil && b.origin != nil && a.origin.Path != b.origin.Path:
		return [2]string{a.origin.Path, b.origin.Path}
	}
	return [2]string{strings.Join(phrases[0], ", "), strings.Join(phrases[1], ", ")}
}
