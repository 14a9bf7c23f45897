// Package burst runs the paper's experiment on the burst of torsion in the first homology of the Linial–Meshulam
// complex Y(n, m), with exact groups.
package burst

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
	"torsionscope/compute/shape"
)

// Critical is c₂*, the value of n·m/C(n,3) at which Y(n, m) gains a giant 2-cycle (Linial and Peled).
const Critical = 2.7538

// Plan is an experiment. For each number of Vertices it makes Runs complexes, with the seeds Seed, Seed+1, ….
type Plan struct {
	Vertices []int
	Runs     int
	Seed     uint64
	// Primes keeps only the ranges of m whose torsion one of these fields sees. The groups stay exact.
	Primes field.Choice
	// Threads is the number of runs at a time, or 0 for one on each core. Memory is as in compute.Settings.
	Threads int
	Memory  int64
}

// Run is the shape "linial-meshulam" on some Vertices with one Seed, followed until H₁ is zero.
type Run struct {
	Vertices int
	Seed     uint64
	// Primes is that of the plan.
	Primes field.Choice
	// Spells gives the torsion of H₁ for each range of m in which a chosen field sees some.
	Spells []diagram.Spell
	// Diagram is that of the run.
	Diagram *diagram.Diagram
}

// Offset returns n·m/C(n,3) − c₂*.
func Offset(n int, m float64) float64 { return 6*m/float64((n-1)*(n-2)) - Critical }

// Range returns the first and the last m at which H₁ has torsion, if it ever has.
func (r Run) Range() (first, last float64, torsion bool) {
	if len(r.Spells) == 0 {
		return 0, 0, false
	}
	return r.Spells[0].From, r.Spells[len(r.Spells)-1].To - 1, true
}

// Experiment carries out a plan. After a cancel or a failure it returns the runs that finished, with the error.
func Experiment(ctx context.Context, plan Plan, report progress.Func) ([]Run, error) {
	if len(plan.Vertices) == 0 || slices.Min(plan.Vertices) < 4 || slices.Max(plan.Vertices) > 400 {
		return nil, fmt.Errorf("the numbers of vertices must be from 4 to 400, not %v", plan.Vertices)
	}
	if plan.Runs < 1 || plan.Runs > 100_000 {
		return nil, fmt.Errorf("the number of runs must be from 1 to 100000, not %d", plan.Runs)
	}
	job := work.Start(ctx, plan.Threads, 0, report)
	defer job.Stop()
	runs := make([]Run, len(plan.Vertices)*plan.Runs)
	var finished atomic.Int64
	err := job.Each("", len(runs), 1, func(_, i, _ int) error {
		r := Run{Vertices: plan.Vertices[i/plan.Runs], Seed: plan.Seed + uint64(i%plan.Runs), Primes: plan.Primes}
		if err := job.Report(fmt.Sprintf("Random complexes on %d vertices", r.Vertices), int(finished.Load()), len(runs)); err != nil {
			return err
		}
		if err := r.follow(ctx, plan.Memory); err != nil {
			return err
		}
		runs[i] = r
		finished.Add(1)
		return nil
	})
	return slices.DeleteFunc(runs, func(r Run) bool { return r.Diagram == nil }), err
}

// follow adds triangles until H₁ is zero in every field, after which no torsion can come.
// That happens near n·m/C(n,3) = 2 ln n.
func (r *Run) follow(ctx context.Context, memory int64) error {
	n := r.Vertices
	all := n * (n - 1) * (n - 2) / 6
	settings := compute.DefaultSettings()
	settings.Primes, settings.Threads, settings.Memory = r.Primes, 1, memory
	for m := int((2*math.Log(float64(n)) + 6) * float64(all) / float64(n)); ; m *= 2 {
		data, err := shape.Generate(ctx, "linial-meshulam", shape.Parameters{Points: n, Seed: r.Seed, Simplices: min(m, all)}, nil)
		if err != nil {
			return err
		}
		a, err := compute.Analyse(ctx, data, settings, nil)
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(a.Diagram.Degrees[1].Bars, func(bar diagram.Bar) bool { return math.IsInf(bar.Death, 1) }) {
			r.Diagram = a.Diagram
			r.Spells = slices.DeleteFunc(a.Diagram.Spells(1), func(s diagram.Spell) bool { return len(r.Primes.Among(s.Torsion.Torsion)) == 0 })
			return nil
		}
	}
}
