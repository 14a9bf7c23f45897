package views

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

// Exportable is a figure that can be made with any title, and with or without the scale and the selection.
// It may be made on any goroutine.
type Exportable struct {
	Name   string
	Figure func(title string, marked bool) plotting.Figure
	// Degrees, unless nil, offers the figure in other degrees too.
	Degrees *DegreeChoice
}

// DegreeChoice is a figure in one, or Several, of the degrees below Count.
type DegreeChoice struct {
	Count   int
	Chosen  []int
	Several bool
	Figure  func(degrees []int, title string, marked bool) plotting.Figure
}

// ExportForm chooses a figure and its page, beside a preview.
type ExportForm struct {
	panel
	dispatch    Dispatch
	figures     []Exportable
	destination *Destination
	stem        string // of the file names
	preview     *Picture
	summary     *widget.Label

	view          *widget.Select
	degrees       *widget.CheckGroup
	title, limits *widget.Entry
	page          *pageForm

	titled, subtitled, keyed, marked, dark *widget.Check

	// The figure is made off the UI thread, one at a time.
	making, stale bool
}

// NewExportForm starts with the first figure, a title and a page, above the destination, to whose name it adds the view and
// the degrees. A page of height 0 takes the height that suits the figure.
func NewExportForm(dispatch Dispatch, figures []Exportable, title string, page plotting.Page, destination *Destination) *ExportForm {
	f := &ExportForm{
		dispatch: dispatch, figures: figures, destination: destination, stem: destination.proposed,
		preview: newPicture(dispatch), summary: Paragraph(""), degrees: &widget.CheckGroup{Horizontal: true},
	}
	f.view = &widget.Select{Selected: figures[0].Name, OnChanged: func(string) { f.chooseView() }}
	for _, figure := range figures {
		f.view.Options = append(f.view.Options, figure.Name)
	}
	f.degrees.OnChanged = func([]string) { f.update() }
	f.title, f.limits, f.page = watchedEntry(title, "", f.update), watchedEntry("", "low, high", f.update), newPageForm(page, f.update)
	check := func(text string, on bool) *widget.Check {
		return &widget.Check{Text: text, Checked: on, OnChanged: func(bool) { f.update() }}
	}
	f.titled, f.subtitled, f.keyed = check("Title", true), check("Subtitle", true), check("Legend", true)
	f.marked, f.dark = check("Scale and selection", false), check("Dark", page.Dark)
	form := widget.NewForm(widget.NewFormItem("View", f.view))
	if i := slices.IndexFunc(figures, func(e Exportable) bool { return e.Degrees != nil }); i >= 0 {
		f.listDegrees(figures[i].Degrees)
		form.Items = append(form.Items, widget.NewFormItem("Degrees", container.NewHScroll(f.degrees)))
	}
	form.Items = append(form.Items,
		widget.NewFormItem("Title", f.title),
		widget.NewFormItem("With", container.NewHBox(f.titled, f.subtitled, f.keyed)), widget.NewFormItem("", container.NewHBox(f.marked, f.dark)),
	)
	form.Items = append(form.Items, f.page.items()...)
	more := folded(form, page.DPI != plotting.DefaultPage().DPI, widget.NewFormItem("Limits", f.limits), widget.NewFormItem("DPI", f.page.dpi))
	side := container.NewBorder(nil, destination, nil, nil, container.NewVScroll(container.NewVBox(more, f.summary)))
	mat := canvas.NewRectangle(theme.Color(theme.ColorNameButton))
	f.content = container.NewBorder(nil, nil, nil, AtLeast(350, 0, side), container.NewStack(mat, container.NewPadded(container.NewPadded(f.preview))))
	f.ExtendBaseWidget(f)
	f.chooseView()
	return f
}

// folded returns a form above a button that adds some items to it. If it is to start open, they are added at once.
func folded(form *widget.Form, open bool, items ...*widget.FormItem) *fyne.Container {
	more := &widget.Button{Text: "More options", Icon: theme.MenuDropDownIcon(), Importance: widget.LowImportance}
	box := container.NewVBox(form, container.NewHBox(more))
	more.OnTapped = func() {
		box.Objects = box.Objects[:1]
		for _, item := range items {
			form.AppendItem(item)
		}
		box.Refresh()
	}
	if open {
		more.OnTapped()
	}
	return box
}

func (f *ExportForm) chosen() Exportable { return f.figures[f.view.SelectedIndex()] }

// chooseView keeps the degrees that are ticked, if the view can show several.
func (f *ExportForm) chooseView() {
	offer := f.chosen().Degrees
	if offer != nil && !offer.Several && len(f.degrees.Selected) != 1 {
		f.listDegrees(offer)
	}
	enable(f.degrees, offer != nil)
	f.degrees.Refresh()
	f.update()
}

