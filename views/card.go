package views

import (
	"image/color"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Card is a thing to choose, such as an example in the gallery: a picture, a title and a line about it.
type Card struct {
	panel
	Picture *Picture
	// Section is the heading that the card stands under. Cards of one section must be next to each other.
	Section string

	onTap            func()
	border           *canvas.Rectangle
	hovered, focused bool
	// neighbour returns the card that an arrow key leads to, or nil. It is nil outside a gallery.
	neighbour func(fyne.KeyName) *Card
}

// NewCard returns a card whose picture is blank.
func NewCard(dispatch Dispatch, title, line string, onTap func()) *Card {
	c := &Card{Picture: newPicture(dispatch), onTap: onTap, border: &canvas.Rectangle{FillColor: color.Transparent, CornerRadius: 8}}
	words := widget.NewRichText(
		&widget.TextSegment{Text: title, Style: widget.RichTextStyle{TextStyle: fyne.TextStyle{Bold: true}, Alignment: fyne.TextAlignCenter}},
		&widget.TextSegment{Text: line, Style: widget.RichTextStyle{ColorName: theme.ColorNamePlaceHolder, Alignment: fyne.TextAlignCenter}},
	)
	// A gallery is laid out before its cards know their width, so only a text that is too long for one is wrapped.
	if utf8.RuneCountInString(title) > 24 {
		words.Wrapping = fyne.TextWrapWord
	}
	if line == "" {
		words.Segments = words.Segments[:1]
	}
	inside := container.New(layout.NewCustomPaddedLayout(8, 0, 6, 6), container.NewBorder(nil, words, nil, nil, c.Picture))
	c.content = container.NewPadded(container.NewStack(inside, c.border))
	c.ExtendBaseWidget(c)
	c.outline()
	return c
}

func (c *Card) outline() {
	c.border.StrokeColor, c.border.StrokeWidth = theme.Color(theme.ColorNameInputBorder), 1
	if c.hovered || c.focused {
		c.border.StrokeColor, c.border.StrokeWidth = theme.Color(theme.ColorNamePrimary), 2
	}
	c.border.Refresh()
}

// CreateRenderer implements fyne.Widget.
func (c *Card) CreateRenderer() fyne.WidgetRenderer { return cardRenderer{c.panel.CreateRenderer(), c} }

type cardRenderer struct {
	fyne.WidgetRenderer
	card *Card
}

func (r cardRenderer) Refresh() {
	r.card.outline()
	r.WidgetRenderer.Refresh()
}

// Tapped opens the example.
func (c *Card) Tapped(*fyne.PointEvent) {
	c.MouseOut()
	c.onTap()
}

// Cursor implements desktop.Cursorable.
func (c *Card) Cursor() desktop.Cursor { return desktop.PointerCursor }

// MouseIn implements desktop.Hoverable.
func (c *Card) MouseIn(*desktop.MouseEvent) {
	c.hovered = true
	c.outline()
}

// MouseMoved implements desktop.Hoverable.
func (c *Card) MouseMoved(*desktop.MouseEvent) {}

// MouseOut implements desktop.Hoverable.
func (c *Card) MouseOut() {
	c.hovered = false
	c.outline()
}

// FocusGained implements fyne.Focusable.
func (c *Card) FocusGained() {
	c.focused = true
	c.outline()
}

// FocusLost implements fyne.Focusable.
func (c *Card) FocusLost() {
	c.focused = false
	c.outline()
}

// TypedRune implements fyne.Focusable.
func (c *Card) TypedRune(rune) {}

// TypedKey chooses the card on Space, and moves to another on an arrow.
func (c *Card) TypedKey(e *fyne.KeyEvent) {
	switch screen := fyne.CurrentApp().Driver().CanvasForObject(c); {
	case e.Name == fyne.KeySpace:
		c.onTap()
	case c.neighbour != nil:
		if next := c.neighbour(e.Name); next != nil {
			screen.Focus(next)
		}
	case e.Name == fyne.KeyRight:
		screen.FocusNext()
	case e.Name == fyne.KeyLeft:
		screen.FocusPrevious()
	}
}
