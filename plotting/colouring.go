package plotting

import (
	"image/color"
	"maps"
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot/palette/moreland"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/plotting/internal/surface"
)

// Colouring gives each vertex of a Cloud a colour by its value in a column. It is immutable.
type Colouring struct {
	name   string
	levels []uint8 // of each vertex: a category, a step of the ramp, or noLevel

	categories []string  // nil for a ramp
	ends       [2]string // the labels of the ramp
	cyclic     bool      // the ramp ends in the colour with which it starts
}

const (
	mostCategories = 6
	rampSteps      = 32
	noLevel        = rampSteps
)

// NewColouring gives text, and numbers of which there are few, a colour for each value, and other numbers a ramp.
func NewColouring(column dataset.Column) *Colouring {
	c := &Colouring{name: column.Name}
	if column.Texts != nil {
		c.categorise(column.Texts)
		return c
	}
	finite := slices.DeleteFunc(slices.Clone(column.Numbers), func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) })
	slices.Sort(finite)
	if distinct := slices.Compact(slices.Clone(finite)); len(distinct) <= mostCategories {
		c.number(column.Numbers, distinct)
	} else {
		c.ramp(column.Numbers, finite)
	}
	return c
}

// NewCyclicColouring colours angles, in turns from 0 to 1, round a circle of hues.
func NewCyclicColouring(name string, turns []float64) *Colouring {
	c := &Colouring{name: name, ends: [2]string{"0", "1 turn"}, cyclic: true}
	for _, x := range turns {
		if math.IsNaN(x) {
			c.add(-1)
		} else {
			c.add(int((x-math.Floor(x))*rampSteps) % rampSteps)
		}
	}
	return c
}

// hue returns a colour on a circle about grey in the plane of chroma. Its brightness swings too, for readers who confuse hues.
func hue(turn float64, dark bool) color.RGBA {
	sin, cos := math.Sincos(2 * math.Pi * turn)
	luma := 132 - 30*cos
	if dark {
		luma += 28
	}
	r, g, b := color.YCbCrToRGB(uint8(luma), uint8(128+72*cos), uint8(128+72*sin))
	return color.RGBA{r, g, b, 255}
}

// categorise gives the commonest texts a colour each.
func (c *Colouring) categorise(texts []string) {
	counts := map[string]int{}
	for _, t := range texts {
		counts[t]++
	}
	c.categories = slices.Sorted(maps.Keys(counts))
	slices.SortStableFunc(c.categories, func(s, t string) int { return counts[t] - counts[s] })
	c.categories = c.categories[:min(len(counts), mostCategories)]
	for _, t := range texts {
		c.add(slices.Index(c.categories, t))
	}
}

func (c *Colouring) number(numbers, distinct []float64) {
	c.categories = []string{}
	for _, x := range distinct {
		c.categories = append(c.categories, strconv.FormatFloat(x, 'g', 6, 64))
	}
	for _, x := range numbers {
		c.add(slices.Index(distinct, x))
	}
}

// ramp leaves the outer hundredths at its ends, so that a few wild values do not take all the colours.
func (c *Colouring) ramp(numbers, sorted []float64) {
	last := len(sorted) - 1
	low, high := sorted[last/100], sorted[last-last/100]
	if low == high {
		low, high = sorted[0], sorted[last]
	}
	c.ends = [2]string{diagram.Scale(low), diagram.Scale(high)}
	if low > sorted[0] {
		c.ends[0] = "≤ " + c.ends[0]
	}
	if high < sorted[last] {
		c.ends[1] = "≥ " + c.ends[1]
	}
	for _, x := range numbers {
		if math.IsNaN(x) {
			c.add(-1)
		} else {
			c.add(int(min(max((x/2-low/2)/(high/2-low/2)*rampSteps, 0), rampSteps-1)))
		}
	}
}

// add gives the next vertex a level, or none if it is negative.
func (c *Colouring) add(level int) {
	if level < 0 {
		level = noLevel
	}
	c.levels = append(c.levels, uint8(level))
}

// colours returns that of each level. The ramp is Kindlmann's, whose brightness rises, without the end that is like the background.
func (c *Colouring) colours(p *page) (colours [noLevel + 1]color.RGBA) {
	colours[noLevel] = p.faint
	if c.categories != nil {
		copy(colours[:], []color.RGBA{p.fields[2], p.fields[1], p.fields[3], p.fields[4], p.fields[5], p.ink})
		return colours
	}
	if c.cyclic {
		for i := range rampSteps {
			colours[i] = hue((float64(i)+0.5)/rampSteps, p.dark)
		}
		return colours
	}
	ramp, from, to := moreland.Kindlmann(), 0.16, 0.8
	if p.dark {
		from, to = 0.48, 0.92
	}
	ramp.SetMax(1)
	for i := range rampSteps {
		shade, _ := ramp.At(from + (to-from)*float64(i)/(rampSteps-1)) // it is in range
		colours[i] = color.RGBAModel.Convert(shade).(color.RGBA)
	}
	return colours
}

// drawKey explains the colours in a line at the foot of an area.
func (c *Colouring) drawKey(p *page, area vg.Rectangle, roles []role) {
	p.Box(vg.Rectangle{Min: area.Min, Max: vg.Point{X: area.Max.X, Y: area.Min.Y + colourKeyHeight}}, p.background)
	colours, style := c.colours(p), surface.Type(10.5, p.ink)
	at, right := area.Min.Add(vg.Point{X: margin, Y: colourKeyHeight / 2}), area.Max.X-margin
	write := func(style text.Style, line string, width vg.Length) {
		line = surface.Fit(style, line, width)
		p.Write(style, at, line)
		at.X += style.Width(line) + 8
	}
	write(surface.Bold(style), c.name, area.Size().X*0.45)
	if c.categories == nil {
		write(style, c.ends[0], right-at.X)
		step := max(min(right-at.X-style.Width(c.ends[1])-8, 130), 10) / rampSteps
		for _, colour := range colours[:rampSteps] {
			p.Box(vg.Rectangle{Min: at.Sub(vg.Point{Y: 4}), Max: at.Add(vg.Point{X: step + 0.3, Y: 4})}, colour)
			at.X += step
		}
		at.X += 8
		p.Write(style, at, c.ends[1])
		return
	}
	keys := c.keys(p, roles)
	for i, k := range keys {
		p.Stamp(surface.Circle, 3.5).At(at.Add(vg.Point{X: 5}), k.colour)
		at.X += 13
		write(style, k.text, right-at.X-30*vg.Length(len(keys)-1-i))
	}
}

// keys lists the categories that are in sight. A dropped vertex is grey whatever its category.
func (c *Colouring) keys(p *page, roles []role) (keys []key) {
	var seen [noLevel + 1]bool
	for v, level := range c.levels {
		seen[level] = seen[level] || roles[v] != dropped
	}
	colours := c.colours(p)
	for level, name := range c.categories {
		if seen[level] {
			keys = append(keys, key{text: name, colour: colours[level]})
		}
	}
	if seen[noLevel] {
		keys = append(keys, key{text: "other", colour: colours[noLevel]})
	}
	if slices.Contains(roles, dropped) {
		keys = append(keys, key{text: "dropped", colour: p.droppedColour()})
	}
	return keys
}

const colourKeyHeight = 20
