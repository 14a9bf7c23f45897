package panels

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
	"torsionscope/views"
)

// summandPanel says which summand's generator is shown, and offers the others of its group.
type summandPanel struct {
	box
	list  *widget.Select
	Angle *widget.Button
	drawn state.GeneratorKey
}

func newSummandPanel(s *workspace.Workspace) *summandPanel {
	p := &summandPanel{}
	p.list = widget.NewSelect(nil, func(string) {
		s.Update(func() {
			coloured := s.Colour == display.Angle(s.Summand.Index)
			s.Summand.Index = p.list.SelectedIndex()
			if coloured && s.HasAngle() {
				s.Colour = display.Angle(s.Summand.Index)
			}
		})
		s.Shell.Canvas().Unfocus()
	})
	p.Angle = newSwitch(s, "Colour by angle", func() {
		if name := display.Angle(s.Summand.Index); s.Colour != name {
			s.Colour = name
		} else {
			s.Colour = ""
		}
	})
	leave := s.Shell.Tool("Done", theme.CancelIcon(), func() { s.Update(func() { s.SetSelection(plotting.Selection{}) }) })
	p.object = container.NewBorder(nil, nil, widget.NewLabel("Generator of"), container.NewHBox(p.Angle, leave), p.list)
	return p
}

func (p *summandPanel) draw(s *state.State) {
	const mostListed = 200
	key := s.SoughtGenerator()
	views.SetVisible(p.object, key.Chosen)
	showSwitch(p.Angle, s.HasAngle(), s.Colour == display.Angle(key.Index))
	if key == p.drawn {
		return
	}
	p.drawn = key
	if !key.Chosen {
		return
	}
	names := explain.Summands(s.Group(key.Degree))
	p.list.Options, p.list.Selected = nil, ""
	for i, name := range names {
		text := name + " in " + diagram.Homology(key.Degree)
		if first := slices.Index(names, name); i > first || i+1 < len(names) && names[i+1] == name {
			text += fmt.Sprintf(", no. %d", i-first+1)
		}
		if i == key.Index {
			p.list.Selected = text
		}
		if i < mostListed {
			p.list.Options = append(p.list.Options, text)
		}
	}
	p.list.Refresh()
}
