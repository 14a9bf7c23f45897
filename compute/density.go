package compute

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/notation"
	"torsionscope/compute/internal/work"
)

var neighboursSetting = Setting{
	Name: "neighbours", Kind: NumberSetting, Usage: "measure the density by the `K` nearest points, for --densest and --filtration dtm",
	text: func(s Settings) string { return strconv.Itoa(s.neighbours()) },
	parse: func(s *Settings, text string) (err error) {
		if s.Neighbours, err = parseCount("neighbours", text); text != "" && s.Neighbours == 0 {
			return fmt.Errorf("--neighbours must be a whole number of 1 or more, not %q", text)
		}
		return err
	},
	needs: needsDistances,
}

var densestSetting = Setting{
	Name: "densest", Kind: NumberSetting, Usage: "keep the densest fraction `F` of the points, such as 0.8",
	text: func(s Settings) string {
		if s.Densest == 0 {
			return ""
		}
		return notation.Exact(s.Densest)
	},
	parse: func(s *Settings, text string) (err error) {
		s.Densest, err = strconv.ParseFloat(strings.Replace(cmp.Or(text, "0"), ",", ".", 1), 64)
		if text != "" && (err != nil || !(s.Densest > 0 && s.Densest <= 1)) {
			return fmt.Errorf("--densest must be a fraction above 0 and up to 1, such as 0.8, not %q", text)
		}
		return nil
	},
	needs: needsDistances,
	caption: func(a *Analysis) string {
		return fmt.Sprintf("densest %.4g%% by %d neighbours", 100*a.Settings.Densest, a.Settings.neighbours())
	},
}

func (s Settings) neighbours() int { return cmp.Or(s.Neighbours, 15) }

func (p *Preparation) measureDensity(job *work.Job, transformed *dataset.Data) error {
	s := p.settings
	space, err := s.space(transformed, p.Kept)
	if err != nil {
		return err
	}
	f, err := space.DistanceToMeasure(job, s.neighbours())
	if err != nil {
		return err
	}
	p.byDensity = slices.Clone(orAll(p.Kept, transformed))
	p.Density = slices.Repeat([]float64{math.NaN()}, transformed.Len())
	for i, v := range p.byDensity {
		p.Density[v] = f[i]
	}
	slices.SortFunc(p.byDensity, func(u, v int) int { return cmp.Or(cmp.Compare(p.Density[u], p.Density[v]), u-v) })
	return nil
}

// Densest returns, ascending, the vertices that the setting of that name would keep. It measures nothing again.
func (p *Preparation) Densest(fraction float64) []int {
	size := math.Round(min(max(fraction, 0), 1) * float64(len(p.byDensity)))
	return slices.Sorted(slices.Values(p.byDensity[:int(size)]))
}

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
