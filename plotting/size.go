package plotting

import (
	"fmt"
	"strconv"
	"strings"
)

var inchesPerUnit = map[string]float64{"": 1, "in": 1, "mm": 1 / 25.4, "cm": 1 / 2.54, "pt": 1.0 / 72}

// ParseLength returns in inches a length such as "85mm", "8.5 cm", "240pt" or "3.3in". A bare number is in inches.
func ParseLength(text string) (float64, error) {
	lower := strings.ToLower(strings.TrimSpace(text))
	number := strings.TrimRight(lower, "abcdefghijklmnopqrstuvwxyz")
	unit, known := inchesPerUnit[lower[len(number):]]
	x, err := strconv.ParseFloat(strings.Replace(strings.TrimSpace(number), ",", ".", 1), 64)
	if err != nil || !known {
		return 0, fmt.Errorf("%q is not a length such as 85mm, 8.5cm, 240pt or 3.3in", text)
	}
	return x * unit, nil
}

// Preset is a usual size, in the form that ParseLength reads.
type Preset struct {
	Name, Width string
	// Height is empty if it is left to HeightFor.
	Height string
}

// Presets lists the usual sizes.
func Presets() []Preset {
	return []Preset{{"one-column", "85mm", ""}, {"two-columns", "180mm", ""}, {"slide", "254mm", "143mm"}}
}
