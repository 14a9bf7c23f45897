package diagram

import (
	"math"
	"slices"
)

// The constants of the noise band, which docs/reading.md measures.
const (
	fewPoints   = 20   // a filtration with no more components than this was made by hand, and has no noise
	mostSignal  = 64   // distinct lengths
	gapsBelow   = 30   // that a gap is compared with
	priorGaps   = 8    // that are assumed besides, in a positive degree
	priorGap    = 0.15 // their size in degree 1, as a part of the usual birth
	falseAlarms = 0.01
)

// Noise returns a width for the noise band of degree k: just above the longest bar that no significant gap in
// persistence sets apart from the shorter ones. Lasting torsion is kept in sight.
//
// A lone bar has no gaps below it to be compared with. So in a positive degree, eight more are assumed, each of
// 0.15/k² times the median birth.
func (d *Diagram) Noise(k int) float64 {
	if k < 0 || k >= len(d.Degrees) {
		return 0
	}
	var lengths, births []float64
	for _, bar := range d.Degrees[k].Bars {
		if length := d.Persistence(bar); !math.IsInf(length, 1) {
			lengths, births = append(lengths, length), append(births, bar.Birth-d.start())
		}
	}
	if len(lengths) == 0 || max(len(d.Degrees[0].Bars), len(lengths)) <= fewPoints {
		return 0
	}
	slices.Sort(lengths)
	lengths = slices.CompactFunc(lengths, func(x, y float64) bool { return math.Abs(x-y) <= 1e-9*x })
	slices.Reverse(lengths)
	prior := 0.0
	if k > 0 {
		prior = priorGap * births[len(births)/2] / float64(k*k)
	}
	signal := signalCount(lengths, prior)
	if signal == len(lengths) {
		return 0
	}
	noise, limit := lengths[signal], math.Inf(1)
	if signal > 0 {
		limit = lengths[signal-1]
	}
	// Where every bar is born at the start, as in a random complex, even brief torsion is what there is to see.
	lasting := slices.ContainsFunc(d.findings(), func(f Finding) bool { return f.Degree == k && (prior == 0 || !d.brief(f)) })
	if reach := d.torsionReach(k); lasting && reach < 1.5*noise {
		return reach / 1.5
	}
	return roundedUp(noise, limit)
}

// signalCount returns how many of the distinct, descending lengths come before the last significant gap.
//
// If noise has an exponential tail, the gaps times their ranks are independent and have one exponential law (Rényi).
// So each is tested against the mean of those below it, among which count some of the prior size unless that is 0.
func signalCount(lengths []float64, prior float64) (signal int) {
	gaps := make([]float64, min(len(lengths), mostSignal+gapsBelow))
	for i := range gaps {
		gaps[i] = float64(i+1) * lengths[i]
		if i+1 < len(lengths) {
			gaps[i] = float64(i+1) * (lengths[i] - lengths[i+1])
		}
	}
	for i, gap := range gaps[:min(len(gaps), mostSignal)] {
		var sum, count float64
		if prior > 0 {
			sum, count = priorGaps*prior, priorGaps
		}
		for _, other := range gaps[i+1 : min(i+1+gapsBelow, len(gaps))] {
			sum, count = sum+other, count+1
		}
		if math.Pow(1+gap/sum, -count) < falseAlarms/math.Pow(float64(i+1), 1.5) {
			signal = i + 1
		}
	}
	return signal
}

// roundedUp returns a number above x and below limit, of two digits if that fits.
func roundedUp(x, limit float64) float64 {
	if x == 0 {
		return 0
	}
	unit := math.Pow(10, math.Floor(math.Log10(x))-1)
	if rounded := (math.Floor(x/unit*(1+1e-8)) + 1) * unit; rounded < limit {
		return rounded
	}
	return x + (limit-x)/2
}

// torsionReach returns the largest d − b of a cell with torsion in degree k.
func (d *Diagram) torsionReach(k int) (reach float64) {
	if d.Inferred {
		for _, s := range d.Spells(k) {
			reach = max(reach, min(s.To, d.Threshold)-s.From)
		}
	}
	stages, end := d.Degrees[k].Torsion, d.Threshold
	for _, stage := range slices.Backward(stages) {
		if len(stage.Layers) > 0 {
			reach = max(reach, end-stage.Layers[0].Birth)
		}
		end = stage.Scale
	}
	return reach
}
