package views

import (
	"image/color"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Readout is a small table whose first row and column are headings, and whose second row stands out.
type Readout struct {
	widget.BaseWidget
	// OnSummand, if set, reports a click on a group in the second row, as its column from 0 and the term of it.
	OnSummand func(degree, term int)

	rows            [][]string
	terms           []term // as they were laid out
	marked, hovered [2]int // a degree and a term, or none
}

// term is one of a direct sum, with the range of x that it takes up.
type term struct {
	place       [2]int
	left, right float32
}

var noTerm = [2]int{-1, -1}

// NewReadout returns an empty table.
func NewReadout() *Readout {
	r := &Readout{marked: noTerm, hovered: noTerm}
	r.ExtendBaseWidget(r)
	return r
}

// Set shows rows of equal length.
func (r *Readout) Set(rows [][]string) {
	r.rows = rows
	r.Refresh()
}

// Mark shows one term of a group as chosen, or with negative numbers none.
func (r *Readout) Mark(degree, term int) { r.move(&r.marked, [2]int{degree, term}) }

func (r *Readout) move(mark *[2]int, to [2]int) {
	if *mark != to {
		*mark = to
		r.Refresh()
	}
}

func (r *Readout) termAt(at fyne.Position) [2]int {
	for _, t := range r.terms {
		if r.OnSummand != nil && at.X >= t.left && at.X <= t.right && at.Y >= lineHeight() && at.Y <= 2*lineHeight() {
			return t.place
		}
	}
	return noTerm
}

// Tapped reports a click on a group.
func (r *Readout) Tapped(e *fyne.PointEvent) {
	if place := r.termAt(e.Position); place != noTerm {
		r.OnSummand(place[0], place[1])
	}
}

// Cursor implements desktop.Cursorable.
func (r *Readout) Cursor() desktop.Cursor {
	if r.hovered != noTerm {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// MouseIn implements desktop.Hoverable.
func (r *Readout) MouseIn(e *desktop.MouseEvent) { r.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (r *Readout) MouseMoved(e *desktop.MouseEvent) { r.move(&r.hovered, r.termAt(e.Position)) }

// MouseOut implements desktop.Hoverable.
func (r *Readout) MouseOut() { r.move(&r.hovered, noTerm) }

// CreateRenderer implements fyne.Widget.
func (r *Readout) CreateRenderer() fyne.WidgetRenderer {
	renderer := &readoutRenderer{readout: r}
	renderer.Refresh()
	return renderer
}

type readoutRenderer struct {
	readout     *Readout
	band        canvas.Rectangle
	mark, hover canvas.Rectangle
	cells       []*canvas.Text // row after row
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
	r.readout.terms = nil
	for k := 0; k+1 < len(widths) && len(r.readout.rows) > 1; k++ {
		r.readout.terms = append(r.readout.terms, termsOf(r.cells[len(widths)+1+k], k)...)
	}
	r.frame(&r.mark, r.readout.marked, 2)
	r.frame(&r.hover, r.readout.hovered, 1)
}

func isGroup(text string) bool { return strings.Contains(text, "ℤ") }

// termsOf returns those of the group in a cell. Each reaches to the middle of the signs beside it.
func termsOf(cell *canvas.Text, degree int) (terms []term) {
	if !isGroup(cell.Text) {
		return nil
	}
	width := func(text string) float32 { return fyne.MeasureText(text, cell.TextSize, cell.TextStyle).Width }
	x, sign := cell.Position().X+(cell.Size().Width-width(cell.Text))/2, width(" ⊕ ")
	for i, text := range strings.Split(cell.Text, " ⊕ ") {
		terms = append(terms, term{[2]int{degree, i}, x - sign/2, x + width(text) + sign/2})
		x += width(text) + sign
	}
	return terms
}

// frame puts a box round a term, or hides it.
func (r *readoutRenderer) frame(box *canvas.Rectangle, place [2]int, weight float32) {
	i := slices.IndexFunc(r.readout.terms, func(t term) bool { return t.place == place })
	box.Hidden = i < 0
	if i >= 0 {
		t, inset := r.readout.terms[i], 0.45*r.cells[0].TextSize
		box.FillColor, box.StrokeColor, box.StrokeWidth, box.CornerRadius = color.Transparent, theme.Color(theme.ColorNamePrimary), weight, 4
		box.Move(fyne.NewPos(t.left+inset, lineHeight()))
		box.Resize(fyne.NewSize(t.right-t.left-2*inset, lineHeight()))
	}
	box.Refresh()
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
			if i == 1 && j > 0 && isGroup(text) && r.readout.OnSummand != nil {
				cell.Color = theme.Color(theme.ColorNameHyperlink)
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
	objects := []fyne.CanvasObject{&r.band, &r.hover, &r.mark}
	for _, cell := range r.cells {
		objects = append(objects, cell)
	}
	return objects
}

func (r *readoutRenderer) Destroy() {}
