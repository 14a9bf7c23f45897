package panels

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute/diagram"
	"torsionscope/compute/space"
	"torsionscope/plotting"
	"torsionscope/views"
)

// spacePanel stands under the view of the space. It chooses the component, the ring and what is drawn on the data,
// and copies the group.
type spacePanel struct {
	box
	Components, Rings, Loops *widget.Select
	Copy                     *widget.Button

	choices []plotting.Selection // of Loops
	drawn   spaceKey
}

type spaceKey struct {
	component *space.Component
	display.Evidence
}

func newSpacePanel(s *workspace.Workspace) *spacePanel {
	list := func(choose func(index int)) *widget.Select {
		l := &widget.Select{}
		l.OnChanged = func(string) { s.Update(func() { choose(l.SelectedIndex()) }) }
		return l
	}
	p := &spacePanel{}
	p.Components = list(func(i int) { s.Evidence = display.EvidenceFor(s.Naming.Space, i) })
	p.Rings = list(func(i int) { s.Evidence = display.Evidence{Component: s.Evidence.Component, Ring: i} })
	p.Loops = list(func(i int) { s.Evidence.Selection = p.choices[i] })
	p.Copy = s.Shell.Tool("Copy for GAP", theme.ContentCopyIcon(), s.Exporter.CopyGroup)
	lists := container.NewHScroll(container.NewHBox(p.Components, p.Loops, p.Rings))
	p.object = container.NewBorder(nil, nil, nil, p.Copy, lists)
	return p
}

func (p *spacePanel) draw(s *state.State) {
	views.SetVisible(p.object, s.ShowsSpace() && s.HasSimplices() && !s.Lecturing())
	key := spaceKey{s.Component(), s.Evidence}
	setEnabled(p.Copy, key.component != nil)
	if key == p.drawn && key.component != nil {
		return
	}
	p.drawn, p.choices = key, nil
	var components, rings, loops []string
	if c := key.component; c != nil {
		for i, other := range s.Naming.Space.Components {
			components = append(components, fmt.Sprintf("Component %d: %s vertices", i+1, diagram.Count(other.Vertices)))
		}
		for _, r := range c.Rings {
			rings = append(rings, "Products over "+r.Coefficients())
		}
		loops, p.choices = drawable(c, key.Ring)
	}
	setOptions(p.Components, components, key.Component)
	setOptions(p.Rings, rings, key.Ring)
	setOptions(p.Loops, loops, slices.Index(p.choices, key.Selection))
}

// drawable lists what can be drawn on a component: its generators, its relators, and the products of a ring that are crossings.
func drawable(c *space.Component, ring int) (names []string, choices []plotting.Selection) {
	const mostRelators, mostCurves, longestWord = 40, 8, 16
	names, choices = []string{"Draw the generators"}, []plotting.Selection{{}}
	for i, relator := range c.Group.Relators {
		if c.Group.Loops == nil || i == mostRelators {
			break
		}
		word := c.Group.Word(relator)
		if utf8.RuneCountInString(word) > longestWord {
			word = fmt.Sprint("relator ", i+1)
		}
		names, choices = append(names, "Draw "+word), append(choices, plotting.Selection{IsRelator: true, Row: i})
	}
	if c.Rings == nil {
		return names, choices
	}
	r := &c.Rings[ring]
	for a := range min(len(r.Curves), mostCurves) {
		for b := range min(len(r.Curves), mostCurves) {
			names, choices = append(names, "Draw "+r.Class(1, a)+" ∪ "+r.Class(1, b)), append(choices, plotting.Selection{IsEntry: true, Row: a, Column: b})
		}
	}
	return names, choices
}

// setOptions fills a list, and hides it unless there is a choice.
func setOptions(list *widget.Select, options []string, chosen int) {
	views.SetVisible(list, len(options) > 1)
	if len(options) < 2 {
		return
	}
	list.Options, list.Selected = options, options[max(chosen, 0)]
	list.PlaceHolder = slices.MaxFunc(options, func(a, b string) int { return len(a) - len(b) }) // which sets the width
	list.Refresh()
}
