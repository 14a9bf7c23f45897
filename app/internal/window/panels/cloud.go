package panels

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/dataset"
	"torsionscope/plotting"
	"torsionscope/views"
)

// cloudPanel is the data view.
type cloudPanel struct {
	box
	Plot   *views.Plot
	rotate func(turn, tilt float64)
	drawn  plotting.Cloud
}

func newCloudPanel(s *workspace.Workspace) *cloudPanel {
	p := &cloudPanel{Plot: views.NewPlot(s.Shell.Dispatch)}
	p.object = container.NewStack(p.Plot)
	p.Plot.OnViewport = func(v plotting.Viewport) {
		s.Update(func() {
			s.Camera.Viewport = v
			if v == (plotting.Viewport{}) {
				s.Camera = state.Camera{}
			}
		})
	}
	p.rotate = rotation(s)
	return p
}

// rotation returns what a drag does to every picture of the data.
func rotation(s *workspace.Workspace) func(turn, tilt float64) {
	return func(turn, tilt float64) {
		s.Update(func() { s.Camera.Turn, s.Camera.Tilt = s.Camera.Turn+turn, s.Camera.Tilt+tilt })
	}
}

func (p *cloudPanel) draw(s *state.State) {
	cloud, ready := s.Cloud()
	cloud.Brief = s.Presenting
	if cloud == p.drawn {
		return
	}
	p.drawn, p.Plot.OnRotate = cloud, nil
	if !ready {
		p.Plot.SetFigure(nil)
		return
	}
	if !cloud.Embedding.Planar || s.Picture.Solid {
		p.Plot.OnRotate = p.rotate
	}
	p.Plot.SetFigure(state.CloudOnScreen(cloud))
}

// ChooseAxes lets the user pick coordinates for the data view in place of principal components.
func ChooseAxes(s *workspace.Workspace) {
	const mostAxes = 200
	data := s.Picture.Cloud.Data
	if !data.Has(dataset.Coordinates) || data.Points.Dim < 3 {
		s.Shell.Status.SetMessage("Axes can be chosen for points in three or more dimensions.")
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
	use := func(axes []int) { s.Update(func() { s.Axes, s.Camera = axes, state.Camera{} }) }
	s.Shell.Ask("Axes of the data view", form, fyne.NewSize(480, 0),
		shell.Choice{Text: "Cancel"}, shell.Choice{Text: "Principal components", Action: func() { use([]int{}) }},
		shell.Choice{Text: "Use these axes", Main: true, Action: func() {
			axes := []int{lists[0].SelectedIndex(), lists[1].SelectedIndex(), lists[2].SelectedIndex()}
			use(slices.DeleteFunc(axes, func(axis int) bool { return axis == len(names) }))
		}})
}
