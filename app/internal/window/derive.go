package window

import (
	"context"
	"fmt"
	"slices"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/explain"
	"torsionscope/app/internal/job"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
)

// derived is the part of the state that follows from the rest, too slowly for the UI thread.
// Each value lags until its job has caught up.
type derived struct {
	bars
	sorted   sortedBars
	readout  [][]string
	picture  display.DataPicture
	cycle    foundCycle
	prepared prepared

	generators generators
	generator  foundGenerator
}

// bars is what follows from the degrees, the noise bands and the hidden fields.
type bars struct {
	of      barsKey
	sheet   *plotting.Sheet
	sheets  *plotting.Sheets // nil unless several degrees are chosen
	changes []float64        // the scales to step through
}

func prepareBars(a *compute.Analysis, view display.State) bars {
	sheet := view.Sheet(a)
	return bars{keyOfBars(view), sheet, view.Sheets(a, sheet), a.Diagram.Changes(view.Noise)}
}

type sortedBars struct {
	tableKey
	indexes []int
}

// foundCycle is the outcome of a search for a cycle. It is zero during the search.
type foundCycle struct {
	found *compute.Cycle
	err   error
}

// A key holds all that its job depends on, but for the result: a new result drops every job.
type (
	barsKey struct {
		degree                 int
		degrees, noise, hidden string
	}
	tableKey struct {
		of    *plotting.Sheet
		order plotting.Order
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

// deriver keeps the derived state up to date, with a job for each part.
type deriver struct {
	bars        job.Keyed[barsKey]
	table       job.Keyed[tableKey]
	readout     job.Keyed[readoutKey]
	picture     job.Keyed[pictureKey]
	cycle       job.Keyed[cycleKey]
	generator   job.Keyed[generatorKey]
	preparation job.Keyed[preparationKey] // of the input, not of the result

	seeksLoops bool // the last picture that was asked for needs the generators of H₁
}

func (d *deriver) runners() []*job.Runner {
	return []*job.Runner{&d.bars.Runner, &d.table.Runner, &d.readout.Runner, &d.picture.Runner, &d.cycle.Runner, &d.generator.Runner, &d.preparation.Runner}
}

// awaited lists the running jobs that show their progress and can be cancelled.
func (d *deriver) awaited() (runners []*job.Runner) {
	if d.generator.Busy() {
		runners = append(runners, &d.generator.Runner)
	}
	if d.picture.Busy() && d.seeksLoops {
		runners = append(runners, &d.picture.Runner)
	}
	return runners
}

// restart forgets all that was begun for an earlier result. The new one brings its bars with it.
func (d *deriver) restart(s *state) {
	d.bars.Drop()
	d.table.Drop()
	d.readout.Drop()
	d.picture.Drop()
	d.cycle.Drop()
	d.generator.Drop()
	d.bars.Changed(s.bars.of)
}

// follow starts the jobs whose keys have changed.
func (d *deriver) follow(s *state) {
	d.followPreparation(s)
	if s.result != nil {
		d.followBars(s)
		d.followTable(s)
		d.followReadout(s)
		d.followGenerator(s)
		d.followPicture(s)
		d.followCycle(s)
	}
}

func keyOfBars(v display.State) barsKey {
	return barsKey{v.Degree, fmt.Sprint(v.Degrees), fmt.Sprint(v.Noise), fmt.Sprint(v.Hidden)}
}

func (d *deriver) followBars(s *state) {
	a, view := s.result.doc.Analysis, s.view
	if !d.bars.Changed(keyOfBars(view)) {
		return
	}
	d.bars.Queue(func(context.Context, progress.Func) (func(), error) {
		prepared := prepareBars(a, view)
		return func() { s.bars = prepared }, nil
	})
}

func (d *deriver) followTable(s *state) {
	key := tableKey{s.sheet, s.view.Order}
	if s.view.View != tableView || !d.table.Changed(key) {
		return
	}
	d.table.Start(func(context.Context, progress.Func) (func(), error) {
		indexes := key.of.Sorted(key.order)
		return func() { s.sorted = sortedBars{key, indexes} }, nil
	})
}

func (d *deriver) followReadout(s *state) {
	dg, t := s.diagram(), s.view.Scale
	if !d.readout.Changed(readoutKey{s.sheet, t}) {
		return
	}
	classes := slices.DeleteFunc(slices.Clone(s.result.classes), func(c diagram.Class) bool { return !s.view.Shows(c) })
	d.readout.Queue(func(context.Context, progress.Func) (func(), error) {
		rows, err := explain.Homology(dg, classes, t)
		return func() { s.readout = rows }, err
	})
}

func (d *deriver) followPicture(s *state) {
	view, earlier := display.DataView{Analysis: s.result.doc.Analysis, Scale: s.view.Scale, Axes: s.axes, Colour: s.colour}, s.picture
	view.CutOpen, view.Cycles = s.cutOpen, s.result.cycles
	if s.shown.example != nil {
		view.Place = s.shown.example.Place
	}
	key := pictureKey{scale: view.Scale, axes: fmt.Sprintf("%#v", view.Axes), colour: view.Colour, cutOpen: view.CutOpen}
	if s.previewing() {
		key.preview, key.densest = s.preparation(), s.densest()
	}
	if view.Analysis.Data == nil || !d.picture.Changed(key) {
		return
	}
	data, settings := s.input.Data, *s.input.settings
	if s.prepared.measured && (key.preview != nil || s.prepared.of == stepsKey{view.Analysis.Data, display.Steps(view.Analysis.Settings)}) {
		view.Preparation = s.prepared.Preparation
	}
	run := d.picture.Queue
	if d.seeksLoops && !view.NeedsLoops() {
		run = d.picture.Start // what was switched off is not waited for
	}
	d.seeksLoops = view.NeedsLoops()
	run(func(ctx context.Context, report progress.Func) (func(), error) {
		if key.preview != nil {
			view.Analysis = previewOf(data, settings, key.preview, key.densest)
		}
		picture, err := view.Assemble(ctx, earlier, report)
		if err != nil {
			return func() { s.axes, s.colour, s.cutOpen = nil, "", false }, err
		}
		return func() { s.picture = picture }, nil
	})
}

// followCycle finds a cycle of the selected bar. It then moves the scale to the birth, unless the bar is alive already.
func (d *deriver) followCycle(s *state) {
	fields := s.cycleFields()
	if len(fields) == 0 {
		d.cycle.Drop()
		s.cycle = foundCycle{}
		return
	}
	finder, k, bar, over := s.result.cycles, s.view.Degree, s.view.Selection.Bar, fields[0]
	if s.cycleField != nil {
		over = *s.cycleField
	}
	if !d.cycle.Changed(cycleKey{k, bar, over.String()}) {
		return
	}
	s.cycle = foundCycle{}
	d.cycle.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		c, err := finder.Of(ctx, k, bar, over, nil)
		if err != nil {
			return func() { s.cycle.err = err }, nil
		}
		return func() {
			s.cycle.found = &c
			if !c.Bar.Counts(s.view.Scale, s.view.Scale) {
				s.setScale(c.Bar.Birth)
			}
		}, nil
	})
}
