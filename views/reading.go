package views

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
)

// ReadingForm previews how a file is read, and changes its format and columns.
type ReadingForm struct {
	panel
	// OnChanged asks for the file to be read again.
	OnChanged func(input.Options)

	options               input.Options
	result, start, values *widget.Label
	columns               *widget.Entry
	checks                *fyne.Container
}

const detect = "detect"

// NewReadingForm starts with the options that the file was read with.
func NewReadingForm(options input.Options) *ReadingForm {
	mono := fyne.TextStyle{Monospace: true}
	f := &ReadingForm{options: options, result: Paragraph("Reading…"), start: &widget.Label{TextStyle: mono}, values: &widget.Label{TextStyle: mono}, checks: container.NewHBox()}
	choice := func(names []string, chosen string, set func(string)) *widget.Select {
		list := widget.NewSelect(append([]string{detect}, names...), func(name string) {
			set(strings.TrimPrefix(name, detect))
			f.OnChanged(f.options)
		})
		list.Selected = cmp.Or(chosen, detect)
		return list
	}
	var formats []string
	for _, format := range input.Formats() {
		formats = append(formats, string(format))
	}
	f.columns = widget.NewEntry()
	f.columns.PlaceHolder, f.columns.Text = "every numeric one; or names, numbers, 2-4", options.Columns
	f.columns.OnChanged = func(text string) {
		f.options.Columns = text
		f.OnChanged(f.options)
	}
	form := widget.NewForm(
		widget.NewFormItem("Format", choice(formats, string(options.Format), func(name string) { f.options.Format = input.Format(name) })),
		widget.NewFormItem("Decimal mark", choice([]string{"point", "comma"}, options.Decimal, func(name string) { f.options.Decimal = name })),
		widget.NewFormItem("Columns", f.columns), widget.NewFormItem("", container.NewHScroll(f.checks)),
	)
	pane := func(heading string, text *widget.Label) fyne.CanvasObject {
		return container.NewBorder(&widget.Label{Text: heading, TextStyle: fyne.TextStyle{Bold: true}}, nil, nil, nil, container.NewScroll(text))
	}
	panes := container.NewGridWithColumns(2, pane("In the file", f.start), pane("It is read as", f.values))
	f.content = container.NewBorder(AtLeast(0, 64, f.result), form, nil, nil, panes)
	f.ExtendBaseWidget(f)
	return f
}

// SetReading shows some lines of the file, and the outcome of reading it. After an error the boxes for the columns stay.
func (f *ReadingForm) SetReading(excerpt string, r *input.Reading, err error) {
	defer f.Refresh()
	f.start.Text = excerpt
	if err != nil {
		f.result.Importance, f.result.Text, f.values.Text = widget.DangerImportance, ErrorText(err), ""
		return
	}
	f.result.Importance, f.result.Text, f.values.Text = widget.MediumImportance, Sentence(r.String()), firstRows(r.Data)
	f.checks.Objects = nil
	for i, name := range r.Columns[:min(len(r.Columns), 40)] {
		f.checks.Add(&widget.Check{Text: name, Checked: slices.Contains(r.Used, i), OnChanged: func(bool) { f.useTicked(r.Used) }})
	}
}

// useTicked writes the ticked columns into the entry, with those in use that have no box.
func (f *ReadingForm) useTicked(used []int) {
	var numbers []string
	for i, check := range f.checks.Objects {
		if check.(*widget.Check).Checked {
			numbers = append(numbers, strconv.Itoa(i+1))
		}
	}
	for _, i := range used {
		if i >= len(f.checks.Objects) {
			numbers = append(numbers, strconv.Itoa(i+1))
		}
	}
	f.columns.SetText(strings.Join(numbers, ","))
}

func firstRows(d *dataset.Data) string {
	const most = 12
	var text strings.Builder
	for i := range most {
		switch {
		case d.Graph != nil && i < len(d.Graph.Edges):
			e := d.Graph.Edges[i]
			fmt.Fprintf(&text, "edge %d %d at %v\n", d.Row(int(e.U)), d.Row(int(e.V)), e.Length)
		case d.Complex != nil && i < len(d.Complex.Simplices):
			s := d.Complex.Simplices[i]
			fmt.Fprintf(&text, "a %d-simplex at %v\n", len(s.Vertices)-1, s.Value)
		case d.Points != nil && i < d.Len():
			fmt.Fprintf(&text, "row %d: %v\n", d.Row(i), d.Points.At(i)[:min(d.Points.Dim, most)])
		case d.Matrix != nil && i < d.Len():
			fmt.Fprintf(&text, "row %d: %v\n", d.Row(i), append(slices.Clone(d.Matrix.Lower[i*(i-1)/2:][:i]), 0))
		}
	}
	return text.String()
}
