package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// Reveal scrolls whatever lies between root and an object inside it, so that the object is in sight. It reports whether it found it.
func Reveal(root, object fyne.CanvasObject) bool {
	if root == object {
		return true
	}
	for _, child := range children(root) {
		if !Reveal(child, object) {
			continue
		}
		if scroll, scrolls := root.(*container.Scroll); scrolls {
			driver := fyne.CurrentApp().Driver()
			near := driver.AbsolutePositionForObject(object).Subtract(driver.AbsolutePositionForObject(scroll.Content))
			far := near.Add(object.Size()).Subtract(scroll.Size())
			scroll.ScrollToOffset(fyne.NewPos(min(max(scroll.Offset.X, far.X), near.X), min(max(scroll.Offset.Y, far.Y), near.Y)))
		}
		return true
	}
	return false
}

func children(object fyne.CanvasObject) (inside []fyne.CanvasObject) {
	switch o := object.(type) {
	case *fyne.Container:
		return o.Objects
	case *container.Scroll:
		return append(inside, o.Content)
	case *container.Split:
		return append(inside, o.Leading, o.Trailing)
	case *widget.PopUp:
		return append(inside, o.Content)
	case *widget.Form:
		for _, item := range o.Items {
			inside = append(inside, item.Widget)
		}
	case interface{ arrangement() fyne.CanvasObject }:
		return append(inside, o.arrangement())
	}
	return inside
}
