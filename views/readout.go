package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Readout is a small table whose first row and column are headings, and whose second row stands out.
type Readout struct {
	widget.BaseWidget
	rows [][]string
}

// NewReadout returns an empty table.
func NewReadout() *Readout {
	r := &Readout{}
	r.ExtendBaseWidget(r)
	return r
}

// Set shows rows of equal length.
func (r *Readout) Set(rows [][]string) {
	r.rows = rows
	r.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (r *Readout) CreateRenderer() fyne.WidgetRenderer {
	renderer := &readoutRenderer{readout: r}
	renderer.Refresh()
	return renderer
}

type readoutRenderer struct {
	readout *Readout
	band    canvas.Rectangle
	cells   []*canvas.Text // row after row
}

func lineHeight() float32 { return 1.6 * theme.TextSize() }

func (r *readoutRenderer) MinSize() fyne.Size {
	return fyne.NewSize(20*theme.TextSize(), lineHeight()*float32(len(r.readout.rows)))
}

// Layout shares the width by need, and shrinks the type if the table would not fit.
func (r *readoutRenderer) Layout(size fyne.Size) {
	if len(r.cells) == 0 {
		return
	}
	em := theme.TextSize()
	widths := make([]float32, len(r.readout.rows[0]))
	for i, cell := range r.cells {
		width := &widths[i%len(widths)]
		*width = max(*width, fyne.MeasureText(cell.Text, em, cell.TextStyle).Width+em, min(5*em, size.Width/2/float32(len(widths))))
	}
	var total float32
	for _, width := range widths {
		total += width
	}
	stretch := (size.Width - em/2) / total
	x := em / 2
	for i, cell := range r.cells {
		if i%len(widths) == 0 {
			x = em / 2
		}
		cell.TextSize = em * min(max(stretch, 0.2), 1)
		cell.Move(fyne.NewPos(x, lineHeight()*float32(i/len(widths))))
		cell.Resize(fyne.NewSize(stretch*widths[i%len(widths)], lineHeight()))
		cell.Refresh()
		x += cell.Size().Width
	}
	r.band.Move(fyne.NewPos(0, lineHeight()))
	r.band.Resize(fyne.NewSize(size.Width, lineHeight()))
}

func (r *readoutRenderer) Refresh() {
	count := 0
	for i, row := range r.readout.rows {
		for j, text := range row {
			if count == len(r.cells) {
				r.cells = append(r.cells, &canvas.Text{})
			}
			cell := r.cells[count]
			cell.Text, cell.Color, cell.Alignment = text, theme.Color(theme.ColorNameForeground), fyne.TextAlignCenter
			if i == 0 || j == 0 && i > 1 {
				cell.Color = theme.Color(theme.ColorNamePlaceHolder)
			}
			if j == 0 {
				cell.Alignment = fyne.TextAlignLeading
			}
			count++
		}
	}
	r.cells = r.cells[:count]
	r.band.FillColor, r.band.CornerRadius, r.band.Hidden = theme.Color(theme.ColorNameButton), 4, count == 0
	r.Layout(r.readout.Size())
	r.band.Refresh()
}

func (r *readoutRenderer) Objects() []fyne.CanvasObject {
	objects := []fyne.CanvasObject{&r.band}
	for _, cell := range r.cells {
		objects = append(objects, cell)
	}
	return objects
}

func (r *readoutRenderer) Destroy() {}
