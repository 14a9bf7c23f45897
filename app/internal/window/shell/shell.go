// Package shell is the frame of the window: its pages, status line, dialogs, files and preferences.
// It knows nothing of what a page shows.
package shell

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
	"torsionscope/views"
)

// Shell is the one window of the program. It shows one page at a time, above a status line.
type Shell struct {
	fyne.Window
	App         fyne.App
	Dispatch    views.Dispatch
	Preferences Preferences
	Defaults    compute.Settings // for new inputs; they carry the threads and the memory budget

	// Task is what the user waits for: reading, computing, comparing. Writes have a runner of their own,
	// so that starting a task never drops one.
	Task, Writer job.Runner
	Status       *views.Status
	Resting      string // the status when nothing runs

	pages, Foot *fyne.Container
	Page        *Page
	// OnPage is called when another page has been put in front, and OnBack when a page asks to be left.
	OnPage, OnBack func()
	LastFault      string
}

// New returns a window with no page.
func New(a fyne.App, dispatch views.Dispatch, resources compute.Settings) *Shell {
	w := &Shell{Window: a.NewWindow(identity.Name), App: a, Preferences: Preferences{a.Preferences()}}
	w.Dispatch = func(f func()) { dispatch(w.Guarded(f)) }
	w.Defaults = compute.DefaultSettings()
	w.Defaults.Threads, w.Defaults.Memory, w.Defaults.Collapse = resources.Threads, resources.Memory, resources.Collapse
	w.App.Settings().SetTheme(views.Theme{Variant: w.Preferences.Theme()}) // before any text is measured
	w.Status, w.pages = views.NewStatus(), container.NewStack()
	for _, r := range []*job.Runner{&w.Task, &w.Writer} {
		*r = job.Runner{Dispatch: w.Dispatch, OnProgress: w.Status.SetProgress, OnEnd: w.Ended}
	}
	w.Foot = container.NewVBox(widget.NewSeparator(), w.Status)
	w.SetContent(container.New(frame{}, container.NewBorder(nil, w.Foot, nil, nil, w.pages)))
	return w
}

// ShowPage puts a page in front.
func (w *Shell) ShowPage(p *Page) {
	if p == w.Page {
		return
	}
	w.Canvas().Unfocus()
	w.Page, w.pages.Objects = p, []fyne.CanvasObject{p.Content}
	w.Say("")
	w.Status.SetActions(nil)
	w.OnPage()
	w.Relayout()
}

// Page is something that fills the window.
type Page struct {
	Content fyne.CanvasObject
	// Export, if set, is what the Export command does here.
	Export func()
	// ExportNumbers, if set, is offered beside the figures. It writes what they are drawn from.
	ExportNumbers func()
	// Settings is nil for a page that has none.
	Settings *Settings
}

// Relayout brings the page up to date with the theme, which it misses while it is not shown.
// A container is laid out before its children learn their new sizes, so that takes two turns.
func (w *Shell) Relayout() {
	w.Content().Refresh()
	w.Content().Refresh()
}

// Toolbar lays out a row with some things at its left and others at its right.
func Toolbar(left []fyne.CanvasObject, right ...fyne.CanvasObject) fyne.CanvasObject {
	row := container.NewBorder(nil, nil, nil, container.NewHBox(right...), container.NewHScroll(container.NewHBox(left...)))
	return container.New(layout.NewCustomPaddedVBoxLayout(3), row, widget.NewSeparator())
}

// Tool returns a button for a toolbar.
func (w *Shell) Tool(text string, icon fyne.Resource, action func()) *widget.Button {
	return &widget.Button{Text: text, Icon: icon, Importance: widget.LowImportance, OnTapped: w.Guarded(action)}
}

// Say sets the status line, once the task has no more need of it.
func (w *Shell) Say(text string) {
	w.Resting = text
	if !w.Task.Busy() {
		w.Status.SetMessage(text)
	}
}

// Ended reports how a job ended. A failure leaves the last result on screen.
func (w *Shell) Ended(err error) {
	switch {
	case err == nil:
		w.Status.SetMessage(w.Resting)
	case errors.Is(err, context.Canceled):
		w.Status.SetMessage("Cancelled.")
		go debug.FreeOSMemory() // what was given up may have been huge
	default:
		w.Status.SetMessage(w.Resting)
		w.Fail(err)
	}
}

// Export exports what the page in front shows.
func (w *Shell) Export() {
	if w.Page.Export == nil {
		w.Status.SetMessage("Open a file or an example first.")
		return
	}
	w.Page.Export()
}
