package compute

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/floats"
)

// Outliers returns the fraction to keep if the density has a tail of outliers.
//
// The logarithms of the distance to measure are split where the variance between the two sides is greatest (Otsu).
// The sparse side is a tail if it is clearly sparser, and a valley parts the two.
func (p *Preparation) Outliers() (keep float64, found bool) {
	var logs []float64
	for _, v := range p.byDensity {
		if f := p.Density[v]; f > 0 && !math.IsInf(f, 1) {
			logs = append(logs, math.Log(f))
		}
	}
	if len(logs) < 50 {
		return 0, false
	}
	n, total := float64(len(logs)), floats.Sum(logs)
	var split int
	var below, greatest float64
	for i, x := range logs[:len(logs)-1] {
		below += x
		dense := float64(i + 1)
		gap := (total-below)/(n-dense) - below/dense
		if variance := dense * (n - dense) * gap * gap; variance > greatest {
			split, greatest = i+1, variance
		}
	}
	sparse := logs[(split+len(logs))/2]
	gap, tail := sparse-logs[split/2], float64(len(logs)-split)/float64(len(p.byDensity))
	around := func(x float64) int { return sort.SearchFloat64s(logs, x+gap/6) - sort.SearchFloat64s(logs, x-gap/6) }
	if gap < math.Log(1.7) || tail > 0.6 || 3*around(sparse-gap/2) > 2*around(sparse) {
		return 0, false
	}
	// Outliers that lie near the space are not in the tail, so a few more points are dropped.
	return math.Floor(100*(1-tail-min(tail/3, 0.05))) / 100, true
}
