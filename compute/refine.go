package compute

import (
	"context"
	"errors"
	"math"
	"time"

	"torsionscope/compute/dataset"
	"torsionscope/compute/progress"
)

// Refinement analyses ever larger subsamples of a data set, and at last all of it, sizing each by the time that the
// ones before took. It is not safe for concurrent use.
type Refinement struct {
	data     *dataset.Data
	settings Settings
	prepared *Preparation
	rounds   []round
	done     bool
}

// round is an analysis of so many points, and the time that it took.
type round struct{ points, seconds float64 }

const (
	firstPoints = 100
	// firstSeconds is the time aimed at for the first analysis that is shown, and growth the factor for each later one.
	firstSeconds, growth = 0.5, 3
	// leastGain is the least ratio of sizes that is worth a round.
	leastGain = 1.15
)

// NewRefinement starts a refinement. The Subsample of s is ignored.
func NewRefinement(data *dataset.Data, s Settings) *Refinement {
	s.Subsample = 0
	return &Refinement{data: data, settings: s}
}

// Done reports whether the last analysis was of all the points.
func (r *Refinement) Done() bool { return r.done }

// Next returns an analysis of more points than the last, with that Subsample in its settings, or 0 for all.
// The first should take about a second, once the data is prepared. Next returns nil if the refinement is Done, or if no
// later analysis ends within about the limit. After an error or a cancel it may be called again.
func (r *Refinement) Next(ctx context.Context, limit time.Duration, report progress.Func) (a *Analysis, err error) {
	if r.done {
		return nil, nil
	}
	if r.prepared == nil {
		if r.prepared, err = prepare(ctx, r.data, r.settings, false, report); err != nil {
			return nil, err
		}
	}
	if subsampleSetting.Applies(r.settings, r.data) != nil {
		return r.analyse(ctx, math.Inf(1), report)
	}
	if len(r.rounds) == 0 {
		return r.first(ctx, report)
	}
	last := r.rounds[len(r.rounds)-1]
	seconds := max(growth*last.seconds, firstSeconds)
	if (1+growth)*seconds > limit.Seconds() {
		seconds = 0.7 * max(limit.Seconds(), 0) // the last round that fits
	}
	points := r.pointsIn(seconds)
	if points < min(leastGain*last.points, r.all()) {
		return nil, nil
	}
	timed, cancel := context.WithTimeout(ctx, max(limit, limit+limit/4))
	defer cancel()
	if a, err = r.analyse(timed, points, report); errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		return nil, nil
	}
	return a, err
}

// first analyses small subsamples, unseen, until one takes long enough to be worth showing.
func (r *Refinement) first(ctx context.Context, report progress.Func) (*Analysis, error) {
	for points := firstPoints / max(float64(r.settings.Degree-1), 1); ; points = r.pointsIn(firstSeconds) {
		a, err := r.analyse(ctx, points, report)
		if err != nil {
			r.rounds = nil
			return nil, err
		}
		if r.done || r.pointsIn(firstSeconds) < min(1.4*points, r.all()) {
			return a, nil
		}
	}
}

func (r *Refinement) all() float64 { return float64(r.prepared.Steps[len(r.prepared.Steps)-1].Left) }

// pointsIn extrapolates the last rounds to the number of points that takes so long, or a little longer if that is all of them.
func (r *Refinement) pointsIn(seconds float64) float64 {
	last := r.rounds[len(r.rounds)-1]
	// Small rounds are mostly overhead, and so understate the exponent.
	exponent := float64(r.settings.Degree + 1)
	if n := len(r.rounds); n > 1 && r.rounds[n-2].seconds > 0.05 {
		measured := math.Log(last.seconds/r.rounds[n-2].seconds) / math.Log(last.points/r.rounds[n-2].points)
		exponent = min(max(measured+0.2, exponent/2, 1), exponent+2)
	}
	points := last.points * min(math.Pow(seconds/last.seconds, 1/exponent), 1+6/exponent)
	if points*1.1 >= r.all() {
		return r.all()
	}
	return roundedDown(points)
}

func (r *Refinement) analyse(ctx context.Context, points float64, report progress.Func) (*Analysis, error) {
	size := 0
	if points < r.all() {
		size = max(int(points), 1)
	}
	start := time.Now()
	a, err := r.prepared.analyse(ctx, size, report, tuning{})
	if err == nil {
		r.rounds, r.done = append(r.rounds, round{max(points, 1), max(time.Since(start).Seconds(), 1e-4)}), size == 0
	}
	return a, err
}
