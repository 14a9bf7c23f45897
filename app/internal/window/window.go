// Package window is the program's window. It holds the menus, the keys and the start screen, and puts together:
//
//   - shell: the frame, with its status line, dialogs and preferences;
//   - state: all that is known and chosen of the open input, with no widget;
//   - workspace: the parts that change the state, by opening, adjusting, analysing and so on;
//   - panels: the widgets that draw the state and report gestures;
//   - several: the page that lists several files, with their distances;
//   - tools: the pages that compare two diagrams and run the burst of torsion.
//
// Everything here runs on the UI thread, except the inside of a job.Work.
package window

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/job"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/panels"
	"torsionscope/app/internal/window/several"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/state"
	"torsionscope/app/internal/window/tools"
	"torsionscope/app/internal/window/workspace"
	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// Window is the shell with its pages: the start screen, the workspace and the tools.
type Window struct {
	*shell.Shell
	workspace *workspace.Workspace
	panels    *panels.Panels
	files     *several.Files // nil until several are opened
	// listing says that the list was in front more lately than the workspace.
	listing    bool
	experiment *tools.Experiment // nil until it is first shown

	typing typing

	start      *shell.Page
	recent     *views.Start
	resume     *widget.Button // on the start screen
	pictures   job.Runner     // of the gallery
	blankCards []*views.Card  // the last cards of the gallery, which have no picture yet
}

// New builds the window at its start screen.
func New(a fyne.App, dispatch views.Dispatch, resources compute.Settings) *Window {
	w := &Window{Shell: shell.New(a, dispatch, resources)}
	w.workspace = workspace.New(w.Shell)
	w.panels = panels.New(w.workspace, panels.Commands{
		Home: w.goHome, Present: w.togglePresenting,
		AllFiles: func() { w.files.Show() }, ApplyToAll: func() { w.files.Adopt(w.workspace.Input) },
	})
	w.workspace.Opener.OnSeveral = w.openSeveral
	w.workspace.Attach(w.panels, w.panels.Root, w.panels.Toolbar.Bar)
	w.OnPage, w.OnBack, w.Status.OnCancel = w.followPage, w.back, w.Guarded(w.cancel)
	w.pictures.Dispatch = w.Dispatch
	w.start = w.newStart()
	w.installMenu()
	w.goHome()
	w.workspace.Sketcher.MentionLost()
	w.installKeys()
	w.SetOnDropped(func(_ fyne.Position, items []fyne.URI) {
		var paths []string
		for _, item := range items {
			paths = append(paths, item.Path())
		}
		w.Guard(func() { w.workspace.Opener.OpenPaths(paths) })
	})
	w.SetCloseIntercept(w.Guarded(w.quit))
	w.SetMaster()
	w.Resize(w.Preferences.Size())
	w.CenterOnScreen()
	return w
}

// OpenArguments opens the stream of a request, or else the files and folders that the command line names, if any.
func (w *Window) OpenArguments(r source.Request, paths []string) {
	if r.Stream != nil {
		w.workspace.Opener.OpenOrigin(state.Origin{Request: r})
	} else {
		w.workspace.Opener.OpenAll(r, paths)
	}
}

// openSeveral lists the files that some paths stand for. If that is one, it opens as any other.
func (w *Window) openSeveral(r source.Request, paths []string) {
	paths, err := batch.Expand(paths)
	switch {
	case len(paths) == 1:
		w.workspace.Opener.OpenAll(r, paths)
	case len(paths) > 1:
		w.files = several.New(w.workspace, r, paths, w.goHome)
		w.files.Show()
	}
	if err != nil {
		w.Fail(err)
	}
}

// followPage has everything follow when another page is in front.
func (w *Window) followPage() {
	w.panels.StopPlaying()
	w.typing = typing{}
	w.listing = w.files != nil && w.Page == w.files.Page || w.listing && w.Page != w.workspace.Page
	if w.workspace.Presenting {
		w.applyTheme()
	}
	w.drawCards()
	w.workspace.Update(func() {})
}

func (w *Window) goHome() {
	w.recent.SetRecent(w.Preferences.Recent())
	views.SetVisible(w.resume, w.workspace.Input != nil || w.listing)
	w.resume.SetText(map[bool]string{false: "Back to the diagram", true: "Back to the files"}[w.listing])
	w.ShowPage(w.start)
}

func (w *Window) cancel() {
	w.Task.Cancel()
	w.Writer.Cancel()
	w.workspace.Deriver.CancelAwaited()
}

// back returns to the open document or list, or to the start screen if there is none.
func (w *Window) back() {
	w.Task.Drop()
	switch {
	case w.listing:
		w.files.Show()
	case w.workspace.Input == nil:
		w.goHome()
	default:
		w.ShowPage(w.workspace.Page)
	}
}

func (w *Window) applyTheme() {
	w.App.Settings().SetTheme(views.Theme{Variant: w.Preferences.Theme(), Large: w.workspace.Presenting && w.Page == w.workspace.Page})
}

func (w *Window) quit() {
	w.workspace.Sketcher.Discard(func() {
		if !w.workspace.Presenting {
			w.Preferences.SetSize(w.Canvas().Size())
		}
		w.workspace.Rememberer.Write()
		w.Task.Drop()
		if !w.Writer.Busy() {
			w.Close()
			return
		}
		w.Writer.Queue(func(context.Context, progress.Func) (func(), error) { return w.Close, nil })
	})
}
