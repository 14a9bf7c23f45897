package plotting

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/vg"
)

// Style says what to leave out of a figure, and what range of scales to show. The zero value changes nothing.
type Style struct {
	NoTitle, NoSubtitle, NoLegend bool
	// Limits, unless zero, holds the lowest and the highest scale on the axes. It takes the place of a Viewport.
	Limits [2]float64
}

// Styled is a figure in a style.
type Styled struct {
	Figure Figure
	Style  Style
}

func (s Styled) draw(p *page, area vg.Rectangle) Frame {
	p.style = s.Style
	return s.Figure.draw(p, area)
}

// TakesLimits reports whether a figure has an axis of scales.
func TakesLimits(f Figure) bool {
	switch f.(type) {
	case Diagram, Multiples, Barcode, Betti, Overlay:
		return true
	}
	return false
}

// ParseLimits reads "LOW,HIGH". No text gives no limits.
func ParseLimits(text string) (limits [2]float64, err error) {
	if strings.TrimSpace(text) == "" {
		return limits, nil
	}
	low, high, _ := strings.Cut(strings.ReplaceAll(text, "−", "-"), ",")
	for i, word := range []string{low, high} {
		if limits[i], err = strconv.ParseFloat(strings.TrimSpace(word), 64); err != nil {
			limits[i] = math.NaN()
		}
	}
	if !(Viewport{limits[0], limits[1], 0, 1}).usable() {
		return [2]float64{}, fmt.Errorf("the limits must be two finite numbers, the lower first, such as 0,2.5; not %q", text)
	}
	return limits, nil
}

// kept returns what the style leaves of a caption.
func (s Style) kept(title, facts string) (string, string) {
	if s.NoTitle {
		title = ""
	}
	if s.NoSubtitle {
		facts = ""
	}
	return title, facts
}

// planeView returns what to show of the birth–death plane: the limits if there are any, or else v.
func (s Style) planeView(v Viewport) Viewport {
	return Viewport{s.Limits[0], s.Limits[1], s.Limits[0], s.Limits[1]}.or(v)
}

// scaleView is planeView for a figure that has the scale across, and whose whole is home.
func (s Style) scaleView(v, home Viewport) Viewport {
	return Viewport{s.Limits[0], s.Limits[1], home.YMin, home.YMax}.or(v.or(home))
}

// beyondLimits adds to some facts the number of bars outside the noise that the limits take off the planes.
func (s Style) beyondLimits(facts string, shown *Sheets) string {
	if s.Limits == [2]float64{} {
		return facts
	}
	var count int32
	for _, sheet := range shown.list {
		for _, m := range sheet.marks {
			if !m.noise && (m.birth < s.Limits[0] || m.birth > s.Limits[1] || m.death > s.Limits[1] && !math.IsInf(m.death, 1)) {
				count += m.count
			}
		}
	}
	switch count {
	case 0:
		return facts
	case 1:
		return facts + separator + "1 bar lies beyond the limits"
	}
	return fmt.Sprintf("%s%s%d bars lie beyond the limits", facts, separator, count)
}
