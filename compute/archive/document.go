package archive

import (
	"math"

	"torsionscope/compute"
	"torsionscope/compute/internal/notation"
)

// Document is an analysis with what a reader needs beside it.
type Document struct {
	// Name is that of the input, and Reading says how it was read.
	Name, Reading string
	Analysis      *compute.Analysis
	View          View
}

// View is how the analysis was last looked at. The zero value asks for defaults.
type View struct {
	// Panel is the name of the view, such as "barcode".
	Panel  string `json:"panel,omitempty"`
	Degree *int   `json:"degree,omitempty"`
	// Degrees, if it lists several, are drawn together.
	Degrees []int `json:"degrees,omitempty"`
	// Noise is the width of the noise band in each degree.
	Noise []float64 `json:"noise,omitempty"`
	// Hidden holds the characteristic of one field of each hidden class.
	Hidden []string `json:"hidden,omitempty"`
	// Scale is where the scale slider stands.
	Scale *float64 `json:"scale,omitempty"`
	// Zoom is the least and greatest birth, then the least and greatest death, in sight.
	Zoom *[4]float64 `json:"zoom,omitempty"`
}

func thresholdText(t float64) string {
	if math.IsInf(t, 1) {
		return "none"
	}
	return notation.Exact(t)
}
