// Package workspace changes the state. Each of its parts has one job: to open an input, adjust its settings, analyse
// it, refine it, sketch it, lecture on it, export it or remember it. Each change ends with the state being drawn on a Screen.
package workspace

import (
	"fyne.io/fyne/v2"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/shell"
)

// Workspace is the page on which an input is analysed: a state, and the parts that change it.
type Workspace struct {
	*store
	Opener     *Opener
	Adjuster   *Adjuster
	Analyser   *Analyser
	Refiner    *Refiner
	Sketcher   *Sketcher
	Lecturer   *Lecturer
	Exporter   *Exporter
	Rememberer *Rememberer

	// progressing says that the status line shows the progress of a job of the deriver.
	progressing bool
}

// New returns one with no input. It needs a screen before its first update.
func New(w *shell.Shell) *Workspace {
	shared := &store{Shell: w}
	s := &Workspace{store: shared, Exporter: &Exporter{store: shared}, Refiner: newRefiner(shared)}
	s.Analyser = &Analyser{store: shared, refiner: s.Refiner}
	s.Sketcher = &Sketcher{shared, s.Analyser, s.Exporter}
	s.Rememberer = &Rememberer{store: shared, pause: job.Runner{Dispatch: w.Dispatch}}
	s.Opener = &Opener{store: shared, analyser: s.Analyser, sketcher: s.Sketcher, rememberer: s.Rememberer}
	s.Adjuster = &Adjuster{shared, s.Opener, s.Analyser, s.Sketcher}
	s.Lecturer = &Lecturer{shared, s.Opener}
	s.Refiner.analyser, s.Analyser.onRefusal, s.afterChange = s.Analyser, s.Adjuster.complain, s.follow

	w.Task.Dispatch, w.Writer.Dispatch = s.dispatch, s.dispatch
	for _, r := range s.Deriver.Runners() {
		*r = job.Runner{Dispatch: s.dispatch, OnEnd: func(err error) {
			if err != nil {
				w.Ended(err)
			}
		}}
	}
	s.Deriver.Generator.OnProgress, s.Deriver.Picture.OnProgress = s.showProgress, s.showProgress
	return s
}

// Attach gives the workspace what draws it.
func (s *Workspace) Attach(screen Screen, content fyne.CanvasObject, bar *shell.SettingsBar) {
	s.screen, s.Page = screen, &shell.Page{Content: content, Export: s.AwaitsResult(s.Exporter.exportFigure), ExportNumbers: s.Exporter.exportNumbers}
	s.Page.Settings = &shell.Settings{Bar: bar, Undo: s.Adjuster.Undo, Redo: s.Adjuster.Redo, UseDefaults: s.Adjuster.UseDefaults}
}

// follow brings the jobs and the screen up to date with the state.
func (s *Workspace) follow() {
	s.Lecturer.followLecture()
	s.Deriver.Follow(&s.State)
	s.Refiner.refine()
	s.KeepView()
	s.Rememberer.follow()
	s.screen.Draw(&s.State)
	if s.progressing && s.Deriver.Awaited() == nil {
		s.progressing = false
		s.Shell.Say(s.Shell.Resting)
	}
	s.followWaiting()
}

// showProgress leaves the status line to the window's own jobs while they run.
func (s *Workspace) showProgress(phase string, done float64) {
	if s.Deriver.Awaited() != nil && !s.Shell.Task.Busy() && !s.Shell.Writer.Busy() {
		s.progressing = true
		s.Shell.Status.SetProgress(phase, done)
	}
}
