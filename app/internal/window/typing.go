package window

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// typing is the box of a setting that has the keyboard, with the text that it had when it got that. Fyne does not report
// that a box is left, so the window looks after each key and click.
type typing struct {
	box    *widget.Entry
	before string
}

// followTyping submits a box that has been changed and left, as Enter would.
func (w *Window) followTyping() {
	c, was := w.Canvas(), w.typing
	focused := c.Focused()
	box, _ := focused.(*widget.Entry)
	if box == was.box {
		return
	}
	w.typing = typing{}
	if top := c.Overlays().Top(); was.box != nil && was.box.Text != was.before && w.Page.Settings != nil {
		was.box.OnSubmitted(was.box.Text)
		if focused != nil && c.Overlays().Top() == top {
			c.Focus(focused) // submitting takes the keyboard away
		}
	}
	if box != nil && box.OnSubmitted != nil && w.Page.Settings != nil && c.Overlays().Top() == nil {
		w.typing = typing{box, box.Text}
	}
}

// beforeClick leaves the box if the click is elsewhere. Fyne does that only for a click on some widgets.
func (w *Window) beforeClick(at fyne.Position) {
	box := w.typing.box
	if box == nil {
		return
	}
	at = at.Subtract(w.App.Driver().AbsolutePositionForObject(box))
	if size := box.Size(); min(at.X, at.Y) < 0 || at.X > size.Width || at.Y > size.Height {
		w.leaveBox()
	}
}

// leaveBox takes the keyboard from the box of a setting, if one has it, and so submits it.
func (w *Window) leaveBox() {
	if w.typing.box != nil {
		w.Canvas().Unfocus()
		w.followTyping()
	}
}

// dropTyping takes back what has been typed and not submitted.
func (w *Window) dropTyping() {
	if t := w.typing; t.box != nil {
		t.box.SetText(t.before)
	}
	w.typing = typing{}
}
