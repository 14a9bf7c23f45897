package source

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/diagram"
)

// Settings returns those of the request, with those that were not chosen taken from a saved analysis or a scan.
// One of these that the chosen ones make pointless, as another metric does a period, is left out.
func (s *Source) Settings(r Request) compute.Settings {
	if s.Reading != nil && s.Reading.Settings != nil {
		return s.scanSettings(r)
	}
	settings := r.Settings
	if s.Saved == nil {
		return settings
	}
	inherited := slices.DeleteFunc(compute.AllSettings(), func(t compute.Setting) bool { return slices.Contains(r.Chosen, t.Name) })
	// The text of a setting always reads back, and so does none.
	for _, setting := range inherited {
		_ = setting.Parse(&settings, setting.Text(s.Saved.Analysis.Settings))
	}
	for _, setting := range inherited {
		if s.Data != nil && setting.Applies(settings, s.Data) != nil {
			_ = setting.Parse(&settings, "")
		}
	}
	return settings
}

// reuse returns old as it would be under other settings, or nil if that needs computing.
// Other primes and a lower degree do not. It is an error to need computing without data.
func reuse(old *compute.Analysis, s compute.Settings) (*compute.Analysis, error) {
	was, asked := old.Settings, s
	if s.Degree >= 0 && s.Degree <= was.Degree {
		asked.Degree, asked.Primes = was.Degree, was.Primes
	}
	same := SameSettings(asked, was)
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

// SameSettings reports whether two agree in all that changes the answer.
func SameSettings(a, b compute.Settings) bool {
	return !slices.ContainsFunc(compute.AllSettings(), func(t compute.Setting) bool { return t.Text(a) != t.Text(b) })
}

// SampleNote says what was kept of the data, or is empty if all was.
func SampleNote(a *compute.Analysis) string {
	var notes []string
	kept := len(a.Kept)
	if a.Kept != nil {
		notes = append(notes, fmt.Sprintf("%d points kept", kept))
	}
	if a.Sample != nil && len(a.Sample) != kept {
		way := "farthest-point"
		if a.Settings.Sampling == "random" {
			way = "random"
		}
		notes = append(notes, fmt.Sprintf("%s subsample of %d points, covering radius %s", way, len(a.Sample), diagram.Scale(a.CoveringRadius)))
	}
	return strings.Join(notes, "; ")
}

// Replacing returns the changes that give a setting a value, whatever it was. The first takes it back to its default,
// so that conditions on the rows do not add up.
func Replacing(t compute.Setting, value string) []advice.Change {
	return []advice.Change{{Flag: t.Flag()}, {Flag: t.Flag(), Value: value}}
}
