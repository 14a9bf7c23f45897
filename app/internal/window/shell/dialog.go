package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"
)

// Choice is a button of a dialog. Unless it stays, it closes the dialog before its action, which may be nil.
// Enter presses the first main one, and Esc the one called Cancel.
type Choice struct {
	Text        string
	Action      func()
	Main, stays bool
}

// dialogBody lays out the content of a dialog, and holds what its keys do.
type dialogBody struct {
	content       fyne.CanvasObject
	enter, escape func() // enter may be nil
}

func (b *dialogBody) MinSize([]fyne.CanvasObject) fyne.Size { return b.content.MinSize() }

func (b *dialogBody) Layout(_ []fyne.CanvasObject, size fyne.Size) { b.content.Resize(size) }

// Ask shows a dialog of about a size, or as large as the window allows.
func (w *Shell) Ask(title string, content fyne.CanvasObject, size fyne.Size, choices ...Choice) *dialog.CustomDialog {
	body := &dialogBody{content: content}
	d := dialog.NewCustomWithoutButtons(title, container.New(body, content), w.Window)
	body.escape = d.Hide
	var buttons []fyne.CanvasObject
	for _, c := range choices {
		button := widget.NewButton(c.Text, func() {
			if !c.stays {
				d.Hide()
			}
			if c.Action != nil {
				w.Guard(c.Action)
			}
		})
		buttons = append(buttons, button)
		if c.Main {
			button.Importance = widget.HighImportance
		}
		if c.Main && body.enter == nil {
			body.enter = button.OnTapped
		}
		if c.Text == "Cancel" {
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

// BodyOf returns the body of an overlay that ask made, or nil.
func BodyOf(object fyne.CanvasObject) *dialogBody {
	switch o := object.(type) {
	case *widget.PopUp:
		return BodyOf(o.Content)
	case *fyne.Container:
		if body, found := o.Layout.(*dialogBody); found {
			return body
		}
		for _, child := range o.Objects {
			if body := BodyOf(child); body != nil {
				return body
			}
		}
	}
	return nil
}

// TypedKey also scrolls a dialog that is one long text.
func (b *dialogBody) TypedKey(key fyne.KeyName) {
	switch scroll, scrolls := b.content.(*container.Scroll); {
	case key == fyne.KeyEscape:
		b.escape()
	case IsEnter(key) && b.enter != nil:
		b.enter()
	case scrolls:
		page := 0.9 * scroll.Size().Height
		down := map[fyne.KeyName]float32{fyne.KeyDown: 40, fyne.KeyUp: -40, fyne.KeyPageDown: page, fyne.KeyPageUp: -page}[key]
		scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.Delta{DY: -down}})
	}
}

// IsEnter reports whether a key is either of the two.
func IsEnter(key fyne.KeyName) bool { return key == fyne.KeyReturn || key == fyne.KeyEnter }
