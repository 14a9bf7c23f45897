package compute

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
)

// MaxDegree is the highest homology degree that can be asked for.
const MaxDegree = 60

// Settings say what to compute. Start from DefaultSettings, since a Threshold of 0 is a threshold.
type Settings struct {
	// Degree is the top homology degree. Simplices go up to Degree+1.
	Degree int
	// Threshold is the last scale, inclusive, or +Inf for none.
	Threshold float64
	// Primes is the fields to report. Groups are integral whatever it is.
	Primes field.Choice
	// Metric applies to points.
	Metric dataset.Metric
	// Subsample, if positive, keeps so many points by farthest-point sampling.
	Subsample int

	// Collapse, Threads and Memory never change the answer.
	Collapse Collapse
	// Threads is the number of cores to use, or 0 for all.
	Threads int
	// Memory is a budget in bytes for the heap of the whole process, or 0 for none.
	Memory int64
}

// DefaultSettings asks for degrees 0 and 1 over every field, with no threshold.
func DefaultSettings() Settings { return Settings{Degree: 1, Threshold: math.Inf(1)} }

// ParseThreshold reads a number, with a decimal point or comma. "none" and no text mean +Inf.
func ParseThreshold(text string) (float64, error) {
	text = strings.TrimSpace(text)
	if text == "" || strings.EqualFold(text, "none") {
		return math.Inf(1), nil
	}
	t, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(t) {
		return 0, fmt.Errorf("the threshold must be a number or \"none\", not %q", text)
	}
	return t, nil
}

// Collapse says whether dominated edges are collapsed before the reduction.
type Collapse int

// CollapseAuto decides by a probe of the input.
const (
	CollapseAuto Collapse = iota
	CollapseOn
	CollapseOff
)

// ParseCollapse reads "auto", "on" or "off".
func ParseCollapse(text string) (Collapse, error) {
	i := slices.Index([]string{"auto", "on", "off"}, strings.ToLower(text))
	if i < 0 {
		return 0, fmt.Errorf("collapse must be auto, on or off, not %q", text)
	}
	return Collapse(i), nil
}

func (s Settings) validate(data *dataset.Data) error {
	switch {
	case s.Degree < 0 || s.Degree > MaxDegree:
		return fmt.Errorf("the degree must be from 0 to %d, not %d", MaxDegree, s.Degree)
	case math.IsNaN(s.Threshold) || math.IsInf(s.Threshold, -1) || s.Threshold < 0 && data.Complex == nil:
		return fmt.Errorf("the threshold must be a distance of 0 or more, not %v", s.Threshold)
	case !slices.Contains(dataset.Metrics(), s.Metric):
		return fmt.Errorf("unknown %v", s.Metric)
	case s.Metric != dataset.Euclidean && data.Points == nil:
		return fmt.Errorf("the %v metric applies to points, and this is %v", s.Metric, data)
	case s.Subsample < 0:
		return fmt.Errorf("the subsample must be 1 or more points, not %d", s.Subsample)
	case s.Subsample > 0 && data.Points == nil && data.Matrix == nil:
		return fmt.Errorf("a subsample needs points or a full distance matrix, and this is %v", data)
	case s.Threads < 0 || s.Threads > 4096:
		return fmt.Errorf("the number of threads must be from 1 to 4096, not %d", s.Threads)
	case s.Memory < 0:
		return fmt.Errorf("the memory budget must not be negative")
	}
	return nil
}
