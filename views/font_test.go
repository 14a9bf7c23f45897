package views

import (
	"math"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
)

// Fyne draws a line of text into an image as high as the line, with the baseline at the first whole pixel below the ascent.
func TestAnUnderscoreLiesInsideItsLine(t *testing.T) {
	test.NewTempApp(t).Settings().SetTheme(Theme{})
	for _, style := range []fyne.TextStyle{{}, {Bold: true}, {Monospace: true}} {
		for _, size := range []float32{11, textSize, 16, 1.25 * textSize, 1.5 * textSize, magnification * textSize} {
			line, ascent := fyne.CurrentApp().Driver().RenderedTextSize("_", size, style, Theme{}.Font(style))
			// DejaVu's underscore ends 0.236 em below the baseline.
			if foot := math.Ceil(float64(ascent)) + 0.236*float64(size); foot > math.Ceil(float64(line.Height))+0.25 {
				t.Errorf("at size %v it ends at %v in a line of %v", size, foot, line.Height)
			}
		}
	}
}
