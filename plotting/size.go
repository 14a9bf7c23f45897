package plotting

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/vg"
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

// wordsHeight is the room, in inches, for a caption, a legend and an axis.
const wordsHeight = 1.25

// HeightFor returns a height that suits a figure of some width. Both are in inches.
func HeightFor(f Figure, width float64) float64 {
	height := 0.9 * width
	switch f := f.(type) {
	case Styled:
		return HeightFor(f.Figure, width)
	case Overlay:
		height = planesHeight(width, 1, 1, 0)
	case Diagram:
		shown := Scene(f).shown()
		height = planesHeight(width, len(shown.list), 0, shown.extent.strips())
	case Multiples:
		count, columns := f.tiles()
		height = planesHeight(width, count, columns, Scene(f).shown().extent.strips())
	case Invariants:
		height = 0.72 * width
		if width < 4.2 { // the loops go under the words
			height = 2.7 + 0.8*width
		}
	case Barcode:
		height = max(0.6*width, wordsHeight+0.7+float64(len(Scene(f).shown().list)))
	case Betti:
		height = max(0.6*width, wordsHeight+0.5+1.2*float64(len(Scene(f).shown().list)))
	}
	return min(max(math.Round(height*25.4)/25.4, 2.6), 100)
}

// planesHeight is HeightFor so many planes. If columns is 0, it takes the fewest that keep to the height of a printed page.
func planesHeight(width float64, count, columns int, strips vg.Length) float64 {
	const axis, tallest, narrowest = 0.7, 9.3, 2.2
	in := func(columns int) float64 {
		rows, side := (count+columns-1)/columns, (width-axis)/float64(columns)
		if rows > 2 {
			side *= 0.85
		}
		return wordsHeight + float64(rows)*(0.85*side+0.2+0.24*float64(strips))
	}
	if columns == 0 {
		columns = min(count, max(int(width/narrowest), 1))
		if count == 4 {
			columns = min(columns, 2)
		}
		for columns < count && in(columns) > tallest {
			columns++
		}
	}
	return in(columns)
}
