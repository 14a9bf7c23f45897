package display

import (
	"slices"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
)

// UpToDensity returns s without the settings that take effect after the density is measured, or that concern the homology alone.
func UpToDensity(s compute.Settings) compute.Settings {
	later := true // the degree, the threshold and the primes come first in the table
	for _, t := range compute.AllSettings() {
		later = later && t.Name != "rows" || t.Name == "densest"
		if later {
			_ = t.Parse(&s, "") // no text is always valid
		}
	}
	return s
}

// Steps returns a text that is equal for two settings if they give the same coordinates and the same density.
func Steps(s compute.Settings) string {
	s = UpToDensity(s)
	var texts []string
	for _, t := range compute.AllSettings() {
		texts = append(texts, t.Text(s))
	}
	return strings.Join(texts, "\x00")
}

func onMesh(data *dataset.Data, s compute.Settings) bool {
	return data.Has(dataset.Surface) && s.FiltrationOf(data).Listed
}

// Unfiltered reports whether every simplex or cell enters at one scale. The data may be nil.
func Unfiltered(data *dataset.Data, s compute.Settings) bool {
	switch {
	case onMesh(data, s):
		return s.Values == ""
	case !data.Has(dataset.ListedCells):
		return false
	case !data.Has(dataset.Vertices):
		cells := data.Chains.Cells
		return !slices.ContainsFunc(cells, func(c dataset.Cell) bool { return c.Birth != cells[0].Birth })
	}
	simplices := data.Complex.Simplices
	return !slices.ContainsFunc(simplices, func(x dataset.Simplex) bool { return x.Value != simplices[0].Value })
}

// WithEveryDegree returns s, with the degree at the dimension of the data if that is a complex with no filtration.
func WithEveryDegree(data *dataset.Data, s compute.Settings) compute.Settings {
	if Unfiltered(data, s) {
		s.Degree = min(data.Dimension(), compute.MaxDegree)
	}
	return s
}
