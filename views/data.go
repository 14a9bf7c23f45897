package views

import (
	"cmp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/input"
)

// DataForm edits the steps from a file to a filtration, in their order, each with the number of points that it leaves.
// It shows only the settings that apply.
type DataForm struct {
	panel
	// OnChanged is called on Enter, and when a list, a box or a slider is set.
	OnChanged func()
	// OnDensest reports the fraction of points to keep, while its slider is dragged.
	OnDensest func(fraction float64)
	// OnColumns asks for other coordinates, as indexes of the reading's columns, and OnFormat for the other options of reading.
	OnColumns func([]int)
	OnFormat  func()
	// OnColour asks for the points to be coloured by one of the names given to SetColours, or with no name not at all.
	OnColour func(name string)

	columns  *columnsControl
	steps    []*step
	problem  *widget.Label
	actions  *actionRow
	colour   *widget.Select
	updating bool
	// neighbours is the line of that setting. It is out of sight unless it applies and something uses the density.
	neighbours                fyne.CanvasObject
	hasDensity, settingsUseIt bool
}

// stepSettings names the settings of each step. The first stands in the step's own line, and names its count.
var stepSettings = [][]string{
	{"rows"}, {"standardise"}, {"delay"}, {"metric", "period", "symmetry", "angles"},
	{"densest", "neighbours"}, {"subsample", "sampling", "seed"}, {"filtration", "values"},
}

// step is a few lines of the form.
type step struct {
	*fyne.Container
	count *widget.Label
	lines []settingLine
}

type settingLine struct {
	compute.Setting
	control
	object fyne.CanvasObject
}

const noColour = "nothing"

// NewDataForm returns a form for no data.
func NewDataForm() *DataForm {
	f := &DataForm{problem: Paragraph(""), actions: newActionRow()}
	f.problem.Importance = widget.DangerImportance
	f.problem.Hide()
	f.columns = newColumnsControl(func(used []int) { f.OnColumns(used) }, func() { f.OnFormat() })
	list := container.New(layout.NewCustomPaddedVBoxLayout(2), f.columns.Container)
	for _, names := range stepSettings {
		s := f.newStep(names)
		f.steps = append(f.steps, s)
		list.Add(s.Container)
	}
	f.colour = newList(nil, func(name string) {
		if f.colour.SelectedIndex() == 0 {
			name = ""
		}
		f.OnColour(name)
	})
	heading := formLine(boldLabel("Steps"), layout.NewSpacer(), newCount("points left"))
	foot := container.NewVBox(f.problem, widget.NewSeparator(), formLine(widget.NewLabel("Colour by"), f.colour, nil))
	f.content = AtLeast(formWidth, 0, container.NewBorder(heading, foot, nil, nil, container.NewVScroll(list)))
	f.ExtendBaseWidget(f)
	return f
}

func (f *DataForm) newStep(names []string) *step {
	s := &step{Container: container.New(layout.NewCustomPaddedVBoxLayout(2), widget.NewSeparator()), count: newCount("")}
	for i, name := range names {
		t := compute.AllSettings()[slices.IndexFunc(compute.AllSettings(), func(t compute.Setting) bool { return t.Name == name })]
		line := settingLine{Setting: t, control: f.newControl(t)}
		if i == 0 {
			line.object = formLine(boldLabel(capitalised(name)), line.content(), s.count)
		} else {
			line.object = formLine(widget.NewLabel("  "+capitalised(name)), line.content(), newCount(""))
		}
		if name == "neighbours" {
			f.neighbours = line.object
		}
		s.lines = append(s.lines, line)
		s.Add(line.object)
		if more := line.below(); more != nil {
			s.Add(more)
		}
	}
	return s
}

func (f *DataForm) changed() {
	if !f.updating {
		f.OnChanged()
	}
}

// Set shows settings for some data. The reading is nil unless the data can be read again with other columns.
func (f *DataForm) Set(s compute.Settings, data *dataset.Data, reading *input.Reading) {
	f.updating = true
	defer func() { f.updating = false }()
	f.columns.set(data, reading)
	for _, step := range f.steps {
		for _, line := range step.lines {
			applies := data.Has(dataset.Vertices) && line.Applies(s, data) == nil
			SetVisible(line.object, applies)
			if applies {
				line.set(line.Text(s), data)
			}
			if line.object == f.neighbours {
				f.hasDensity, f.settingsUseIt = applies, s.Densest > 0 || s.Filtration == "dtm" || line.Changed(s)
			}
		}
		SetVisible(step.Container, step.lines[0].object.Visible())
	}
	f.showNeighbours()
	f.Refresh()
}

// showNeighbours reports whether that line has come or gone.
func (f *DataForm) showNeighbours() bool {
	was := f.neighbours.Visible()
	SetVisible(f.neighbours, f.hasDensity && (f.settingsUseIt || f.colour.Selected == "density"))
	return was != f.neighbours.Visible()
}

// Read returns s with what the form says, or the first error in that.
func (f *DataForm) Read(s compute.Settings) (compute.Settings, error) {
	var errs []error
	for _, step := range f.steps {
		for _, line := range step.lines {
			if line.object.Visible() {
				errs = append(errs, line.Parse(&s, line.text()))
			}
		}
	}
	return s, cmp.Or(errs...)
}

// SetCounts shows the points that are left after each step, by the name of its first setting. One that is absent is blank.
func (f *DataForm) SetCounts(left map[string]int) {
	for _, step := range f.steps {
		text := ""
		if n, known := left[step.lines[0].Name]; known {
			text = diagram.Count(n)
		}
		if text != step.count.Text {
			step.count.SetText(text)
		}
	}
}

// SetDensityActions puts buttons under the slider of the density.
func (f *DataForm) SetDensityActions(actions []Action) {
	if f.actions.set(actions) {
		SetVisible(f.actions.Container, len(actions) > 0)
		f.Refresh()
	}
}

// SetProblem says why the steps cannot be run, or with no text that they can.
func (f *DataForm) SetProblem(text string) {
	if text != f.problem.Text {
		f.problem.Text = text
		SetVisible(f.problem, text != "")
		f.Refresh()
	}
}

// SetColours lists what the points can be coloured by, with one chosen or none.
func (f *DataForm) SetColours(names []string, chosen string) {
	if chosen == "" {
		chosen = noColour
	}
	setList(f.colour, append([]string{noColour}, names...), chosen)
	if f.showNeighbours() {
		f.Refresh()
	}
}

// ShowColumns unfolds the boxes that choose the columns.
func (f *DataForm) ShowColumns() { f.columns.unfold(true) }

const formWidth, nameWidth, countWidth = 336, 102, 66

// formLine lays out a name, a control and a count, which may be nil, in columns that all lines share.
func formLine(name *widget.Label, control fyne.CanvasObject, count *widget.Label) *fyne.Container {
	line := container.NewBorder(nil, nil, AtLeast(nameWidth, 0, name), nil, control)
	if count == nil {
		return line
	}
	return container.NewBorder(nil, nil, nil, AtLeast(countWidth, 0, count), line)
}

func boldLabel(text string) *widget.Label {
	return &widget.Label{Text: text, TextStyle: fyne.TextStyle{Bold: true}}
}

func newCount(text string) *widget.Label {
	return &widget.Label{Text: text, Alignment: fyne.TextAlignTrailing}
}
