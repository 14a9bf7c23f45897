package views

import (
	"image/color"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
)

// tooltip is drawn inside its widget, since a pop-up would steal the pointer.
type tooltip struct {
	ring  canvas.Circle
	spots [3]canvas.Circle
	box   canvas.Rectangle
	lines [8]canvas.Text
}

func (t *tooltip) objects() []fyne.CanvasObject {
	objects := []fyne.CanvasObject{&t.spots[0], &t.spots[1], &t.spots[2], &t.ring, &t.box}
	for i := range t.lines {
		objects = append(objects, &t.lines[i])
	}
	return objects
}

func (t *tooltip) hide() {
	for _, object := range t.objects() {
		SetVisible(object, false)
	}
}

// light marks other places that belong with the ringed one.
func (t *tooltip) light(places []fyne.Position) {
	const radius = 8
	for i := range t.spots {
		spot := &t.spots[i]
		SetVisible(spot, i < len(places))
		if i < len(places) {
			spot.FillColor, spot.StrokeColor, spot.StrokeWidth = color.NRGBA{0xff, 0xe0, 0x1a, 0xd8}, theme.Color(theme.ColorNameForeground), 2
			spot.Move(places[i].SubtractXY(radius, radius))
			spot.Resize(fyne.NewSquareSize(2 * radius))
		}
	}
}

// show puts text beside the pointer, within bounds, and rings a mark if there is one.
func (t *tooltip) show(text string, pointer fyne.Position, mark *fyne.Position, bounds fyne.Size) {
	const padding, offset, radius = 7, 14, 9
	ink, lines := theme.Color(theme.ColorNameForeground), strings.Split(text, "\n")
	lines = lines[:min(len(lines), len(t.lines))]
	height := theme.TextSize() * 1.35
	size := fyne.NewSize(0, height*float32(len(lines))+2*padding)
	for i, line := range lines {
		t.lines[i].TextSize, t.lines[i].Color = theme.TextSize(), ink
		for runes := []rune(line); ; line = string(runes) + "…" {
			width := fyne.MeasureText(line, theme.TextSize(), fyne.TextStyle{}).Width + 2*padding
			runes = runes[:len(runes)*9/10]
			if width <= bounds.Width || len(runes) == 0 {
				t.lines[i].Text, size.Width = line, max(size.Width, width)
				break
			}
		}
	}
	corner := pointer.AddXY(offset, offset)
	if corner.X+size.Width > bounds.Width {
		corner.X = max(pointer.X-offset-size.Width, 0)
	}
	if corner.Y+size.Height > bounds.Height {
		corner.Y = max(pointer.Y-offset-size.Height, 0)
	}
	t.box.FillColor, t.box.StrokeColor = theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameInputBorder)
	t.box.StrokeWidth, t.box.CornerRadius = 1, 5
	t.box.Move(corner)
	t.box.Resize(size)
	t.box.Show()
	for i := range t.lines {
		SetVisible(&t.lines[i], i < len(lines))
		t.lines[i].Move(corner.AddXY(padding, padding+height*float32(i)))
		t.lines[i].Refresh()
	}
	t.light(nil)
	SetVisible(&t.ring, mark != nil)
	if mark != nil {
		t.ring.FillColor, t.ring.StrokeColor, t.ring.StrokeWidth = color.Transparent, ink, 1.5
		t.ring.Move(mark.SubtractXY(radius, radius))
		t.ring.Resize(fyne.NewSquareSize(2 * radius))
	}
}
