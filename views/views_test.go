package views

import (
	"context"
	"math"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
	"torsionscope/plotting"
)

// stage shows one widget, and plays the UI thread.
type stage struct {
	queue  chan func()
	canvas test.WindowlessCanvas
}

func newStage(t *testing.T) *stage {
	test.NewTempApp(t).Settings().SetTheme(Theme{Variant: "light"})
	return &stage{queue: make(chan func(), 16)}
}

func (s *stage) dispatch(f func()) { s.queue <- f }

func (s *stage) show(t *testing.T, o fyne.CanvasObject, scale float32) {
	w := test.NewTempWindow(t, o)
	w.SetPadded(false)
	w.Resize(fyne.NewSize(700, 560))
	s.canvas = w.Canvas().(test.WindowlessCanvas)
	s.canvas.SetScale(scale)
}

// draw waits until a picture has caught up.
func (s *stage) draw(p *Picture) {
	for s.canvas.Capture(); p.drawing; {
		(<-s.queue)()
	}
}

// sevenPoints has the bars [2, 4) over every field but 𝔽₂, and [2, 3) and [3, 4) over 𝔽₂.
func sevenPoints(t *testing.T) *plotting.Sheet {
	data, _ := shape.Generate(context.Background(), "seven-points", shape.Parameters{}, nil)
	a, err := compute.Analyse(context.Background(), data, compute.DefaultSettings(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return plotting.NewSheet(a, 1, 0, nil)
}

func newDiagramPlot(t *testing.T, scale float32) (*stage, *Plot, func(b, d float64) fyne.Position) {
	s, scene := newStage(t), plotting.Scene{Sheet: sevenPoints(t)}
	p := NewPlot(s.dispatch)
	p.OnViewport = func(v plotting.Viewport) {
		scene.Viewport = v
		p.SetFigure(plotting.Diagram(scene))
	}
	s.show(t, p, scale)
	p.OnViewport(plotting.Viewport{})
	s.draw(&p.Picture)
	return s, p, func(b, d float64) fyne.Position { return p.location(p.frame.Position(b, d)) }
}

func near(a, b fyne.Position) bool { return math.Hypot(float64(a.X-b.X), float64(a.Y-b.Y)) < 0.5 }

func drag(from fyne.Position, dx, dy float32) *fyne.DragEvent {
	return &fyne.DragEvent{PointEvent: fyne.PointEvent{Position: from.AddXY(dx, dy)}, Dragged: fyne.NewDelta(dx, dy)}
}

func TestAPlotIsDrawnInDevicePixels(t *testing.T) {
	if _, p, _ := newDiagramPlot(t, 2); p.pixels.Bounds().Dx() != 1400 {
		t.Errorf("the picture is %v", p.pixels.Bounds())
	}
}

func TestWheelDragAndReset(t *testing.T) {
	s, p, at := newDiagramPlot(t, 1)
	mark, other := at(2, 3), at(3, 4)
	for _, step := range []float32{10, 1250} { // no frame is drawn between them
		p.Scrolled(&fyne.ScrollEvent{PointEvent: fyne.PointEvent{Position: mark}, Scrolled: fyne.NewDelta(0, step)})
	}
	s.draw(&p.Picture)
	if gap := (at(3, 4).X - mark.X) / (other.X - mark.X); !near(at(2, 3), mark) || math.Abs(float64(gap)-1.44) > 0.01 {
		t.Errorf("two steps move the mark from %v to %v, and zoom by %v", mark, at(2, 3), gap)
	}
	p.Dragged(drag(mark, 30, -20))
	s.draw(&p.Picture)
	if !near(at(2, 3), mark.AddXY(30, -20)) {
		t.Errorf("a drag moves the mark from %v to %v", mark, at(2, 3))
	}
	test.TapSecondary(p)
	s.draw(&p.Picture)
	if !near(at(3, 4), other) {
		t.Errorf("a reset leaves a mark at %v, not %v", at(3, 4), other)
	}
	var turned [2]float64
	p.OnRotate = func(turn, tilt float64) { turned = [2]float64{turn, tilt} }
	p.Dragged(drag(mark, 60, 120))
	if turned != [2]float64{0.5, -1} || p.drawing {
		t.Errorf("a drag turns by %v, or pans as well", turned)
	}
}

func TestHoverAndClick(t *testing.T) {
	_, p, at := newDiagramPlot(t, 1)
	var selected plotting.Selection
	p.OnSelect = func(s plotting.Selection) { selected = s }
	hover := func(where fyne.Position) (lines []string) {
		p.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: where}})
		for i := range p.tooltip.lines {
			if line := &p.tooltip.lines[i]; line.Visible() {
				lines = append(lines, line.Text)
			}
		}
		test.TapAt(p, where)
		return lines
	}
	if got := hover(at(2, 3).AddXY(2, 1)); !slices.Equal(got, []string{"birth 2", "death 3", "𝔽₂ only"}) || !selected.IsBar || selected.Bar != 1 {
		t.Errorf("a mark says %q and selects %+v", got, selected)
	}
	if got := hover(at(2.5, 3.5)); got[0] != "ℤ" || !selected.IsCell || math.Abs(selected.Birth-2.5) > 0.01 {
		t.Errorf("a cell says %q and selects %+v", got, selected)
	}
	if got := hover(at(3, 1)); got != nil || selected != (plotting.Selection{}) || p.drawing {
		t.Errorf("below the diagonal it says %q and selects %+v, or draws again", got, selected)
	}
}

