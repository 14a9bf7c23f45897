package several

import (
	"context"
	"os"
	"slices"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
)

// proceed starts the first thing that is not done: reading the files for their shapes, analysing those that are not in
// doubt, or measuring their distances. It also asks the next question. Each job calls it again when it ends.
func (f *Files) proceed() {
	switch due := f.due(); {
	case slices.ContainsFunc(f.files, func(x *file) bool { return !x.read }):
		f.read()
	case len(due) > 0:
		f.askNext()
		f.analyse(due)
	default:
		f.askNext()
		f.measure()
	}
	f.draw()
}

// due lists the files that can be analysed, and have not been.
func (f *Files) due() []*file {
	return slices.DeleteFunc(slices.Clone(f.files), func(x *file) bool { return x.result != nil || f.inDoubt(x) })
}

// read finds the files that are in doubt. An error is left for the analysis to meet, and so is a pipe, which is read only once.
func (f *Files) read() {
	var origins []state.Origin
	for _, x := range f.files {
		origins = append(origins, state.Origin{Request: x.request, Listed: new(x.request)})
	}
	f.s.Shell.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		var found choices
		shapes := make([]string, len(origins))
		for i, o := range origins {
			report.Report("reading "+diagram.Count(len(origins))+" files", float64(i)/float64(len(origins)))
			if info, err := os.Stat(o.Path); err != nil || !safefile.IsFile(info) {
				continue
			}
			src, err := o.Open(ctx, nil)
			if ctx.Err() != nil {
				return f.draw, ctx.Err()
			}
			if d := state.DoubtOf(o, src, err); d != nil {
				if shapes[i] = shapeOf(d); found.questionOf(shapes[i]) == nil {
					found.questions = append(found.questions, &question{shape: shapes[i], doubt: d})
				}
			}
		}
		return func() {
			for i, x := range f.files {
				x.read, x.shape = true, shapes[i]
			}
			f.questions = found.questions
			f.proceed()
		}, nil
	})
}

// askNext asks the first question that has not been asked, unless the user is busy with something else.
func (f *Files) askNext() {
	w := f.s.Shell
	if i := slices.IndexFunc(f.questions, func(q *question) bool { return !q.asked }); i >= 0 && f.options == nil && w.Page == f.Page && w.Canvas().Overlays().Top() == nil {
		f.ask(f.questions[i])
	}
}

func (f *Files) ask(q *question) {
	name := q.doubt.Origin.Label()
	if others := len(slices.DeleteFunc(slices.Clone(f.files), func(x *file) bool { return x.shape != q.shape })) - 1; others > 0 {
		name += " and " + diagram.Count(others) + " more like it"
	}
	q.asked = true
	f.s.Opener.Ask(q.doubt, name, func(answer []advice.Change) {
		q.answer, f.matrix = answer, nil
		f.proceed()
	})
}

// analyse fills in the rows of some files as their results come. A large file gets a subsample or a threshold.
func (f *Files) analyse(due []*file) {
	w := f.s.Shell
	inputs, asked := make([]batch.File, len(due)), make([]compute.Settings, len(due))
	for i, x := range due {
		o, err := f.origin(x)
		if err != nil {
			w.Fail(err)
			return
		}
		inputs[i] = batch.File{Request: o.Request, Adjust: func(src *source.Source, share compute.Settings) compute.Settings {
			in := state.NewInput(src, o)
			asked[i] = *in.Settings
			settings := asked[i]
			if !in.Sized {
				settings = compute.Propose(in.Data, settings)
			}
			settings.Threads, settings.Memory = share.Threads, share.Memory
			return settings
		}}
	}
	w.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		err := batch.Analyse(ctx, inputs, func(i int, r batch.Result) {
			made := newResult(r, asked[i])
			w.Dispatch(func() {
				if ctx.Err() == nil { // otherwise the choices may have changed
					due[i].result = made
					f.drawRows()
				}
			})
		}, report)
		if err != nil {
			return f.draw, err
		}
		return func() {
			f.draw() // while the status line is free
			f.proceed()
		}, nil
	})
}
