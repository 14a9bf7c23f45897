package shell

import "fyne.io/fyne/v2"

// frame is a layout that gives its content the size of the window, whatever the content asks for. Fyne would grow the window
// to fit, even beyond the screen, and wrapped text asks for a great height until it knows its width.
type frame struct{}

func (frame) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(640, 320) }

func (frame) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }
