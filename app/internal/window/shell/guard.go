package shell

import (
	"fmt"
	"log"
	"runtime/debug"
)

// Guard calls a function on the UI thread, and turns a panic into a message. Fyne's loop would not survive one,
// so every gesture, and all that a job sends back, comes through here.
func (w *Shell) Guard(f func()) {
	defer func() {
		fault := recover()
		if fault == nil {
			return
		}
		// A fault in drawing may come again at every step of a drag.
		if text := fmt.Sprint(fault); text != w.LastFault {
			w.LastFault = text
			log.Printf("internal error: %s\n%s", text, debug.Stack())
			w.Fail(fmt.Errorf("internal error: %s. Your work is still here, and can be saved", text))
		} else {
			w.Status.SetMessage("Internal error: " + text)
		}
	}()
	f()
}

// Guarded returns a callback that calls f under guard.
func (w *Shell) Guarded(f func()) func() { return func() { w.Guard(f) } }
