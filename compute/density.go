package compute

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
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
	space, err := neighbour.NewSpace(neighbour.Part(transformed, p.Kept), s.Metric, s.metricParameters())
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
// The logarithm of the distance to measure is about normal on a well-sampled space. The tail is what lies more than
// five deviations, and a factor of two, above the median. It counts if it holds one point in 200.
func (p *Preparation) Outliers() (keep float64, found bool) {
	n := len(p.byDensity)
	if n < 50 {
		return 0, false
	}
	quantile := func(q float64) float64 { return p.Density[p.byDensity[int(q*float64(n))]] }
	median := quantile(0.5)
	deviation := math.Log(median / quantile(0.16)) // the lower half holds no outliers
	limit := median * max(math.Exp(5*deviation), 2)
	inside, _ := slices.BinarySearchFunc(p.byDensity, limit, func(v int, limit float64) int { return cmp.Compare(p.Density[v], limit) })
	if !(quantile(0.16) > 0) || 200*(n-inside) < n {
		return 0, false
	}
	// Outliers that lie near the space are not in the tail, so half as many again are dropped.
	return max(math.Floor(100-150*float64(n-inside)/float64(n)), 50) / 100, true
}
