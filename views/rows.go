package views

import (
	"cmp"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/dataset"
)

// rowsControl edits the conditions on the rows. One that has no value yet is left out.
type rowsControl struct {
	add        *widget.Button
	list       *fyne.Container
	conditions []*conditionLine
	data       *dataset.Data
	changed    func()
}

type conditionLine struct {
	column, operator *widget.Select
	value            *widget.Entry
}

// mostListed bounds the columns in a list.
const mostListed = 200

var operators = []string{"=", "!=", "<", "<=", ">", ">="}

// conditionParts matches any text, as a column, an operator and a value.
var conditionParts = regexp.MustCompile(`^(.*?)\s*(!=|[=<>]=?|$)\s*(.*)$`)

func newRowsControl(changed func()) *rowsControl {
	c := &rowsControl{list: container.New(layout.NewCustomPaddedVBoxLayout(2)), changed: changed}
	c.add = widget.NewButtonWithIcon("Condition", theme.ContentAddIcon(), func() { c.addLine(c.likelyColumn(), "=", "") })
	return c
}

func (c *rowsControl) columnNames() []string {
	names := c.data.ColumnNames()
	return names[:min(len(names), mostListed)]
}

// likelyColumn returns the first column that sorts the rows into a few kinds, or else the first.
func (c *rowsControl) likelyColumn() string {
	names := c.columnNames()
	return names[max(slices.IndexFunc(names, func(name string) bool { return len(fewValues(c.data, name)) > 1 }), 0)]
}

func (c *rowsControl) addLine(column, operator, value string) {
	line := &conditionLine{value: newEntry("value", c.changed)}
	line.column = newList(c.columnNames(), func(string) {
		had := line.value.Text != ""
		line.value.SetText("")
		if had {
			c.changed()
		}
	})
	line.operator = newList(operators, func(string) {
		if line.value.Text != "" {
			c.changed()
		}
	})
	line.column.Selected, line.operator.Selected, line.value.Text = column, operator, value
	suggest(line.value, func() []string { return fewValues(c.data, line.column.Selected) })
	var row *fyne.Container
	remove := &widget.Button{Icon: theme.ContentClearIcon(), Importance: widget.LowImportance, OnTapped: func() {
		c.conditions = slices.DeleteFunc(c.conditions, func(other *conditionLine) bool { return other == line })
		c.list.Remove(row)
		c.changed()
	}}
	row = container.NewBorder(nil, nil, nil, container.NewHBox(AtLeast(62, 0, line.operator), AtLeast(104, 0, line.value), remove), line.column)
	c.conditions = append(c.conditions, line)
	c.list.Add(row)
}

// set keeps the lines if they say the same, so that one that is half filled in stays.
func (c *rowsControl) set(text string, data *dataset.Data) {
	same := text == c.text() && c.data != nil && slices.Equal(sortedNames(data), sortedNames(c.data))
	c.data = data
	enable(c.add, len(c.columnNames()) > 0)
	if same {
		return
	}
	c.conditions, c.list.Objects = nil, nil
	for condition := range strings.Lines(text) {
		parts := conditionParts.FindStringSubmatch(strings.TrimSpace(condition))
		c.addLine(parts[1], cmp.Or(strings.Replace(parts[2], "==", "=", 1), "="), parts[3])
	}
}

func sortedNames(data *dataset.Data) []string {
	return slices.Sorted(slices.Values(data.ColumnNames()))
}

func (c *rowsControl) text() string {
	var conditions []string
	for _, line := range c.conditions {
		if value := strings.TrimSpace(line.value.Text); value != "" {
			conditions = append(conditions, line.column.Selected+line.operator.Selected+value)
		}
	}
	return strings.Join(conditions, "\n")
}

func (c *rowsControl) content() fyne.CanvasObject { return c.add }
func (c *rowsControl) below() fyne.CanvasObject   { return c.list }

// fewValues lists in order the values of a column, or is nil if it has many.
func fewValues(data *dataset.Data, name string) (values []string) {
	const few = 24
	column, _ := data.Column(name) // one that is not there has none
	texts, numbers := map[string]bool{}, map[float64]bool{}
	for v := 0; v < len(column.Texts) && len(texts) <= few; v++ {
		texts[column.Texts[v]] = true
	}
	for v := 0; v < len(column.Numbers) && len(numbers) <= few; v++ {
		if x := column.Numbers[v]; !math.IsNaN(x) {
			numbers[x] = true
		}
	}
	if len(texts)+len(numbers) > few {
		return nil
	}
	delete(texts, "")
	for _, x := range slices.Sorted(maps.Keys(numbers)) {
		values = append(values, strconv.FormatFloat(x, 'g', -1, 64))
	}
	return append(values, slices.Sorted(maps.Keys(texts))...)
}
