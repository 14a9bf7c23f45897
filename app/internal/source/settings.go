package source

import (
	"fmt"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
)

// reuse returns old as it would be under other settings, or nil if that needs computing.
// Other primes and a lower degree do not. It is an error to need computing without data.
func reuse(old *compute.Analysis, s compute.Settings) (*compute.Analysis, error) {
	was := old.Settings
	same := s.Threshold == was.Threshold && s.Metric == was.Metric && s.Subsample == was.Subsample && s.Degree >= 0 && s.Degree <= was.Degree
	switch known := old.Diagram.Primes; {
	case !same && old.Data == nil:
		return nil, fmt.Errorf("this is a diagram, up to degree %d, without its data: it cannot be computed with other settings", was.Degree)
	case !same:
		return nil, nil
	case old.Diagram.Inferred && !known.All() && (s.Primes.All() || len(known.Among(s.Primes.Primes())) < len(s.Primes.Primes())):
		return nil, fmt.Errorf("this diagram is known over %s only", known.Describe())
	}
	a, d := *old, *old.Diagram
	d.Primes, d.Degrees = s.Primes, slices.Clip(d.Degrees[:s.Degree+1])
	a.Settings, a.Diagram = s, &d
	return &a, nil
}

// SampleNote says what was kept of the data, or is empty if all was.
func SampleNote(a *compute.Analysis) string {
	if a.Sample == nil {
		return ""
	}
	return fmt.Sprintf("farthest-point subsample of %d points, covering radius %s", len(a.Sample), diagram.Scale(a.CoveringRadius))
}
