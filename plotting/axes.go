package plotting

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/plotting/internal/surface"
)

const margin = 10

// axes is a pair of axes about a plotter.
type axes struct {
	view           Viewport
	xLabel, yLabel string
	xTicks, yTicks plot.Ticker // nil for round numbers
	gutter         vg.Length   // the least room left of the data
	bareX, bareY   bool        // the axis has ticks and no words, as another panel has those
}

// plotter adapts a function of the frame to plot.Plotter.
type plotter struct {
	frame *Frame
	paint func(Frame)
}

func (pl plotter) Plot(c draw.Canvas, _ *plot.Plot) {
	pl.frame.area = c.Rectangle
	pl.paint(*pl.frame)
}

// newPlot returns the axes about data of some size.
func (p *page) newPlot(a axes, size vg.Point) *plot.Plot {
	pl := plot.New()
	pl.BackgroundColor = nil
	for _, axis := range []*plot.Axis{&pl.X, &pl.Y} {
		label, tick := surface.Type(11.5, p.ink), surface.Type(10.5, p.faint)
		axis.Label.TextStyle.Color, axis.Label.TextStyle.Font, axis.Label.TextStyle.Handler = label.Color, label.Font, label.Handler
		axis.Tick.Label.Color, axis.Tick.Label.Font, axis.Tick.Label.Handler = tick.Color, tick.Font, tick.Handler
		axis.Color, axis.Tick.Color, axis.Width, axis.Tick.Width = p.faint, p.faint, 0.8, 0.8
		axis.Padding, axis.Tick.Length, axis.Label.Padding = 0, 4, 3
	}
	pl.X.Min, pl.X.Max, pl.Y.Min, pl.Y.Max = a.view.XMin, a.view.XMax, a.view.YMin, a.view.YMax
	pl.X.Label.Text, pl.Y.Label.Text = a.xLabel, a.yLabel
	pl.X.Tick.Marker, pl.Y.Tick.Marker = a.xTicks, a.yTicks
	if a.xTicks == nil {
		pl.X.Tick.Marker = roundTicks{length: size.X, across: true}
	}
	if a.yTicks == nil {
		pl.Y.Tick.Marker = roundTicks{length: size.Y}
	}
	if a.bareX {
		pl.X.Label.Text, pl.X.Tick.Marker = "", bareTicks{pl.X.Tick.Marker}
	}
	if a.bareY {
		pl.Y.Label.Text, pl.Y.Tick.Marker = "", bareTicks{pl.Y.Tick.Marker}
	}
	return pl
}

// dataArea returns what axes leave of an area. gonum/plot would fit it to the labels of the ticks at its ends;
// fixing it instead keeps it still during a pan.
func (p *page) dataArea(area vg.Rectangle, a axes) vg.Rectangle {
	area.Min = area.Min.Add(vg.Point{X: 6, Y: 6})
	area.Max.X -= 18
	data := p.newPlot(a, area.Size().Sub(vg.Point{X: 40, Y: 34})).DataCanvas(p.Area(area)).Rectangle
	return vg.Rectangle{Min: vg.Point{X: max(data.Min.X, area.Min.X+a.gutter), Y: data.Min.Y}, Max: area.Max}
}

// plot draws the axes in an area, calls paint for the data, and returns their frame.
func (p *page) plot(area vg.Rectangle, a axes, paint func(Frame)) Frame {
	return p.plotPanel(panel{a, p.dataArea(area, a)}, paint)
}

func (p *page) plotPanel(in panel, paint func(Frame)) Frame {
	frame := Frame{view: in.view}
	size := in.data.Size()
	p.cramped = p.cramped || min(size.X, size.Y) < 40
	if min(size.X, size.Y) <= 10 {
		return frame
	}
	in.xLabel, in.yLabel = fitLabel(in.xLabel, size.X), fitLabel(in.yLabel, size.Y)
	pl := p.newPlot(in.axes, size)
	pl.Add(plotter{&frame, paint})
	area := vg.Rectangle{Min: in.data.Min.Sub(vg.Point{X: 50, Y: 40}), Max: in.data.Max}
	for range 3 { // the room that gonum/plot takes depends a little on the area
		data := pl.DataCanvas(p.Area(area)).Rectangle
		area = vg.Rectangle{Min: area.Min.Add(in.data.Min.Sub(data.Min)), Max: area.Max.Add(in.data.Max.Sub(data.Max))}
	}
	pl.Draw(p.Area(area))
	return frame
}

// fitLabel shortens the label of an axis until it fits, as gonum/plot would widen the figure for it.
// The words in brackets go first, and then those before a colon.
func fitLabel(label string, length vg.Length) string {
	style, room := surface.Type(11.5, rgb(0)), length+panelGap
	if style.Width(label) > room {
		label, _, _ = strings.Cut(label, " (")
	}
	if _, formula, found := strings.Cut(label, ": "); found && style.Width(label) > room {
		label = formula
	}
	return surface.Fit(style, label, room)
}

// bareTicks has blank labels. Without any, gonum/plot would take them for minor ticks.
type bareTicks struct{ plot.Ticker }

func (t bareTicks) Ticks(least, most float64) (ticks []plot.Tick) {
	for _, tick := range t.Ticker.Ticks(least, most) {
		ticks = append(ticks, plot.Tick{Value: tick.Value, Label: " "})
	}
	return ticks
}

// roundTicks marks multiples of 1, 2 or 5 times a power of ten, with enough digits to tell them apart at any zoom.
type roundTicks struct {
	length   vg.Length
	across   bool // labels stand side by side
	integers bool
}

func (t roundTicks) Ticks(least, most float64) []plot.Tick {
	size, room := max(math.Abs(least), math.Abs(most)), 42.0
	if t.across {
		room = 42 + 7*math.Log10(size/(most-least)+1)
		if size < 1e-3 || size > 1e4 {
			room += 20
		}
	}
	rough := (most - least) / max(float64(t.length)/room, 2.5)
	if t.integers {
		rough = max(rough, 1)
	}
	exponent := int(math.Floor(math.Log10(rough)))
	step := math.Pow10(exponent)
	switch ratio := rough / step; {
	case ratio > 5:
		step, exponent = 10*step, exponent+1
	case ratio > 2:
		step *= 5
	case ratio > 1:
		step *= 2
	}
	var ticks []plot.Tick
	for i := math.Ceil(least / step); i*step <= most && len(ticks) < 100; i++ {
		x := i*step + 0 // no negative zero
		text := strconv.FormatFloat(x, 'f', max(-exponent, 0), 64)
		if size >= 1e7 || size < 1e-4 {
			text = strconv.FormatFloat(x, 'g', max(int(math.Floor(math.Log10(size)))-exponent+1, 1), 64)
		}
		if rest, negative := strings.CutPrefix(text, "-"); negative {
			text = "−" + rest
		}
		ticks = append(ticks, plot.Tick{Value: x, Label: text})
	}
	return ticks
}

// line strokes the part of a polyline that is in an area.
func (p *page) line(area vg.Rectangle, style draw.LineStyle, points ...vg.Point) {
	c := p.Area(area)
	c.StrokeLines(style, c.ClipLinesXY(points)...)
}

var dashes = []vg.Length{4, 3}
