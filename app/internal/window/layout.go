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
	notes    *widget.Label
	shape    *views.ShapeForm
	cycleRow *fyne.Container

	notePane  *container.Scroll
	below     *fyne.Container
	lecturing bool
}

func newWidgets(dispatch views.Dispatch, shape *views.ShapeForm) widgets {
	w := widgets{
		content: container.NewStack(), title: views.Heading(""), degrees: views.NewTabs(), panels: views.NewTabs(),
		reset: tool("Reset", theme.ZoomFitIcon(), nil), plot: views.NewPlot(dispatch), table: views.NewBarTable(), filter: views.NewFilter(),
		cloud: views.NewPlot(dispatch), pad: views.NewPad(dispatch), slider: views.NewScaleSlider(), readout: views.NewReadout(),
		notes: views.Paragraph(""), shape: shape, cycleRow: container.NewStack(),
	}
	w.space, w.notePane = container.NewStack(w.cloud, w.pad), container.NewVScroll(w.notes)
	w.pad.Hide()
	return w
}

// arrange gives most of the desk to the figure, and a column beside it to the data.
func (w *widgets) arrange() {
	tabs := container.NewBorder(nil, nil, w.degrees, container.NewHBox(w.panels, widget.NewSeparator(), w.reset))
	figure := container.NewBorder(container.New(layout.NewCustomPaddedVBoxLayout(0), w.title, tabs), w.filter, nil, nil, container.NewStack(w.plot, w.table))
	w.below = container.NewBorder(nil, container.NewVBox(w.cycleRow, w.shape), nil, nil, w.notePane)
	offset, height := 0.6, float32(118)
	if w.pad.Visible() {
		offset, height = 0.5, 52
	}
	w.space.Show()
	w.notePane.Show()
	side := container.NewBorder(nil, container.NewVBox(w.slider, w.readout, views.AtLeast(0, height, w.below)), nil, nil, w.space)
	split := container.NewHSplit(container.NewPadded(figure), container.NewPadded(side))
	split.Offset = offset
	w.lecturing, w.content.Objects = false, []fyne.CanvasObject{split}
	w.content.Refresh()
}

// arrangeForLecture keeps the figure, the scale and the explanation, until arrange brings the rest back.
func (w *widgets) arrangeForLecture() {
	keys := widget.NewRichText(&widget.TextSegment{
		Text:  "←→ scale   ↑↓ degree   D data   Esc leave\nCtrl+1…5 views   Ctrl+G examples",
		Style: widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, ColorName: theme.ColorNamePlaceHolder, Alignment: fyne.TextAlignCenter},
	})
	column := container.NewBorder(container.NewVBox(w.slider, w.readout), keys, nil, nil, container.NewStack(w.notePane, w.space))
	split := container.NewHSplit(container.NewStack(w.plot, w.table), container.NewPadded(column))
	split.Offset = 0.62
	w.lecturing, w.content.Objects = true, []fyne.CanvasObject{container.NewBorder(w.title, nil, nil, nil, split)}
	w.showData(w.pad.Visible())
}

// showData chooses, in a lecture, between the data and the explanation.
func (w *widgets) showData(shown bool) {
	views.SetVisible(w.space, shown)
	views.SetVisible(w.notePane, !shown)
	w.content.Refresh()
}