func (f *ExportForm) listDegrees(offer *DegreeChoice) {
	f.degrees.Options, f.degrees.Selected = nil, nil
	for k := range offer.Count {
		f.degrees.Options = append(f.degrees.Options, diagram.Homology(k))
	}
	for _, k := range offer.Chosen {
		f.degrees.Selected = append(f.degrees.Selected, diagram.Homology(k))
	}
}

// ticked returns the degrees in ascending order, or nil if the view has no choice of them.
func (f *ExportForm) ticked() (degrees []int) {
	for k, name := range f.degrees.Options {
		if f.chosen().Degrees != nil && slices.Contains(f.degrees.Selected, name) {
			degrees = append(degrees, k)
		}
	}
	return degrees
}

// Read returns what is to be exported.
func (f *ExportForm) Read() (plotting.Figure, plotting.Page, error) { return f.order()() }

// order reads the form, and returns the slower work of making its figure, which can be done on any goroutine.
func (f *ExportForm) order() func() (plotting.Figure, plotting.Page, error) {
	chosen, degrees, title, marked := f.chosen(), f.ticked(), f.title.Text, f.marked.Checked
	page, errPage := f.page.read()
	page.Dark = f.dark.Checked
	fitted := f.page.fitted()
	limits, errLimits := plotting.ParseLimits(f.limits.Text)
	styled := plotting.Styled{Style: plotting.Style{NoTitle: !f.titled.Checked, NoSubtitle: !f.subtitled.Checked, NoLegend: !f.keyed.Checked, Limits: limits}}
	return func() (plotting.Figure, plotting.Page, error) {
		switch offer := chosen.Degrees; {
		case offer == nil:
			styled.Figure = chosen.Figure(title, marked)
		case len(degrees) == 0:
			return nil, page, errors.New("tick a degree")
		case len(degrees) > 1 && !offer.Several:
			return nil, page, errors.New("this view shows one degree at a time")
		default:
			styled.Figure = offer.Figure(degrees, title, marked)
		}
		if errPage != nil {
			return nil, page, errPage
		}
		if errLimits != nil && plotting.TakesLimits(styled.Figure) {
			return nil, page, errLimits
		}
		if fitted {
			page.Height = plotting.HeightFor(styled, page.Width)
		}
		return styled, page, page.Validate()
	}
}

func (f *ExportForm) update() {
	name := append([]string{f.stem}, strings.Fields(strings.ToLower(f.chosen().Name))...)
	for _, k := range f.ticked() {
		name = append(name, fmt.Sprint("H", k))
	}
	f.destination.propose(strings.Join(name, "-"))
	f.stale = f.making
	if f.making {
		return
	}
	f.making = true
	go f.make(f.order())
}

// make runs off the UI thread.
func (f *ExportForm) make(order func() (plotting.Figure, plotting.Page, error)) {
	var figure plotting.Figure
	var page plotting.Page
	var warnings []string
	var err error
	if fault := faultOf(func() {
		if figure, page, err = order(); err == nil {
			warnings = page.Warnings(figure)
		}
	}); fault != "" {
		err = errors.New(fault)
	}
	f.dispatch(func() {
		f.making = false
		if err != nil {
			f.say(Sentence(err.Error()), widget.DangerImportance)
		} else {
			f.show(figure.(plotting.Styled), page, warnings)
		}
		if f.stale {
			f.update()
		}
	})
}

func (f *ExportForm) show(figure plotting.Styled, page plotting.Page, warnings []string) {
	size := fmt.Sprintf("%.0f × %.0f mm, ", 25.4*page.Width, 25.4*page.Height)
	switch {
	case warnings != nil:
		f.say(Sentence(strings.Join(warnings, "; ")), widget.DangerImportance)
	case page.Format == "png":
		f.Say(size + fmt.Sprintf("%.0f × %.0f pixels.", page.Width*float64(page.DPI), page.Height*float64(page.DPI)))
	case page.Format == "svg" && page.EditableText:
		f.Say(size + "with text that is best edited where DejaVu Sans is installed.")
	default:
		f.Say(size + "vector graphics that need no font.")
	}
	enable(f.limits, plotting.TakesLimits(figure.Figure))
	f.preview.page, f.preview.figure = &page, figure
	f.preview.Refresh()
}

// Say shows a message under the choices, until one of them changes.
func (f *ExportForm) Say(text string) { f.say(text, widget.MediumImportance) }

func (f *ExportForm) say(text string, importance widget.Importance) {
	f.summary.Importance = importance
	f.summary.SetText(text)
}
