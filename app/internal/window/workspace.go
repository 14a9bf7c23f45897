package window

import (
	"context"
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/job"
	"torsionscope/app/internal/sketch"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// workspace is the page on which an input is analysed: the controls above the desk.
type workspace struct {
	w        *Window
	page     *page
	bar      fyne.CanvasObject
	controls *views.Controls
	shape    *views.ShapeForm
	reading  *widget.Button
	resume   *widget.Button // on the start screen
	desk     *desk

	// subject is what the controls apply to. After a cancel or a failure the desk still shows an earlier one.
	subject, shown *subject
	previous       *archive.Document
	note           string // about what is shown
}

// subject is an opened input, with where it came from: at most one of origin, example and sketch.
type subject struct {
	*source.Source
	settings compute.Settings // the last that were tried
	sized    bool             // by the user, so that no subsample or threshold is proposed
	origin   *origin
	example  *gallery.Example
	sketch   *sketch.Sketch
}

func newWorkspace(w *Window) *workspace {
	s := &workspace{w: w, controls: views.NewControls(), shape: views.NewShapeForm()}
	s.desk = newDesk(w.dispatch, s.shape, w.ended)
	s.desk.onSaveCycle = s.saveCycle
	s.controls.OnCompute, s.shape.OnGenerate = s.recompute, s.regenerate
	s.reading = tool("Columns", theme.ListIcon(), s.reread)
	s.connectPad()
	s.bar = toolbar(
		[]fyne.CanvasObject{
			tool("", theme.HomeIcon(), func() { w.show(w.start) }), tool("Open", theme.FolderOpenIcon(), w.chooseInput), widget.NewSeparator(), s.controls,
		},
		s.reading, tool("Export", theme.DownloadIcon(), w.export), tool("Present", theme.ViewFullScreenIcon(), w.togglePresenting))
	s.page = &page{content: container.NewBorder(s.bar, nil, nil, nil, s.desk.content), export: s.needsDocument(s.exportFigure)}
	return s
}

func (s *workspace) needsDocument(action func()) func() {
	return func() {
		if s.desk.doc == nil {
			s.w.status.SetMessage("There is no diagram yet.")
			return
		}
		action()
	}
}

// adopt turns the controls to an input that has been opened.
func (s *workspace) adopt(sub *subject) {
	s.subject = sub
	s.controls.Set(sub.settings, sub.Data)
	views.SetVisible(s.reading, sub.origin != nil && sub.Reading != nil)
	s.resume.Show()
	s.w.show(s.page)
	s.page.content.Refresh()
}

// open adopts an input and analyses it.
func (s *workspace) open(load func(context.Context, progress.Func) (*subject, error)) {
	s.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		sub, err := load(ctx, report)
		if misread := (*readError)(nil); errors.As(err, &misread) && ctx.Err() == nil {
			return func() { s.preview(misread.origin) }, nil
		} else if err != nil {
			return nil, err
		}
		return func() {
			s.adopt(sub)
			s.computeWith(sub.settings)
		}, nil
	})
}

func (s *workspace) recompute() {
	sub := s.subject
	if sub == nil {
		return
	}
	settings, err := s.controls.Read(sub.settings)
	if err != nil {
		s.w.fail(err)
		return
	}
	s.w.Canvas().Unfocus()
	if settings.Subsample != sub.settings.Subsample || sub.Data != nil && sub.Data.Graph != nil && settings.Threshold != sub.settings.Threshold {
		sub.sized = true
	}
	s.computeWith(settings)
}

// computeWith analyses the subject. Until the user sets a size, it first proposes one that suits the other settings.
func (s *workspace) computeWith(asked compute.Settings) {
	sub := s.subject
	start := func(settings compute.Settings, remark string) {
		sub.settings = settings
		if s.controls.Set(settings, sub.Data); sub.sketch != nil {
			s.sketched()
		} else {
			s.w.task.Start(s.analysis(sub, remark))
		}
	}
	if sub.sized {
		start(asked, "")
		return
	}
	asked.Subsample = 0
	s.w.task.Start(func(context.Context, progress.Func) (func(), error) {
		settings, remark := compute.Propose(sub.Data, asked), ""
		if settings.Subsample > 0 {
			remark = "This is large, so a subsample was chosen. "
		} else if settings.Threshold != asked.Threshold {
			remark = fmt.Sprintf("This is large, so the threshold %v was chosen. ", settings.Threshold)
		}
		return func() { start(settings, remark) }, nil
	})
}

// analysis returns the job that analyses a subject as it is now, and shows the result after a remark.
func (s *workspace) analysis(sub *subject, remark string) job.Work {
	src, settings := *sub.Source, sub.settings
	old := s.desk.doc
	again := sub == s.shown && old != nil
	if again && old.Analysis.Data == src.Data && src.Data != nil {
		src.Saved = &archive.Document{Analysis: old.Analysis} // so that other primes cost nothing
	}
	view := s.desk.carriedView(sub, again, settings)
	return func(ctx context.Context, report progress.Func) (func(), error) {
		doc, err := src.Analyse(ctx, settings, report)
		if refusal := (*compute.TooLargeError)(nil); errors.As(err, &refusal) {
			return func() { s.offerRemedies(refusal) }, nil
		} else if err != nil {
			return func() { s.sayStale(sub) }, err
		}
		if again || sub.Saved == nil {
			doc.View = view
		}
		prepared := prepare(doc)
		return func() { s.display(sub, prepared, remark) }, nil
	}
}

// sayStale tells the user when the controls and the diagram are of different inputs or settings.
func (s *workspace) sayStale(sub *subject) {
	text := sub.Name + " was not analysed. Change the settings and press Compute."
	if s.desk.doc != nil {
		text += " The last result is still shown."
	}
	s.w.say(text)
}

func (s *workspace) display(sub *subject, p *prepared, remark string) {
	if s.desk.doc != nil && (sub.sketch == nil || sub != s.shown) {
		s.previous = s.desk.doc
	}
	s.shown = sub
	s.desk.setDocument(p, sub)
	if s.note = p.doc.Reading; p.doc.Analysis.Sample != nil {
		s.note += "; " + source.SampleNote(p.doc.Analysis)
	}
	s.note = remark + views.Sentence(s.note)
	s.w.say(s.note)
	s.w.SetTitle(p.doc.Name + " – " + identity.Name)
}

func (s *workspace) offerRemedies(refusal *compute.TooLargeError) {
	s.sayStale(s.subject)
	choices, advice := []choice{{text: "Cancel"}}, "Lower the degree or the threshold."
	offer := func(text string, settings compute.Settings) {
		choices, advice = append(choices, choice{text: text, main: true, action: func() {
			s.subject.sized = true
			s.computeWith(settings)
		}}), "A smaller job should fit:"
	}
	lower, fewer := s.subject.settings, s.subject.settings
	if lower.Threshold = refusal.Threshold; refusal.Threshold > 0 {
		offer(fmt.Sprintf("Use the threshold %v", refusal.Threshold), lower)
	}
	if fewer.Subsample = refusal.Subsample; refusal.Subsample > 0 {
		offer(fmt.Sprintf("Subsample %d points", refusal.Subsample), fewer)
	}
	text := fmt.Sprintf("This needs more memory than the budget of %d MB. %s", refusal.Budget>>20, advice)
	s.w.ask("Too large", views.Paragraph(text), fyne.NewSize(560, 0), choices...)
}
