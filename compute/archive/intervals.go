package archive

import (
	"fmt"
	"math"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/input"
	"torsionscope/compute/internal/barcode"
	"torsionscope/compute/internal/work"
)

// An intervalList collects the bars of a file that holds a diagram without its data.
type intervalList struct {
	settings compute.Settings
	cut      float64 // where the filtration was cut off
	degrees  [compute.MaxDegree + 1][]barcode.Interval
}

func newIntervalList(assumed compute.Settings) *intervalList {
	return &intervalList{
		settings: compute.Settings{Degree: min(max(assumed.Degree, 0), compute.MaxDegree), Threshold: assumed.Threshold},
		cut:      assumed.Threshold,
	}
}

// add keeps what there is of an interval up to the cut.
func (l *intervalList) add(degree int, in barcode.Interval) {
	l.settings.Degree = max(l.settings.Degree, degree)
	if in.Death > in.Birth && in.Birth <= l.cut && !in.Fields.Empty() {
		if in.Death > l.cut {
			in.Death = math.Inf(1)
		}
		l.degrees[degree] = append(l.degrees[degree], in)
	}
}

func (l *intervalList) analysis(job *work.Job) (*compute.Analysis, error) {
	degrees, err := barcode.Assemble(job, l.degrees[:l.settings.Degree+1], !math.IsInf(l.cut, 1))
	if err != nil {
		return nil, err
	}
	return &compute.Analysis{
		Settings: l.settings,
		Diagram:  &diagram.Diagram{Degrees: degrees, Threshold: l.cut, Primes: l.settings.Primes, Inferred: true},
	}, nil
}

func onLine(line int, err error) error {
	return &input.Error{Line: line, Err: fmt.Errorf("line %d: %w", line, err)}
}
