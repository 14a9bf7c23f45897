package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"torsionscope/views"
)

func (w *Window) fail(err error) {
	w.ask("That did not work", views.Paragraph(views.ErrorText(err)), fyne.NewSize(520, 0), choice{text: "OK", main: true})
}

// choice is a button of a dialog. Unless it stays, it closes the dialog before its action, which may be nil.
// Enter presses the first main one, and Esc the one called Cancel.
type choice struct {
	text        string
	action      func()
	main, stays bool
}

// dialogBody lays out the content of a dialog, and holds what its keys do.
type dialogBody struct {
	content       fyne.CanvasObject
	enter, escape func() // enter may be nil
}

func (b *dialogBody) MinSize([]fyne.CanvasObject) fyne.Size { return b.content.MinSize() }

func (b *dialogBody) Layout(_ []fyne.CanvasObject, size fyne.Size) { b.content.Resize(size) }

// ask shows a dialog of about a size, or as large as the window allows.
func (w *Window) ask(title string, content fyne.CanvasObject, size fyne.Size, choices ...choice) *dialog.CustomDialog {
	body := &dialogBody{content: content}
	d := dialog.NewCustomWithoutButtons(title, container.New(body, content), w.Window)
	body.escape = d.Hide
	var buttons []fyne.CanvasObject
	for _, c := range choices {
		button := widget.NewButton(c.text, func() {
			if !c.stays {
				d.Hide()
			}
			if c.action != nil {
				w.guard(c.action)
			}
		})
		buttons = append(buttons, button)
		if c.main {
			button.Importance = widget.HighImportance
		}
		if c.main && body.enter == nil {
			body.enter = button.OnTapped
		}
		if c.text == "Cancel" {
			body.escape = button.OnTapped
		}
	}
	d.SetButtons(buttons)
	size = size.Min(w.Canvas().Size().SubtractWidthHeight(32, 32))
	d.Resize(size)
	d.Show()
	d.Resize(size) // again, now that wrapped text knows its width
	return d
}

// bodyOf returns the body of an overlay that ask made, or nil.
func bodyOf(object fyne.CanvasObject) *dialogBody {
	switch o := object.(type) {
	case *widget.PopUp:
		return bodyOf(o.Content)
	case *fyne.Container:
		if body, found := o.Layout.(*dialogBody); found {
			return body
		}
		for _, child := range o.Objects {
			if body := bodyOf(child); body != nil {
				return body
			}
		}
	}
	return nil
}

// typedKey also scrolls a dialog that is one long text.
func (b *dialogBody) typedKey(key fyne.KeyName) {
	switch scroll, scrolls := b.content.(*container.Scroll); {
	case key == fyne.KeyEscape:
		b.escape()
	case isEnter(key) && b.enter != nil:
		b.enter()
	case scrolls:
		page := 0.9 * scroll.Size().Height
		down := map[fyne.KeyName]float32{fyne.KeyDown: 40, fyne.KeyUp: -40, fyne.KeyPageDown: page, fyne.KeyPageUp: -page}[key]
		scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: -down}})
	}
}
