package views

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"torsionscope/plotting"
)

// Plot is a Picture that answers the pointer: the wheel zooms, a drag pans or rotates, a right click resets,
// a click selects and hovering explains.
type Plot struct {
	Picture
	// OnViewport asks for another viewport. The zero one is the whole figure.
	OnViewport func(plotting.Viewport)
	// OnSelect reports a click.
	OnSelect func(plotting.Selection)
	// OnSummand, if set, takes the clicks on a group in the table of groups, as its degree and the term of it.
	OnSummand func(degree, term int)
	// OnRotate, if set, takes the drags, as angles in radians.
	OnRotate func(turn, tilt float64)

	tooltip tooltip
}

// NewPlot returns a blank plot.
func NewPlot(dispatch Dispatch) *Plot {
	p := &Plot{}
	p.init(p, dispatch)
	return p
}

// CreateRenderer implements fyne.Widget.
func (p *Plot) CreateRenderer() fyne.WidgetRenderer {
	p.tooltip.hide()
	return &pictureRenderer{picture: &p.Picture, above: p.tooltip.objects()}
}

// SetFigure shows a figure, and drops the tooltip of the one before.
func (p *Plot) SetFigure(f plotting.Figure) {
	p.tooltip.hide()
	p.Picture.SetFigure(f)
}

func (p *Plot) position(at fyne.Position) plotting.Position {
	return plotting.Position{X: float64(at.X / p.Size().Width), Y: float64(at.Y / p.Size().Height)}
}

func (p *Plot) location(at plotting.Position) fyne.Position {
	return fyne.NewPos(float32(at.X)*p.Size().Width, float32(at.Y)*p.Size().Height)
}

func (p *Plot) hit(at fyne.Position) (hit plotting.Hit) {
	if fault := faultOf(func() { hit = p.frame.Hit(p.position(at)) }); fault != "" {
		p.showFault(fault)
	}
	return hit
}

func (p *Plot) movable() bool {
	return p.OnViewport != nil && p.frame.Viewport() != plotting.Viewport{}
}

func (p *Plot) move(v plotting.Viewport) {
	p.MouseOut()
	p.frame = p.frame.With(v)
	p.OnViewport(v)
}

// Scrolled zooms about the pointer. Steps differ widely between devices, so they are clamped.
func (p *Plot) Scrolled(e *fyne.ScrollEvent) {
	if p.movable() {
		p.move(p.frame.Zoomed(p.position(e.Position), math.Pow(1.2, float64(min(max(e.Scrolled.DY/10, -1), 1)))))
	}
}

// Dragged pans or rotates.
func (p *Plot) Dragged(e *fyne.DragEvent) {
	switch {
	case p.OnRotate != nil:
		p.MouseOut()
		p.OnRotate(float64(e.Dragged.DX)/120, -float64(e.Dragged.DY)/120)
	case p.movable():
		p.move(p.frame.Panned(p.position(e.Position.Subtract(e.Dragged)), p.position(e.Position)))
	}
}

// DragEnd implements fyne.Draggable.
func (p *Plot) DragEnd() {}

// Tapped selects.
func (p *Plot) Tapped(e *fyne.PointEvent) {
	if c := fyne.CurrentApp().Driver().CanvasForObject(p.raster); c != nil {
		c.Unfocus()
	}
	if k, term, found := p.summandAt(e.Position); found {
		p.OnSummand(k, term)
	} else if p.OnSelect != nil {
		p.OnSelect(p.hit(e.Position).Selection)
	}
}

func (p *Plot) summandAt(at fyne.Position) (degree, term int, found bool) {
	if groups, isGroups := p.figure.(plotting.Groups); isGroups && p.OnSummand != nil {
		return groups.SummandAt(p.frame, p.position(at))
	}
	return 0, 0, false
}

// glued returns the places that are one with a place near a seam.
func (p *Plot) glued(at fyne.Position) (places []fyne.Position) {
	if cloud, isCloud := p.figure.(plotting.Cloud); isCloud {
		for _, place := range cloud.Glued(p.frame, p.position(at)) {
			places = append(places, p.location(place))
		}
	}
	return places
}

// TappedSecondary resets the viewport.
func (p *Plot) TappedSecondary(*fyne.PointEvent) {
	if p.movable() {
		p.OnViewport(plotting.Viewport{})
	}
}

// MouseIn implements desktop.Hoverable.
func (p *Plot) MouseIn(e *desktop.MouseEvent) { p.MouseMoved(e) }

// MouseMoved explains what is under the pointer, without drawing the figure again.
func (p *Plot) MouseMoved(e *desktop.MouseEvent) {
	hit := p.hit(e.Position)
	switch {
	case hit.Text == "":
		p.tooltip.hide()
	case hit.Marked:
		p.tooltip.show(hit.Text, e.Position, new(p.location(hit.At)), p.Size())
		p.tooltip.light(p.glued(e.Position))
	default:
		p.tooltip.show(hit.Text, e.Position, nil, p.Size())
	}
	// Fyne finds the canvas of an object only if it was painted lately, which a hidden tooltip was not.
	if c := fyne.CurrentApp().Driver().CanvasForObject(p.raster); c != nil && hit.Text != "" {
		c.Refresh(&p.tooltip.box)
	}
}

// MouseOut implements desktop.Hoverable.
func (p *Plot) MouseOut() { p.tooltip.hide() }
