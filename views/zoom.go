package views

// Zoom magnifies the figure about the middle of its axes, if it can be moved.
func (p *Plot) Zoom(factor float64) {
	v := p.frame.Viewport()
	if p.movable() {
		p.move(p.frame.Zoomed(p.frame.Position(v.XMin/2+v.XMax/2, v.YMin/2+v.YMax/2), factor))
	}
}
