package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"torsionscope/plotting"
)

// Pad is a plane on which a click adds a point, a drag moves one and a right click deletes one.
type Pad struct {
	Plot
	OnAdd    func(x, y float64)
	OnDelete func(point int)
	// OnMove reports each step of a drag, and whether it is the first.
	OnMove func(point int, x, y float64, first bool)

	points   [][3]float64
	dragging bool
	held     int
}

// NewPad returns a blank pad.
func NewPad(dispatch Dispatch) *Pad {
	p := &Pad{}
	p.init(p, dispatch)
	return p
}

// SetCloud shows the points, which are planar.
func (p *Pad) SetCloud(c plotting.Cloud) {
	p.points = c.Embedding.Positions
	p.SetFigure(c)
}

// pointAt returns the point nearest to a place and within reach, or -1.
func (p *Pad) pointAt(at fyne.Position) int {
	best, least := -1, float32(11*11)
	for i, point := range p.points {
		if d := p.location(p.frame.Position(point[0], point[1])).Subtract(at); d.X*d.X+d.Y*d.Y < least {
			best, least = i, d.X*d.X+d.Y*d.Y
		}
	}
	return best
}

// Tapped adds a point, unless one is there.
func (p *Pad) Tapped(e *fyne.PointEvent) {
	if p.frame.Viewport() != (plotting.Viewport{}) && p.pointAt(e.Position) < 0 {
		p.OnAdd(p.frame.Value(p.position(e.Position)))
	}
}

// TappedSecondary deletes a point.
func (p *Pad) TappedSecondary(e *fyne.PointEvent) {
	if i := p.pointAt(e.Position); i >= 0 {
		p.MouseOut()
		p.OnDelete(i)
	}
}

// Dragged moves the point on which the drag began, and keeps it on the pad.
func (p *Pad) Dragged(e *fyne.DragEvent) {
	first := !p.dragging
	if first {
		p.dragging, p.held = true, p.pointAt(e.Position.Subtract(e.Dragged))
		p.MouseOut()
	}
	if p.held >= 0 && p.held < len(p.points) {
		at := p.position(e.Position)
		x, y := p.frame.Value(plotting.Position{X: min(max(at.X, 0.01), 0.99), Y: min(max(at.Y, 0.01), 0.99)})
		p.OnMove(p.held, x, y, first)
	}
}

// DragEnd implements fyne.Draggable.
func (p *Pad) DragEnd() { p.dragging = false }

// Cursor implements desktop.Cursorable.
func (p *Pad) Cursor() desktop.Cursor { return desktop.CrosshairCursor }
