package display

import (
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
	return data.Faces != nil && s.Filtration == "faces"
}

// Unfiltered reports whether every simplex enters at one scale, and if so the dimension of the complex. The data may be nil.
func Unfiltered(data *dataset.Data, s compute.Settings) (dimension int, unfiltered bool) {
	switch {
	case data != nil && onMesh(data, s):
		return 2, s.Values == ""
	case data == nil || data.Complex == nil:
		return 0, false
	}
	for _, simplex := range data.Complex.Simplices {
		if simplex.Value != data.Complex.Simplices[0].Value {
			return 0, false
		}
		dimension = max(dimension, len(simplex.Vertices)-1)
	}
	return dimension, true
}
