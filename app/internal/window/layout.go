package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/views"
)

// panelNames are those of outlook.Panels on screen.
var panelNames = []string{"Diagram", "Barcode", "Betti curves", "Fields", "Table"}

// widgets are the parts of the desk.
type widgets struct {
	content         *fyne.Container
	title           *widget.Label
	degrees, panels *views.Tabs
	reset           *widget.Button
	plot            *views.Plot
	table           *views.BarTable
	filter          *views.Filter

	space    *fyne.Container
	cloud    *views.Plot
	pad      *views.Pad
	slider   *views.ScaleSlider
	readout  *views.Readout
	notes    *widget.RichText
	shape    *views.ShapeForm
	cycleRow *fyne.Container

	below, lectureColumn *fyne.Container
}

func newWidgets(dispatch views.Dispatch, shape *views.ShapeForm) widgets {
	w := widgets{
		content: container.NewStack(), title: views.Heading(""), degrees: views.NewTabs(), panels: views.NewTabs(),
		reset: tool("Reset", theme.ZoomFitIcon(), nil), plot: views.NewPlot(dispatch), table: views.NewBarTable(), filter: views.NewFilter(),
		cloud: views.NewPlot(dispatch), pad: views.NewPad(dispatch), slider: views.NewScaleSlider(), readout: views.NewReadout(),
		notes: &widget.RichText{Wrapping: fyne.TextWrapWord}, shape: shape, cycleRow: container.NewStack(),
	}
	w.space = container.NewStack(w.cloud, w.pad)
	return w
}

// arrange gives most of the desk to the figure, and a column beside it to the data.
func (w *widgets) arrange() {
	tabs := container.NewBorder(nil, nil, w.degrees, container.NewHBox(w.panels, widget.NewSeparator(), w.reset))
	figure := container.NewBorder(container.New(layout.NewCustomPaddedVBoxLayout(0), w.title, tabs), w.filter, nil, nil, container.NewStack(w.plot, w.table))
	w.below = container.NewBorder(nil, container.NewVBox(w.cycleRow, w.shape), nil, nil, container.NewVScroll(w.notes))
	w.space.Show()
	side := container.NewBorder(nil, container.NewVBox(w.slider, w.readout, views.AtLeast(0, 142, w.below)), nil, nil, w.space)
	split := container.NewHSplit(container.NewPadded(figure), container.NewPadded(side))
	split.Offset = 0.6
	w.content.Objects = []fyne.CanvasObject{split}
	w.content.Refresh()
}

// arrangeForLecture takes the figure and the scale from the desk, until arrange puts them back.
func (w *widgets) arrangeForLecture() fyne.CanvasObject {
	w.content.Objects = nil
	views.SetVisible(w.space, w.pad.Visible())
	keys := &widget.RichText{Wrapping: fyne.TextWrapWord, Segments: []widget.RichTextSegment{&widget.TextSegment{
		Text:  "← → scale    ↑ ↓ degree    D data    Esc leave",
		Style: widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, ColorName: theme.ColorNamePlaceHolder, Alignment: fyne.TextAlignCenter},
	}}}
	w.lectureColumn = container.NewBorder(nil, container.NewVBox(w.slider, w.readout, keys), nil, nil, w.space)
	split := container.NewHSplit(w.plot, container.NewPadded(w.lectureColumn))
	split.Offset = 0.6
	return container.NewBorder(w.title, nil, nil, nil, split)
}

func (w *widgets) toggleData() {
	views.SetVisible(w.space, !w.space.Visible())
	w.lectureColumn.Refresh()
}
