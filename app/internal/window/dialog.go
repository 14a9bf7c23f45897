package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/dialog"
	"fyne.io/fyne/v2/widget"

	"torsionscope/views"
)

func (w *Window) fail(err error) {
	w.ask("That did not work", views.Paragraph(views.ErrorText(err)), fyne.NewSize(520, 0), choice{text: "OK", main: true})
}

// choice is a button of a dialog. Unless it stays, it closes the dialog before its action, which may be nil.
type choice struct {
	text        string
	action      func()
	main, stays bool
}

// ask shows a dialog of about a size, or as large as the window allows.
func (w *Window) ask(title string, content fyne.CanvasObject, size fyne.Size, choices ...choice) *dialog.CustomDialog {
	d := dialog.NewCustomWithoutButtons(title, content, w.Window)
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
	}
	d.SetButtons(buttons)
	size = size.Min(w.Canvas().Size().SubtractWidthHeight(32, 32))
	d.Resize(size)
	d.Show()
	d.Resize(size) // again, now that wrapped text knows its width
	return d
}
