// Package window wires the widgets of package views to the open document and to background jobs.
// Everything here runs on the UI thread, except the inside of a job.Work.
package window

import (
	"context"
	"errors"
	"runtime/debug"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/job"
	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// Window is the one window of the program. It shows one page at a time, above a status line.
type Window struct {
	fyne.Window
	app         fyne.App
	dispatch    views.Dispatch
	preferences preferences
	defaults    compute.Settings // for new inputs; they carry the threads and the memory budget

	// task is what the user waits for: reading, computing, comparing. Writes have a runner of their own,
	// so that starting a task never drops one.
	task, writer job.Runner
	status       *views.Status
	resting      string // the status when nothing runs

	pages, foot *fyne.Container
	page        *page
	start       *page
	recent      *views.Start
	resume      *widget.Button // on the start screen
	pictures    job.Runner     // of the gallery
	blankCards  []*views.Card  // the last cards of the gallery, which have no picture yet
	lastFault   string

	workspace  *workspace
	experiment *experiment // nil until it is first shown
}

// page is something that fills the window.
type page struct {
	content fyne.CanvasObject
	// export, if set, is what the Export command does here.
	export func()
}

// New builds the window at its start screen.
func New(a fyne.App, dispatch views.Dispatch, resources compute.Settings) *Window {
	w := &Window{Window: a.NewWindow(identity.Name), app: a, preferences: preferences{a.Preferences()}}
	w.dispatch = func(f func()) { dispatch(w.guarded(f)) }
	w.defaults = compute.DefaultSettings()
	w.defaults.Threads, w.defaults.Memory, w.defaults.Collapse = resources.Threads, resources.Memory, resources.Collapse
	w.app.Settings().SetTheme(views.Theme{Variant: w.preferences.theme()}) // before any text is measured
	w.status, w.pages = views.NewStatus(), container.NewStack()
	w.workspace = newWorkspace(w)
	for _, r := range []*job.Runner{&w.task, &w.writer} {
		*r = job.Runner{Dispatch: w.workspace.dispatch, OnProgress: w.status.SetProgress, OnEnd: w.ended}
	}
	w.status.OnCancel = w.guarded(w.cancel)
	w.pictures.Dispatch = w.dispatch
	w.start = w.newStart()
	w.foot = container.NewVBox(widget.NewSeparator(), w.status)
	w.SetContent(container.NewBorder(nil, w.foot, nil, nil, w.pages))
	w.installMenu()
	w.show(w.start)
	w.mentionLostSketch()
	w.installKeys()
	w.SetOnDropped(func(_ fyne.Position, items []fyne.URI) {
		if len(items) > 0 {
			w.guard(func() { w.openPath(items[0].Path()) })
		}
	})
	w.SetCloseIntercept(w.guarded(w.quit))
	w.SetMaster()
	w.Resize(w.preferences.size())
	w.CenterOnScreen()
	return w
}

// refresh brings the page up to date with the theme, which it misses while it is not shown.
// A container is laid out before its children learn their new sizes, so that takes two turns.
func (w *Window) refresh() {
	w.Content().Refresh()
	w.Content().Refresh()
}

func (w *Window) show(p *page) {
	if p == w.start {
		w.recent.SetRecent(w.preferences.recent())
	}
	if p != w.page {
		w.workspace.stopPlaying()
		w.Canvas().Unfocus()
		w.page, w.pages.Objects = p, []fyne.CanvasObject{p.content}
		if w.workspace.presenting {
			w.applyTheme()
		}
		w.say("")
		w.drawCards()
		w.workspace.update(func() {})
		w.refresh()
	}
}

// back returns to the open document, or to the start screen if there is none.
func (w *Window) back() {
	w.task.Drop()
	if w.workspace.input == nil {
		w.show(w.start)
	} else {
		w.show(w.workspace.page)
	}
}

// toolbar lays out a row with some things at its left and others at its right.
func toolbar(left []fyne.CanvasObject, right ...fyne.CanvasObject) fyne.CanvasObject {
	row := container.NewBorder(nil, nil, nil, container.NewHBox(right...), container.NewHScroll(container.NewHBox(left...)))
	return container.New(layout.NewCustomPaddedVBoxLayout(3), row, widget.NewSeparator())
}

func (w *Window) tool(text string, icon fyne.Resource, action func()) *widget.Button {
	return &widget.Button{Text: text, Icon: icon, Importance: widget.LowImportance, OnTapped: w.guarded(action)}
}

// say sets the status line, once the task has no more need of it.
func (w *Window) say(text string) {
	w.resting = text
	if !w.task.Busy() {
		w.status.SetMessage(text)
	}
}

func (w *Window) cancel() {
	w.task.Cancel()
	w.writer.Cancel()
	w.workspace.cancelAwaited()
}

// ended reports how a job ended. A failure leaves the last result on screen.
func (w *Window) ended(err error) {
	switch {
	case err == nil:
		w.status.SetMessage(w.resting)
	case errors.Is(err, context.Canceled):
		w.status.SetMessage("Cancelled.")
		go debug.FreeOSMemory() // what was given up may have been huge
	default:
		w.status.SetMessage(w.resting)
		w.fail(err)
	}
}

func (w *Window) applyTheme() {
	w.app.Settings().SetTheme(views.Theme{Variant: w.preferences.theme(), Large: w.workspace.presenting && w.page == w.workspace.page})
}

func (w *Window) quit() {
	w.workspace.discard(func() {
		if !w.workspace.presenting {
			w.preferences.setSize(w.Canvas().Size())
		}
		w.task.Drop()
		if !w.writer.Busy() {
			w.Close()
			return
		}
		w.writer.Queue(func(context.Context, progress.Func) (func(), error) { return w.Close, nil })
	})
}
