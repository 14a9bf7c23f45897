package views

import (
	"errors"
	"fmt"
	"strings"

	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/plotting"
)

// Exportable is a figure that can be made with any title, and with or without the scale and the selection.
type Exportable struct {
	Name   string
	Figure func(title string, marked bool) plotting.Figure
}

// ExportForm chooses a figure and its page, beside a preview.
type ExportForm struct {
	panel
	figures []Exportable
	preview *Picture
	summary *widget.Label

	view                      *widget.Select
	format                    *widget.RadioGroup
	title, width, height, dpi *widget.Entry
	dark, marked              *widget.Check
}

// NewExportForm starts with the first figure, a title and a page, above the destination.
func NewExportForm(dispatch Dispatch, figures []Exportable, title string, page plotting.Page, destination *Destination) *ExportForm {
	f := &ExportForm{figures: figures, preview: newPicture(dispatch), summary: Paragraph("")}
	changed := func(string) { f.update() }
	entry := func(text string) *widget.Entry {
		e := widget.NewEntry()
		e.Text, e.OnChanged = text, changed
		return e
	}
	f.view = &widget.Select{Selected: figures[0].Name, OnChanged: changed}
	for _, figure := range figures {
		f.view.Options = append(f.view.Options, figure.Name)
	}
	f.format = &widget.RadioGroup{Horizontal: true, Required: true, Selected: strings.ToUpper(page.Format), OnChanged: changed}
	for _, format := range plotting.Formats() {
		f.format.Options = append(f.format.Options, strings.ToUpper(format))
	}
	f.title, f.width, f.height, f.dpi = entry(title), entry(fmt.Sprint(page.Width)), entry(fmt.Sprint(page.Height)), entry(fmt.Sprint(page.DPI))
	f.dark = widget.NewCheck("Dark background", func(bool) { f.update() })
	f.marked = widget.NewCheck("Scale and selection", func(bool) { f.update() })
	size := container.NewHBox(AtLeast(56, 0, f.width), widget.NewLabel("×"), AtLeast(56, 0, f.height), widget.NewLabel("inches"))
	form := widget.NewForm(
		widget.NewFormItem("View", f.view), widget.NewFormItem("Title", f.title), widget.NewFormItem("Format", f.format),
		widget.NewFormItem("Size", size), widget.NewFormItem("DPI", f.dpi), widget.NewFormItem("With", container.NewVBox(f.dark, f.marked)),
	)
	side := container.NewBorder(container.NewVBox(form, f.summary), destination, nil, nil)
	mat := canvas.NewRectangle(theme.Color(theme.ColorNameButton))
	f.content = container.NewBorder(nil, nil, nil, AtLeast(330, 0, side), container.NewStack(mat, container.NewPadded(container.NewPadded(f.preview))))
	f.ExtendBaseWidget(f)
	f.update()
	return f
}

// Read returns what is to be exported.
func (f *ExportForm) Read() (plotting.Figure, plotting.Page, error) {
	page := plotting.Page{Format: strings.ToLower(f.format.Selected), Dark: f.dark.Checked}
	var errs [3]error
	page.Width, errs[0] = realNumber("width", f.width.Text)
	page.Height, errs[1] = realNumber("height", f.height.Text)
	page.DPI, errs[2] = wholeNumber("DPI", f.dpi.Text)
	if err := errors.Join(errs[:]...); err != nil {
		return nil, page, err
	}
	return f.figures[f.view.SelectedIndex()].Figure(f.title.Text, f.marked.Checked), page, page.Validate()
}

func (f *ExportForm) update() {
	figure, page, err := f.Read()
	enable(f.dpi, page.Format == "png")
	f.summary.Importance = widget.MediumImportance
	switch {
	case err != nil:
		f.summary.Importance = widget.DangerImportance
		f.summary.SetText(Sentence(err.Error()))
		return
	case page.Format == "png":
		f.summary.SetText(fmt.Sprintf("%.0f × %.0f pixels", page.Width*float64(page.DPI), page.Height*float64(page.DPI)))
	default:
		f.summary.SetText("Vector graphics; no font is needed.")
	}
	f.preview.page, f.preview.figure = &page, figure
	f.preview.Refresh()
}
