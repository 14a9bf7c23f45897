package diagram

import (
	"math"
	"slices"
)

// Noise returns a width for the noise band of degree k: just above the bars that follow the last clear gap in
// persistence among the longest ones. A diagram of few bars gets no band, and one with no clear gap keeps its torsion in sight.
func (d *Diagram) Noise(k int) float64 {
	const few, longest, clearGap = 8, 12, 1.6
	if k < 0 || k >= len(d.Degrees) {
		return 0
	}
	var lengths []float64
	for _, bar := range d.Degrees[k].Bars {
		if length := d.Persistence(bar); !math.IsInf(length, 1) {
			lengths = append(lengths, length)
		}
	}
	slices.Sort(lengths)
	lengths = slices.Compact(lengths)
	if len(lengths) <= few {
		return 0
	}
	slices.Reverse(lengths)
	signal, widest := 0, 0.0
	for i := 1; i <= min(longest, len(lengths)/2); i++ {
		if ratio := min(lengths[i-1]/lengths[i], clearGap); ratio >= widest {
			signal, widest = i, ratio
		}
	}
	if widest < 1.15 {
		signal = min(longest/2, len(lengths)/2)
	}
	if reach := d.torsionReach(k); widest < clearGap && reach > 0 && reach < 1.5*lengths[signal] {
		return reach / 2
	}
	// Round up to two digits, if that hides no further bar.
	noise := lengths[signal]
	if noise == 0 {
		return 0
	}
	unit := math.Pow(10, math.Floor(math.Log10(noise))-1)
	if rounded := (math.Floor(noise/unit) + 1) * unit; rounded < lengths[signal-1] {
		return rounded
	}
	return noise + min(lengths[signal-1]-noise, noise)/2
}

// torsionReach returns the largest d − b of a cell with torsion in degree k.
func (d *Diagram) torsionReach(k int) (reach float64) {
	stages, end := d.Degrees[k].Torsion, d.Threshold
	for _, stage := range slices.Backward(stages) {
		if len(stage.Layers) > 0 {
			reach = max(reach, end-stage.Layers[0].Birth)
		}
		end = stage.Scale
	}
	return reach
}
