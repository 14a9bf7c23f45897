package tools

import (
	"context"
	"fmt"
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/window/shell"
	"torsionscope/compute/burst"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

// Experiment is the page of the burst of torsion: the groups of one run, and beside them where all the runs have torsion.
type Experiment struct {
	w    *shell.Shell
	page *shell.Page
	runs []burst.Run
	one  plotting.BurstOrders

	form           *views.BurstForm
	list           *widget.Select
	ranges, orders *views.Plot
}

// NewExperiment returns the page, with no runs.
func NewExperiment(w *shell.Shell) *Experiment {
	e := &Experiment{w: w, form: views.NewBurstForm(), ranges: views.NewPlot(w.Dispatch), orders: views.NewPlot(w.Dispatch)}
	e.form.OnRun = w.Guarded(e.run)
	e.list = widget.NewSelect(nil, func(string) { w.Guard(e.showChosen) })
	e.orders.OnViewport = func(v plotting.Viewport) {
		e.one.Viewport = v
		e.orders.SetFigure(e.one)
	}
	bar := shell.Toolbar([]fyne.CanvasObject{w.Tool("Back", theme.NavigateBackIcon(), w.OnBack), widget.NewSeparator(), e.form},
		w.Tool("Export groups", theme.DocumentSaveIcon(), e.saveGroups), w.Tool("Export", theme.DownloadIcon(), w.Export))
	one := container.NewBorder(nil, container.NewBorder(nil, nil, widget.NewLabel("One run"), nil, e.list), nil, nil, e.orders)
	split := container.NewHSplit(container.NewPadded(one), e.ranges)
	split.Offset = 0.6
	e.page = &shell.Page{Content: container.NewBorder(bar, nil, nil, nil, split), Export: e.export}
	return e
}

func (e *Experiment) showChosen() {
	e.one = plotting.BurstOrders{Run: e.runs[e.list.SelectedIndex()]}
	e.orders.SetFigure(e.one)
}

// run keeps the runs that finished, after a cancel too.
func (e *Experiment) run() {
	plan, err := e.form.Read()
	if err != nil {
		e.w.Fail(err)
		return
	}
	plan.Threads, plan.Memory = e.w.Defaults.Threads, e.w.Defaults.Memory
	e.w.Task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		runs, err := burst.Experiment(ctx, plan, report)
		return func() { e.setRuns(runs) }, err
	})
}

// setRuns starts at the run with the largest group.
func (e *Experiment) setRuns(runs []burst.Run) {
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

func (e *Experiment) export() {
	if runs, one := e.runs, e.one; runs != nil {
		e.w.ExportFigures("burst", "", []views.Exportable{
			{Name: "Groups of one run", Figure: func(title string, _ bool) plotting.Figure {
				one.Title = title
				return one
			}},
			{Name: "Ranges of all runs", Figure: func(title string, _ bool) plotting.Figure { return plotting.BurstRanges{Title: title, Runs: runs} }},
		})
	}
}

func (e *Experiment) saveGroups() {
	if runs := e.runs; runs != nil {
		e.w.SaveAs("Export the groups", "burst", "csv", shell.Output{Write: func(w io.Writer) error { return burst.WriteCSV(w, runs) }})
	}
}

// Open shows the page, and the first time starts a run.
func (e *Experiment) Open() {
	e.w.ShowPage(e.page)
	e.w.Say("Y(n, m) is n vertices, all their edges and m random triangles. H₁ has huge torsion for a moment, " +
		"when the mean number of triangles on an edge nears c₂* ≈ 2.75.")
	if e.runs == nil {
		e.run()
	}
}
