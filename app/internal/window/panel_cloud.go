package window

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/plotting"
	"torsionscope/views"
)

// cloudPanel is the data view.
type cloudPanel struct {
	box
	plot   *views.Plot
	rotate func(turn, tilt float64)
	drawn  plotting.Cloud
}

func newCloudPanel(s *workspace) *cloudPanel {
	p := &cloudPanel{plot: views.NewPlot(s.w.dispatch)}
	p.object = container.NewStack(p.plot)
	p.plot.OnViewport = func(v plotting.Viewport) {
		s.update(func() {
			s.camera.viewport = v
			if v == (plotting.Viewport{}) {
				s.camera = camera{}
			}
		})
	}
	p.rotate = func(turn, tilt float64) {
		s.update(func() { s.camera.turn, s.camera.tilt = s.camera.turn+turn, s.camera.tilt+tilt })
	}
	return p
}

func (p *cloudPanel) draw(s *state) {
	cloud, ready := s.cloud()
	cloud.Brief = s.presenting
	if cloud == p.drawn {
		return
	}
	p.drawn, p.plot.OnRotate = cloud, nil
	if !ready {
		p.plot.SetFigure(nil)
		return
	}
	if !cloud.Embedding.Planar || s.picture.Solid {
		p.plot.OnRotate = p.rotate
	}
	p.plot.SetFigure(cloud)
}

// chooseAxes lets the user pick coordinates for the data view in place of principal components.
func (s *workspace) chooseAxes() {
	const mostAxes = 200
	data := s.picture.Cloud.Data
	if data == nil || data.Points == nil || data.Points.Dim < 3 {
		s.w.status.SetMessage("Axes can be chosen for points in three or more dimensions.")
		return
	}
	names := data.ColumnNames()[:min(data.Points.Dim, mostAxes)]
	for axis, name := range names {
		names[axis] = fmt.Sprintf("%d: %s", axis+1, name)
	}
	form := widget.NewForm()
	lists := []*widget.Select{widget.NewSelect(names, nil), widget.NewSelect(names, nil), widget.NewSelect(append(slices.Clone(names), "none"), nil)}
	for i, list := range lists {
		list.SetSelectedIndex(i)
		form.Append(fmt.Sprintf("Axis %c", 'x'+i), list)
	}
	use := func(axes []int) { s.update(func() { s.axes, s.camera = axes, camera{} }) }
	s.w.ask("Axes of the data view", form, fyne.NewSize(480, 0),
		choice{text: "Cancel"}, choice{text: "Principal components", action: func() { use([]int{}) }},
		choice{text: "Use these axes", main: true, action: func() {
			axes := []int{lists[0].SelectedIndex(), lists[1].SelectedIndex(), lists[2].SelectedIndex()}
			use(slices.DeleteFunc(axes, func(axis int) bool { return axis == len(names) }))
		}})
}
