package state

import (
	"context"
	"fmt"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/job"
	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// derived is the part of the state that follows from the rest, too slowly for the UI thread.
// Each value lags until its job has caught up.
type derived struct {
	bars
	Sorted   sortedBars
	Readout  [][]string
	Brief    string // why the Readout has more than lasts, if it has
	Picture  display.DataPicture
	Cycle    FoundCycle
	prepared prepared

	generators generators
	Generator  FoundGenerator

	Naming Naming
	// earlierName stands in for the name at a scale, until that is found for the next round of a refinement.
	earlierName struct {
		line  string
		scale float64
	}
}

// bars is what follows from the degrees, the noise bands and the hidden fields.
type bars struct {
	of      BarsKey
	Sheet   *plotting.Sheet
	Sheets  *plotting.Sheets // nil unless several degrees are chosen
	changes []float64        // the scales to step through
}

func prepareBars(a *compute.Analysis, view display.State) bars {
	a = underHeadline(a)
	sheet := view.Sheet(a)
	return bars{KeyOfBars(view), sheet, view.Sheets(a, sheet), a.Diagram.Changes(view.Noise)}
}

type sortedBars struct {
	TableKey
	Indexes []int
}

// FoundCycle is the outcome of a search for a cycle. It is zero during the search.
type FoundCycle struct {
	Found *compute.Cycle
	Err   error
}

// A key holds all that its job depends on, but for the result: a new result drops every job.
type (
	BarsKey struct {
		degree                 int
		degrees, noise, hidden string
	}
	TableKey struct {
		Of    *plotting.Sheet
		Order plotting.Order
	}
	readoutKey struct {
		of    *plotting.Sheet
		scale float64
	}
	pictureKey struct {
		scale        float64
		axes, colour string
		preview      *compute.Preparation
		densest      float64
		cutOpen      bool
	}
	cycleKey struct {
		degree, bar int
		field       string
	}
)

// Deriver keeps the derived state up to date, with a job for each part.
type Deriver struct {
	bars        job.Keyed[BarsKey]
	table       job.Keyed[TableKey]
	readout     job.Keyed[readoutKey]
	Picture     job.Keyed[pictureKey]
	cycle       job.Keyed[cycleKey]
	Generator   job.Keyed[GeneratorKey]
	Naming      job.Keyed[namingKey]
	preparation job.Keyed[preparationKey] // of the input, not of the result

	of         *Result // that the jobs are for
	seeksLoops bool    // the last picture that was asked for needs the generators of H₁
}

// Runners lists the runner of each derived part.
func (d *Deriver) Runners() []*job.Runner {
	return []*job.Runner{&d.bars.Runner, &d.table.Runner, &d.readout.Runner, &d.Picture.Runner, &d.cycle.Runner, &d.Generator.Runner, &d.Naming.Runner, &d.preparation.Runner}
}

// Awaited lists the running jobs that show their progress and can be cancelled.
func (d *Deriver) Awaited() (runners []*job.Runner) {
	if d.Generator.Busy() {
		runners = append(runners, &d.Generator.Runner)
	}
	if d.Picture.Busy() && d.seeksLoops {
		runners = append(runners, &d.Picture.Runner)
	}
	return runners
}

// restart forgets all that was begun for an earlier result. The new one brings its bars with it.
func (d *Deriver) restart(s *State) {
	d.of = s.Result
	d.bars.Drop()
	d.table.Drop()
	d.readout.Drop()
	d.Picture.Drop()
	d.cycle.Drop()
	d.Generator.Drop()
	d.Naming.Drop()
	d.bars.Changed(s.bars.of)
}

// Follow starts the jobs whose keys have changed.
func (d *Deriver) Follow(s *State) {
	if s.Result != d.of {
		d.restart(s)
	}
	d.followPreparation(s)
	if s.Result != nil {
		d.followBars(s)
		d.followTable(s)
		d.followReadout(s)
		d.followGenerator(s)
		d.followPicture(s)
		d.followCycle(s)
		d.followNaming(s)
	}
}

// KeyOfBars returns what the bars of a view depend on.
func KeyOfBars(v display.State) BarsKey {
	return BarsKey{v.Degree, fmt.Sprint(v.Degrees), fmt.Sprint(v.Noise), fmt.Sprint(v.Hidden)}
}

func (d *Deriver) followBars(s *State) {
	a, view := s.Result.Doc.Analysis, s.View
	if !d.bars.Changed(KeyOfBars(view)) {
		return
	}
	d.bars.Queue(func(context.Context, progress.Func) (func(), error) {
		prepared := prepareBars(a, view)
		return func() { s.bars = prepared }, nil
	})
}

func (d *Deriver) followTable(s *State) {
	key := TableKey{s.Sheet, s.View.Order}
	if s.View.View != TableView || !d.table.Changed(key) {
		return
	}
	d.table.Start(func(context.Context, progress.Func) (func(), error) {
		indexes := key.Of.Sorted(key.Order)
		return func() { s.Sorted = sortedBars{key, indexes} }, nil
	})
}

func (d *Deriver) followReadout(s *State) {
	dg, t := s.Diagram(), s.View.Scale
	if !d.readout.Changed(readoutKey{s.Sheet, t}) {
		return
	}
	classes := slices.DeleteFunc(slices.Clone(s.Result.Classes), func(c diagram.Class) bool { return !s.View.Shows(c) })
	k, noise := s.View.Degree, s.View.Noise[s.View.Degree]
	d.readout.Queue(func(context.Context, progress.Func) (func(), error) {
		rows, err := explain.Homology(dg, classes, t)
		brief := explain.Brief(dg, k, t, noise)
		return func() { s.Readout, s.Brief = rows, brief }, err
	})
}

func (d *Deriver) followPicture(s *State) {
	view, earlier := display.DataView{Analysis: s.Result.Doc.Analysis, Scale: s.View.Scale, Axes: s.Axes, Colour: s.Colour}, s.Picture
	view.CutOpen, view.Cycles = s.CutOpen, s.Result.Cycles
	view.PreferPolygon = earlier.Analysis == nil && !s.Lecturing()
	if s.Shown.Example != nil {
		view.Place = s.Shown.Example.Place
	}
	key := pictureKey{scale: view.Scale, axes: fmt.Sprintf("%#v", view.Axes), colour: view.Colour, cutOpen: view.CutOpen}
	if s.previewing() {
		key.preview, key.densest = s.Preparation(), s.densest()
	}
	if !view.Analysis.Data.Has(dataset.Vertices) || !d.Picture.Changed(key) {
		return
	}
	data, settings := s.Input.Data, *s.Input.Settings
	if s.prepared.measured && (key.preview != nil || s.prepared.of == stepsKey{view.Analysis.Data, display.Steps(view.Analysis.Settings)}) {
		view.Preparation = s.prepared.Preparation
	}
	run := d.Picture.Queue
	if d.seeksLoops && !view.NeedsLoops() {
		run = d.Picture.Start // what was switched off is not waited for
	}
	d.seeksLoops = view.NeedsLoops()
	run(func(ctx context.Context, report progress.Func) (func(), error) {
		if key.preview != nil {
			view.Analysis = previewOf(data, settings, key.preview, key.densest)
		}
		picture, err := view.Assemble(ctx, earlier, report)
		if err != nil {
			return func() { s.Axes, s.Colour, s.CutOpen = nil, "", false }, err
		}
		return func() { s.Picture, s.CutOpen = picture, s.CutOpen || picture.CutOpen && !view.CutOpen }, nil
	})
}

// followCycle finds a cycle of the selected bar. It then moves the scale to the birth, unless the bar is alive already.
func (d *Deriver) followCycle(s *State) {
	fields := s.CycleFields()
	if len(fields) == 0 {
		d.cycle.Drop()
		s.Cycle = FoundCycle{}
		return
	}
	finder, k, bar, over := s.Result.Cycles, s.View.Degree, s.View.Selection.Bar, fields[0]
	if s.CycleField != nil {
		over = *s.CycleField
	}
	if !d.cycle.Changed(cycleKey{k, bar, over.String()}) {
		return
	}
	s.Cycle = FoundCycle{}
	d.cycle.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		c, err := finder.Of(ctx, k, bar, over, nil)
		if err != nil {
			return func() { s.Cycle.Err = err }, nil
		}
		return func() {
			s.Cycle.Found = &c
			if !c.Bar.Counts(s.View.Scale, s.View.Scale) {
				s.SetScale(c.Bar.Birth)
			}
		}, nil
	})
}

// TableView is a figure when it is exported, but on screen a widget that scrolls and sorts.
var TableView = display.Named("table")

// CancelAwaited cancels the search for generators, a cut or angles, and reports whether there was one.
func (d *Deriver) CancelAwaited() bool {
	awaited := d.Awaited()
	for _, r := range awaited {
		r.Cancel()
	}
	return awaited != nil
}
