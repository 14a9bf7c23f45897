package views

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
)

// control edits the text of one setting.
type control interface {
	set(text string, data *dataset.Data)
	text() string
	// content goes in the setting's line, and below, which may be nil, under it.
	content() fyne.CanvasObject
	below() fyne.CanvasObject
}

// newControl chooses a control by the kind of a setting, unless it has one of its own.
func (f *DataForm) newControl(t compute.Setting) control {
	switch {
	case t.Name == "rows":
		return newRowsControl(f.changed)
	case t.Name == "densest":
		return newFractionControl(func(x float64) { f.OnDensest(x) }, f.changed, f.actions.Container)
	case t.Name == "subsample":
		return newTypedControl("automatic", f.changed, subsampleSizes)
	case t.Name == "delay":
		return newTypedControl("D,LAG", f.changed, nil)
	case t.Name == "period":
		return newTypedControl("such as 360", f.changed, nil)
	case t.Name == "values":
		return newListControl(f.changed, func(d *dataset.Data) []string { return append([]string{noValue}, d.ColumnNames()...) })
	case t.Name == "filtration":
		return newListControl(f.changed, filtrations)
	case t.Choices != nil:
		list := newListControl(f.changed, func(*dataset.Data) []string { return t.Choices })
		list.noDefault, list.glosses = true, t.Glosses
		return list
	case t.Kind == compute.SwitchSetting:
		return switchControl{check: widget.NewCheck("", func(bool) { f.changed() })}
	}
	return newTypedControl("", f.changed, nil)
}

// filtrations lists the kinds that the data can have, the default first.
func filtrations(d *dataset.Data) (names []string) {
	for _, f := range compute.Filtrations(d) {
		names = append(names, f.Name)
	}
	return names
}

// subsampleSizes lists round sizes up to that of the data, which is the last.
func subsampleSizes(d *dataset.Data) (sizes []string) {
	for _, n := range []int{200, 400, 600, 1000, 2000, 5000} {
		if n < d.Len() {
			sizes = append(sizes, strconv.Itoa(n))
		}
	}
	return append(sizes, strconv.Itoa(d.Len()))
}

// oneLine is a control with nothing under its line.
type oneLine struct{}

func (oneLine) below() fyne.CanvasObject { return nil }

// newList returns a drop-down list that can be narrow.
func newList(options []string, chosen func(string)) *widget.Select {
	return &widget.Select{Options: options, PlaceHolder: " ", OnChanged: chosen}
}

// setList changes a list without reporting it.
func setList(list *widget.Select, options []string, chosen string) {
	if chosen != list.Selected || !slices.Equal(options, list.Options) {
		list.Options, list.Selected = options, chosen
		list.Refresh()
	}
}

// noValue stands in a list for no text.
const noValue = "none"

// listControl shows no text as the first of its options, and gives it back as no text until another is chosen.
type listControl struct {
	oneLine
	list      *widget.Select
	options   func(*dataset.Data) []string
	glosses   map[string]string // shown after some options
	values    []string          // the options without them
	value     string
	noDefault bool // no text is shown as a blank instead
}

func newListControl(changed func(), options func(*dataset.Data) []string) *listControl {
	c := &listControl{options: options}
	c.list = newList(nil, func(string) {
		c.value = c.values[c.list.SelectedIndex()]
		if c.value == noValue {
			c.value = ""
		}
		changed()
	})
	return c
}

func (c *listControl) set(text string, d *dataset.Data) {
	c.values, c.value = c.options(d), text
	if !c.noDefault {
		text = cmp.Or(text, c.values[0])
	}
	var options []string
	for _, value := range c.values {
		options = append(options, c.glossed(value))
	}
	setList(c.list, options, c.glossed(text))
}

func (c *listControl) glossed(value string) string {
	if gloss, found := c.glosses[value]; found {
		return value + "  " + gloss
	}
	return value
}

func (c *listControl) text() string               { return c.value }
func (c *listControl) content() fyne.CanvasObject { return c.list }

type switchControl struct {
	oneLine
	check *widget.Check
}

func (c switchControl) set(text string, _ *dataset.Data) { c.check.SetChecked(text != "") }
func (c switchControl) content() fyne.CanvasObject       { return c.check }

func (c switchControl) text() string {
	if c.check.Checked {
		return "true"
	}
	return ""
}

// typedControl is an entry. If it has suggestions, they and its placeholder are in a menu beside it.
type typedControl struct {
	oneLine
	entry       *widget.Entry
	suggestions func(*dataset.Data) []string
	data        *dataset.Data
}

func newTypedControl(placeholder string, changed func(), suggestions func(*dataset.Data) []string) *typedControl {
	c := &typedControl{entry: newEntry(placeholder, changed), suggestions: suggestions}
	if suggestions != nil {
		suggest(c.entry, func() []string { return append([]string{placeholder}, suggestions(c.data)...) })
	}
	return c
}

func (c *typedControl) set(text string, d *dataset.Data) {
	c.data = d
	c.entry.SetText(text)
}

func (c *typedControl) text() string               { return c.entry.Text }
func (c *typedControl) content() fyne.CanvasObject { return c.entry }

// fractionControl is a slider of whole percentages. All is no text.
type fractionControl struct {
	slider *widget.Slider
	label  *widget.Label
	more   fyne.CanvasObject
	value  string
}

func newFractionControl(dragged func(float64), ended func(), more fyne.CanvasObject) *fractionControl {
	c := &fractionControl{label: widget.NewLabel("")}
	c.slider = newSlider(func(x float64) {
		x = max(x, c.slider.Step)
		c.set(fmt.Sprintf("%.2f", x), nil)
		x, _ = strconv.ParseFloat(cmp.Or(c.value, "1"), 64)
		dragged(x)
	})
	release := c.slider.OnChangeEnded
	c.slider.Step, c.slider.OnChangeEnded = 0.01, func(x float64) {
		release(x)
		ended()
	}
	c.more = container.NewVBox(c.slider, more)
	return c
}

func (c *fractionControl) set(text string, _ *dataset.Data) {
	x, _ := strconv.ParseFloat(cmp.Or(text, "1"), 64)
	c.value = text
	if x == 1 {
		c.value = ""
	}
	setQuietly(c.slider, x)
	c.label.SetText(fmt.Sprintf("keep %.4g%%", 100*x))
}

func (c *fractionControl) text() string               { return c.value }
func (c *fractionControl) content() fyne.CanvasObject { return c.label }
func (c *fractionControl) below() fyne.CanvasObject   { return c.more }
