package views

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/plotting"
)

// pageForm is the rows of a form that choose the format and the size of a page.
type pageForm struct {
	format             *widget.RadioGroup
	editable           *widget.Check // in sight for SVG alone
	preset             *widget.Select
	width, height, dpi *widget.Entry
}

func newPageForm(page plotting.Page, changed func()) *pageForm {
	f := &pageForm{preset: &widget.Select{PlaceHolder: "Other"}}
	edited := func() {
		f.showPreset()
		changed()
	}
	f.format = &widget.RadioGroup{Horizontal: true, Required: true, Selected: strings.ToUpper(page.Format), OnChanged: func(format string) {
		f.editable.Hidden = format != "SVG"
		f.editable.Refresh()
		changed()
	}}
	f.editable = &widget.Check{Text: "Editable text", Checked: page.EditableText, OnChanged: func(bool) { changed() }}
	f.editable.Hidden = page.Format != "svg"
	for _, format := range plotting.Formats() {
		f.format.Options = append(f.format.Options, strings.ToUpper(format))
	}
	f.width, f.height = watchedEntry(lengthText(page.Width), "85mm", edited), watchedEntry(lengthText(page.Height), "to suit", edited)
	f.dpi = watchedEntry(fmt.Sprint(page.DPI), "", changed)
	for _, preset := range plotting.Presets() {
		f.preset.Options = append(f.preset.Options, capitalised(strings.ReplaceAll(preset.Name, "-", " "))+", "+preset.Width)
	}
	f.preset.OnChanged = func(string) {
		preset := plotting.Presets()[f.preset.SelectedIndex()]
		f.width.SetText(preset.Width)
		f.height.SetText(preset.Height)
	}
	f.showPreset()
	return f
}

func (f *pageForm) items() []*widget.FormItem {
	size := container.NewHBox(AtLeast(90, 0, f.width), widget.NewLabel("×"), AtLeast(90, 0, f.height))
	return []*widget.FormItem{widget.NewFormItem("Format", container.NewVBox(f.format, f.editable)), widget.NewFormItem("Size", f.preset), widget.NewFormItem("", size)}
}

// lengthText writes inches as whole millimetres if they are that, and 0 as nothing.
func lengthText(inches float64) string {
	switch mm := 25.4 * inches; {
	case inches == 0:
		return ""
	case math.Abs(mm-math.Round(mm)) < 1e-6:
		return fmt.Sprintf("%.0fmm", mm)
	}
	return fmt.Sprintf("%.5gin", inches)
}

func (f *pageForm) showPreset() {
	f.preset.Selected = ""
	for i, preset := range plotting.Presets() {
		if preset.Width == f.width.Text && preset.Height == f.height.Text {
			f.preset.Selected = f.preset.Options[i]
		}
	}
	f.preset.Refresh()
}

// fitted reports whether the height is left to the figure.
func (f *pageForm) fitted() bool { return strings.TrimSpace(f.height.Text) == "" }

func (f *pageForm) read() (plotting.Page, error) {
	page := plotting.Page{Format: strings.ToLower(f.format.Selected), EditableText: f.editable.Checked}
	var errs [3]error
	page.Width, errs[0] = plotting.ParseLength(f.width.Text)
	if !f.fitted() {
		page.Height, errs[1] = plotting.ParseLength(f.height.Text)
	}
	page.DPI, errs[2] = wholeNumber("DPI", f.dpi.Text)
	return page, cmp.Or(errs[:]...)
}
