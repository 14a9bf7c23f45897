package window

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
	"torsionscope/views"
)

// summandPanel says which summand's generator is shown, and offers the others of its group.
type summandPanel struct {
	box
	list  *widget.Select
	angle *widget.Button
	drawn generatorKey
}

func newSummandPanel(s *workspace) *summandPanel {
	p := &summandPanel{}
	p.list = widget.NewSelect(nil, func(string) {
		s.update(func() {
			coloured := s.colour == display.Angle(s.summand.index)
			s.summand.index = p.list.SelectedIndex()
			if coloured && s.hasAngle() {
				s.colour = display.Angle(s.summand.index)
			}
		})
		s.w.Canvas().Unfocus()
	})
	p.angle = newSwitch(s, "Colour by angle", func() {
		if name := display.Angle(s.summand.index); s.colour != name {
			s.colour = name
		} else {
			s.colour = ""
		}
	})
	leave := s.w.tool("Done", theme.CancelIcon(), func() { s.update(func() { s.setSelection(plotting.Selection{}) }) })
	p.object = container.NewBorder(nil, nil, widget.NewLabel("Generator of"), container.NewHBox(p.angle, leave), p.list)
	return p
}

// hasAngle reports whether the chosen summand is a free one of H₁.
func (s *state) hasAngle() bool {
	return s.summand.degree == 1 && s.generator.found != nil && s.summand.index < s.group(1).Rank
}

func (p *summandPanel) draw(s *state) {
	const mostListed = 200
	key := generatorKey{s.summand, s.view.Scale}
	views.SetVisible(p.object, key.chosen)
	showSwitch(p.angle, s.hasAngle(), s.colour == display.Angle(key.index))
	if key == p.drawn {
		return
	}
	p.drawn = key
	if !key.chosen {
		return
	}
	names := explain.Summands(s.group(key.degree))
	p.list.Options, p.list.Selected = nil, ""
	for i, name := range names {
		text := name + " in " + diagram.Homology(key.degree)
		if first := slices.Index(names, name); i > first || i+1 < len(names) && names[i+1] == name {
			text += fmt.Sprintf(", no. %d", i-first+1)
		}
		if i == key.index {
			p.list.Selected = text
		}
		if i < mostListed {
			p.list.Options = append(p.list.Options, text)
		}
	}
	p.list.Refresh()
}
