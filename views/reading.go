package views

import (
	"cmp"
	"errors"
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

	options                input.Options
	result, start, values  *widget.Label
	columns                *widget.Entry
	checks                 *fyne.Container
	format, decimal, array *widget.Select
	transpose, skip        *widget.Check
	arrayLine              *fyne.Container
	alternatives           *actionRow
}

const detect = "detect"

// NewReadingForm starts with the options that the file was read with.
func NewReadingForm(options input.Options) *ReadingForm {
	mono := fyne.TextStyle{Monospace: true}
	f := &ReadingForm{options: options, result: Paragraph("Reading…"), start: &widget.Label{TextStyle: mono}, values: &widget.Label{TextStyle: mono}, checks: container.NewHBox()}
	choice := func(option *string) *widget.Select {
		return newList(nil, func(name string) {
			*option = name
			if name == detect {
				*option = ""
			}
			f.OnChanged(f.options)
		})
	}
	box := func(text string, option *bool) *widget.Check {
		return widget.NewCheck(text, func(on bool) {
			*option = on
			f.OnChanged(f.options)
		})
	}
	f.format, f.decimal, f.array = choice((*string)(&f.options.Format)), choice(&f.options.Decimal), choice(&f.options.Array)
	f.transpose, f.skip = box("Columns are points", &f.options.Transpose), box("Skip incomplete rows", &f.options.SkipIncomplete)
	f.columns, f.alternatives = widget.NewEntry(), newActionRow()
	f.columns.PlaceHolder = "every numeric one; or names, numbers, 2-4"
	f.columns.OnChanged = func(text string) {
		f.options.Columns = text
		f.OnChanged(f.options)
	}
	f.showOptions()
	f.arrayLine = container.NewHBox(boldLabel("Array or sheet"), AtLeast(170, 0, f.array))
	f.arrayLine.Hide()
	form := widget.NewForm(
		widget.NewFormItem("Format", container.NewHBox(AtLeast(170, 0, f.format), boldLabel("Decimal mark"), AtLeast(100, 0, f.decimal), f.arrayLine)),
		widget.NewFormItem("", container.NewHBox(f.transpose, f.skip)),
		widget.NewFormItem("Columns", f.columns), widget.NewFormItem("", container.NewHScroll(f.checks)),
	)
	pane := func(heading string, text *widget.Label) fyne.CanvasObject {
		return container.NewBorder(boldLabel(heading), nil, nil, nil, container.NewScroll(text))
	}
	panes := container.NewGridWithColumns(2, pane("In the file", f.start), pane("It is read as", f.values))
	f.content = container.NewBorder(AtLeast(0, 64, container.NewVBox(f.result, container.NewHScroll(f.alternatives.Container))), form, nil, nil, panes)
	f.ExtendBaseWidget(f)
	return f
}

// showOptions brings the controls in line with the options, without reporting it.
func (f *ReadingForm) showOptions() {
	formats := []string{detect}
	for _, format := range input.Formats() {
		formats = append(formats, string(format))
	}
	setList(f.format, formats, cmp.Or(string(f.options.Format), detect))
	setList(f.decimal, []string{detect, "point", "comma"}, cmp.Or(f.options.Decimal, detect))
	f.transpose.Checked, f.skip.Checked, f.columns.Text = f.options.Transpose, f.options.SkipIncomplete, f.options.Columns
}

// offer shows a button for each other reading, and the arrays if there are several.
func (f *ReadingForm) offer(alternatives []input.Alternative, arrays []string) {
	var actions []Action
	for _, other := range alternatives {
		actions = append(actions, Action{capitalised(other.Label), func() {
			f.options = other.Options
			f.showOptions()
			f.Refresh()
			f.OnChanged(f.options)
		}})
	}
	f.alternatives.set(actions)
	if len(arrays) > 0 {
		f.array.Options = append([]string{detect}, arrays...)
		f.arrayLine.Show()
	}
	f.array.Selected = cmp.Or(f.options.Array, detect)
}

// SetReading shows some lines of the file, and the outcome of reading it. After an error the boxes for the columns stay.
func (f *ReadingForm) SetReading(excerpt string, r *input.Reading, err error) {
	defer f.Refresh()
	f.start.Text = excerpt
	if err != nil {
		f.result.Importance, f.result.Text, f.values.Text = widget.DangerImportance, ErrorText(err), ""
		refusal := &input.Error{}
		errors.As(err, &refusal)
		f.offer(refusal.Alternatives, refusal.Arrays)
		return
	}
	f.result.Importance, f.result.Text, f.values.Text = widget.MediumImportance, Sentence(account(r)), firstRows(r.Data)
	f.offer(r.Alternatives, r.Arrays)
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

// account describes the data and adds the notes, whose remedies are buttons.
func account(r *input.Reading) string {
	parts := []string{r.Data.Caption()}
	for _, note := range r.Advice {
		parts = append(parts, note.Text)
	}
	return strings.Join(parts, "; ")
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
		case d.Chains != nil && i < d.Len():
			fmt.Fprintf(&text, "cell %d: a %d-cell at %v\n", i, d.Chains.Cells[i].Dimension, d.Chains.Cells[i].Birth)
		case d.Points != nil && i < d.Len():
			fmt.Fprintf(&text, "row %d: %v\n", d.Row(i), d.Points.At(i)[:min(d.Points.Dim, most)])
		case d.Matrix != nil && i < d.Len():
			fmt.Fprintf(&text, "row %d: %v\n", d.Row(i), append(slices.Clone(d.Matrix.Lower[i*(i-1)/2:][:i]), 0))
		}
	}
	return text.String()
}