func TestPadGestures(t *testing.T) {
	s := newStage(t)
	p := NewPad(s.dispatch)
	var added, moved [2]float64
	var firsts []bool
	deleted := -1
	p.OnAdd, p.OnDelete = func(x, y float64) { added = [2]float64{x, y} }, func(i int) { deleted = i }
	p.OnMove = func(i int, x, _ float64, first bool) {
		moved, firsts = [2]float64{float64(i), x}, append(firsts, first)
	}
	s.show(t, p, 1)
	p.SetCloud(plotting.Cloud{
		Data:      &dataset.Data{Points: &dataset.Points{Dim: 2, Coords: []float64{0, 0, 0.5, 0}}},
		Embedding: &geometry.Embedding{Positions: [][3]float64{{}, {0.5}}, Planar: true},
	})
	s.draw(&p.Picture)
	at := func(x, y float64) fyne.Position { return p.location(p.frame.Position(x, y)) }
	test.TapAt(p, at(-0.5, 0.25))
	test.TapAt(p, at(0, 0)) // there is a point already
	test.TapSecondaryAt(p, at(0.5, 0))
	step := at(0.1, 0).X - at(0, 0).X
	p.Dragged(drag(at(0.5, 0), step, 0))
	p.Dragged(drag(at(0.6, 0), step, 0))
	p.DragEnd()
	p.Dragged(drag(at(-0.7, 0), step, 0)) // there is no point
	if math.Hypot(added[0]+0.5, added[1]-0.25) > 0.01 || deleted != 1 || moved[0] != 1 || math.Abs(moved[1]-0.7) > 0.01 || !slices.Equal(firsts, []bool{true, false}) {
		t.Errorf("added %v, deleted %d, moved %v in the steps %v", added, deleted, moved, firsts)
	}
}

func TestSliderAndPlay(t *testing.T) {
	s, slider := newStage(t), NewScaleSlider()
	var scales []float64
	slider.OnChanged = func(scale float64) { scales = append(scales, scale) }
	s.show(t, slider, 1)
	slider.Set(3, 2, 6)
	test.TapAt(slider.slider, fyne.NewPos(slider.slider.Size().Width/2, 10))
	slider.Set(scales[0], 2, 6)
	test.Tap(slider.play) // from where the click left it; the test driver plays to the end at once
	slider.Set(3, 2, 6)
	test.Tap(slider.play) // from the start
	if !slices.Equal(scales, []float64{4, 4, 6, 2, 6}) || slider.value.Text != "t = 3" {
		t.Errorf("the scales are %v, and the label %q", scales, slider.value.Text)
	}
}

func TestTableSortsAndSelects(t *testing.T) {
	s, table, sheet := newStage(t), NewBarTable(), sevenPoints(t)
	var selected plotting.Selection
	table.OnOrder = func(o plotting.Order) { table.SetBars(sheet, sheet.Sorted(o), o) }
	table.OnSelect = func(s plotting.Selection) { selected = s }
	s.show(t, table, 1)
	table.OnOrder(plotting.Order{})
	for _, want := range []float64{2, 3} {
		test.TapCanvas(s.canvas, fyne.NewPos(20, 12)) // the heading of the births
		table.table.Select(widget.TableCellID{})
		if got := sheet.Bar(selected.Bar).Birth; !selected.IsBar || got != want {
			t.Errorf("the first row is born at %v, want %v", got, want)
		}
	}
}

func TestControlsReadWhatTheyShow(t *testing.T) {
	newStage(t)
	c, computed := NewControls(), 0
	c.OnCompute = func() { computed++ }
	c.Set(compute.Settings{Degree: 12, Threshold: 0.25, Subsample: 9, Metric: dataset.Angular}, &dataset.Data{Points: &dataset.Points{}})
	c.primes.SetText("2, 3")
	c.primes.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	if s, err := c.Read(compute.Settings{}); err != nil || computed != 1 ||
		s.Degree != 12 || s.Threshold != 0.25 || s.Subsample != 9 || s.Metric != dataset.Angular || s.Primes.String() != "2,3" {
		t.Errorf("got %+v, %v, after %d requests", s, err, computed)
	}
	c.subsample.SetText("many")
	if _, err := c.Read(compute.Settings{}); err == nil || !strings.Contains(err.Error(), `"many"`) {
		t.Errorf("got %v", err)
	}
}

func TestUntickingAColumnAsksForTheOthers(t *testing.T) {
	newStage(t)
	r, err := input.Read(context.Background(), strings.NewReader("x,y,z\n1,2,3\n4,5,7\n"), "", input.Options{}, nil)
	f, asked := NewReadingForm(input.Options{}), ""
	f.OnChanged = func(o input.Options) { asked = o.Columns }
	f.SetReading("", r, err)
	f.checks.Objects[1].(*widget.Check).SetChecked(false)
	if asked != "1,3" || !strings.HasPrefix(f.values.Text, "row 2: [1 2 3]") {
		t.Errorf("it asks for %q, and shows %q", asked, f.values.Text)
	}
}

func TestAFaultInAFigureIsShownInItsPlace(t *testing.T) {
	s, p, _ := newDiagramPlot(t, 1)
	good := p.figure
	p.SetFigure(plotting.Diagram{}) // it has no sheet
	s.draw(&p.Picture)
	if !strings.Contains(p.fault.Text, "internal error") {
		t.Errorf("the picture says %q", p.fault.Text)
	}
	p.SetFigure(good)
	s.draw(&p.Picture)
	if p.fault.Text != "" || p.pixels.Bounds().Dx() != 700 {
		t.Errorf("the next figure is not drawn: %q", p.fault.Text)
	}
	p.SetFigure(plotting.Diagram{})
	s.draw(&p.Picture)
	if p.SetFigure(nil); p.fault.Text != "" {
		t.Errorf("with no figure it says %q", p.fault.Text)
	}
}
