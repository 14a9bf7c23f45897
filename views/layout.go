package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// atLeast lays out one object that is no smaller than a size.
type atLeast fyne.Size

func (l atLeast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().Max(fyne.Size(l))
}

func (atLeast) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }

// AtLeast gives an object a least width and height.
func AtLeast(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(atLeast{width, height}, object)
}

// SetVisible shows or hides an object.
func SetVisible(object fyne.CanvasObject, visible bool) {
	if visible && !object.Visible() {
		object.Show()
		// An object that has never been drawn does not know its canvas, and so cannot ask for a repaint itself.
		if a := fyne.CurrentApp(); a != nil {
			for _, w := range a.Driver().AllWindows() {
				w.Canvas().Refresh(object)
			}
		}
	} else if !visible && object.Visible() {
		object.Hide()
	}
}

// panel is a widget that is a fixed arrangement of others.
type panel struct {
	widget.BaseWidget
	content fyne.CanvasObject
}

// CreateRenderer implements fyne.Widget.
func (p *panel) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(p.content) }

func (p *panel) arrangement() fyne.CanvasObject { return p.content }
