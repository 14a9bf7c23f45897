package window

import (
	"context"
	"fmt"
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute/burst"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// experiment is the page of the burst of torsion: the groups of one run, and beside them where all the runs have torsion.
type experiment struct {
	w    *Window
	page *page
	runs []burst.Run
	one  plotting.BurstOrders

	form           *views.BurstForm
	list           *widget.Select
	ranges, orders *views.Plot
}

// openBurst shows the page, whose runs last as long as the window.
func (w *Window) openBurst() {
	if w.experiment == nil {
		w.experiment = newExperiment(w)
	}
	w.show(w.experiment.page)
	w.say("Y(n, m) is n vertices, all their edges and m random triangles. H₁ has huge torsion for a moment, " +
		"when the mean number of triangles on an edge nears c₂* ≈ 2.75.")
	if w.experiment.runs == nil {
		w.experiment.run()
	}
}

func newExperiment(w *Window) *experiment {
	e := &experiment{w: w, form: views.NewBurstForm(), ranges: views.NewPlot(w.dispatch), orders: views.NewPlot(w.dispatch)}
	e.form.OnRun = w.guarded(e.run)
	e.list = widget.NewSelect(nil, func(string) { w.guard(e.showChosen) })
	e.orders.OnViewport = func(v plotting.Viewport) {
		e.one.Viewport = v
		e.orders.SetFigure(e.one)
	}
	bar := toolbar([]fyne.CanvasObject{w.tool("Back", theme.NavigateBackIcon(), w.back), widget.NewSeparator(), e.form},
		w.tool("Export groups", theme.DocumentSaveIcon(), e.saveGroups), w.tool("Export", theme.DownloadIcon(), w.export))
	one := container.NewBorder(nil, container.NewBorder(nil, nil, widget.NewLabel("One run"), nil, e.list), nil, nil, e.orders)
	split := container.NewHSplit(container.NewPadded(one), e.ranges)
	split.Offset = 0.6
	e.page = &page{content: container.NewBorder(bar, nil, nil, nil, split), export: e.export}
	return e
}

func (e *experiment) showChosen() {
	e.one = plotting.BurstOrders{Run: e.runs[e.list.SelectedIndex()]}
	e.orders.SetFigure(e.one)
}

// run keeps the runs that finished, after a cancel too.
func (e *experiment) run() {
	plan, err := e.form.Read()
	if err != nil {
		e.w.fail(err)
		return
	}
	plan.Threads, plan.Memory = e.w.defaults.Threads, e.w.defaults.Memory
	e.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		runs, err := burst.Experiment(ctx, plan, report)
		return func() { e.setRuns(runs) }, err
	})
}

// setRuns starts at the run with the largest group.
func (e *experiment) setRuns(runs []burst.Run) {
	if len(runs) == 0 {
		return
	}
	e.runs, e.list.Options = runs, nil
	best, largest := 0, 0.0
	for i, r := range runs {
		name := fmt.Sprintf("n = %d, seed %d", r.Vertices, r.Seed)
		if len(r.Spells) == 0 {
			name += ": no torsion"
		}
		e.list.Options = append(e.list.Options, name)
		for _, s := range r.Spells {
			if order := burst.LogOrder(s.Torsion); order > largest {
				best, largest = i, order
			}
		}
	}
	e.ranges.SetFigure(plotting.BurstRanges{Runs: runs})
	e.list.SetSelectedIndex(best)
}

func (e *experiment) export() {
	if runs, one := e.runs, e.one; runs != nil {
		e.w.exportFigures("burst", "", []views.Exportable{
			{Name: "Groups of one run", Figure: func(title string, _ bool) plotting.Figure {
				one.Title = title
				return one
			}},
			{Name: "Ranges of all runs", Figure: func(title string, _ bool) plotting.Figure { return plotting.BurstRanges{Title: title, Runs: runs} }},
		})
	}
}

func (e *experiment) saveGroups() {
	if runs := e.runs; runs != nil {
		e.w.saveAs("Export the groups", "burst", "csv", output{write: func(w io.Writer) error { return burst.WriteCSV(w, runs) }})
	}
}
