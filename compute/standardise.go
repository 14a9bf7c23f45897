package compute

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"torsionscope/compute/dataset"
)

var standardiseSetting = Setting{
	Name: "standardise", noun: "standardising", Kind: SwitchSetting, Usage: "give each coordinate mean 0 and standard deviation 1",
	text: func(s Settings) string {
		if s.Standardise {
			return "true"
		}
		return ""
	},
	parse: func(s *Settings, text string) (err error) {
		if s.Standardise, err = strconv.ParseBool(cmp.Or(text, "false")); err != nil {
			return fmt.Errorf("standardising is true or false, not %q", text)
		}
		return nil
	},
	needs: func(s Settings, data *dataset.Data) error {
		if s.metricKind().Fixed {
			return fmt.Errorf("would destroy the meaning of the coordinates under the %v metric", s.Metric)
		}
		return needsPoints(s, data)
	},
	step:    standardise,
	caption: func(Settings, extent) string { return "standardised" },
}

// standardise takes the mean and the standard deviation over the kept vertices. A constant coordinate becomes 0.
func standardise(_ Settings, in selection) (selection, error) {
	data, from, vertices := in.data, in.data.Points, in.vertices()
	to, n := &dataset.Points{Dim: from.Dim, Coords: make([]float64, len(from.Coords))}, float64(len(vertices))
	for j := range from.Dim {
		// Measuring from the first point, in units of the spread, keeps every sum in range.
		origin, spread := from.At(vertices[0])[j]/2, 0.0
		for _, v := range vertices {
			spread = max(spread, math.Abs(from.At(v)[j]/2-origin))
		}
		if spread == 0 {
			continue
		}
		scaled := func(v int) float64 { return (from.At(v)[j]/2 - origin) / spread }
		var mean, variance float64
		for _, v := range vertices {
			mean += scaled(v) / n
		}
		for _, v := range vertices {
			variance += (scaled(v) - mean) * (scaled(v) - mean) / n
		}
		for v := range data.Len() {
			to.At(v)[j] = min(max((scaled(v)-mean)/math.Sqrt(variance), -math.MaxFloat64), math.MaxFloat64)
		}
	}
	return selection{withPoints(data, to, data.Axes), in.kept}, nil
}
