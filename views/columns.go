package views

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/input"
)

// columnsControl is the first step of a DataForm. It unfolds into a box for each column of the file.
type columnsControl struct {
	*fyne.Container
	summary       *widget.Button
	count         *widget.Label
	boxes, folded *fyne.Container
	clear         *widget.Button

	reading *input.Reading
	ticked  []int
	choose  func([]int)
}

const mostBoxes = 60

func newColumnsControl(choose func([]int), format func()) *columnsControl {
	c := &columnsControl{count: newCount(""), boxes: container.NewGridWithColumns(2), choose: choose}
	c.summary = &widget.Button{IconPlacement: widget.ButtonIconTrailingText, OnTapped: func() { c.unfold(!c.folded.Visible()) }}
	c.clear = widget.NewButton("Untick all", func() { c.showBoxes(nil) })
	c.folded = container.NewVBox(c.boxes, container.NewGridWithColumns(2, c.clear, widget.NewButton("Format…", format)))
	c.Container = container.NewVBox(widget.NewSeparator(), formLine(boldLabel("Columns"), c.summary, c.count), c.folded)
	c.unfold(false)
	return c
}

func (c *columnsControl) unfold(open bool) {
	SetVisible(c.folded, open && c.reading != nil)
	c.summary.SetIcon(theme.MenuDropDownIcon())
	if c.folded.Visible() {
		c.summary.SetIcon(theme.MenuDropUpIcon())
	}
	c.Refresh()
}

func (c *columnsControl) set(data *dataset.Data, r *input.Reading) {
	c.reading, c.count.Text, c.summary.Text = r, "", "all"
	if data.Len() > 0 {
		c.count.Text = diagram.Count(data.Len())
	}
	SetVisible(c.Container, r != nil)
	c.unfold(c.folded.Visible())
	if r == nil {
		return
	}
	if len(r.Columns) > 0 {
		c.summary.Text = fmt.Sprintf("%d of %d", len(r.Used), len(r.Columns))
	}
	SetVisible(c.clear, len(r.Columns) > 1)
	c.showBoxes(r.Used)
}

// showBoxes ticks some columns. None is no choice, and waits for the first tick.
func (c *columnsControl) showBoxes(used []int) {
	const longest = 18
	c.ticked, c.boxes.Objects = slices.Clone(used), nil
	for i, name := range c.reading.Columns[:min(len(c.reading.Columns), mostBoxes)] {
		c.boxes.Add(&widget.Check{Text: fmt.Sprintf("%.*s", longest, name), Checked: slices.Contains(used, i), OnChanged: func(on bool) {
			c.ticked = slices.DeleteFunc(c.ticked, func(j int) bool { return j == i })
			if on {
				c.ticked = append(c.ticked, i)
			}
			if len(c.ticked) > 0 {
				c.choose(slices.Sorted(slices.Values(c.ticked)))
			}
		}})
	}
}
