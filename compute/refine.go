package compute

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"time"

	"torsionscope/compute/dataset"
	"torsionscope/compute/progress"
)

// Refinement analyses ever larger subsamples of a data set, and at last all of it, sizing each by the time that the
// ones before took. It goes straight to all the points if they would not fit after another subsample, or if no
// subsample could prove anything, as in many dimensions. It is not safe for concurrent use.
type Refinement struct {
	data     *dataset.Data
	settings Settings
	prepared *Preparation
	rounds   rounds
	// random holds the times of random samples, which are not shown. They are taken once subsamples are seen to be
	// too coarse, since farthest points are then much slower than the data itself.
	random rounds
	done   bool
}

// round is an analysis of so many points, with the time that it took, its covering radius and its last finite death.
type round struct{ points, seconds, radius, death float64 }

type rounds []round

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
	points, err := r.choose(ctx, max(limit.Seconds(), 0), report)
	if points == 0 || err != nil {
		return nil, err
	}
	timed, cancel := context.WithTimeout(ctx, max(limit, limit+limit/4))
	defer cancel()
	if a, err = r.analyse(timed, points, report); errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		return nil, nil
	}
	return a, err
}

// choose returns the size of the next round within a time limit, or 0 if none is worth it.
func (r *Refinement) choose(ctx context.Context, limit float64, report progress.Func) (points float64, err error) {
	degree, last := r.settings.Degree, r.rounds[len(r.rounds)-1]
	if r.tooCoarse() {
		// The estimate errs on the side of trying, as nothing else is worth the time.
		if err := r.timeRandomSamples(ctx, report); err != nil || r.random.secondsFor(r.all(), degree) > 3*limit {
			return 0, err
		}
		return r.all(), nil
	}
	seconds, whole := max(growth*last.seconds, firstSeconds), r.rounds.secondsFor(r.all(), degree)
	switch {
	case whole <= min(limit, 2*seconds) || whole <= 1.25*limit && whole+2*seconds > limit:
		return r.all(), nil
	case (1+growth)*seconds > limit:
		seconds = 0.7 * limit // the last round that fits
	}
	if points = r.rounds.pointsIn(seconds, r.all(), degree); points < min(leastGain*last.points, r.all()) {
		return 0, nil
	}
	return points, nil
}

// tooCoarse reports whether the covering radius falls so slowly that, with half of all the points, a subsample could
// still miss any of the bars so far.
func (r *Refinement) tooCoarse() bool {
	if len(r.rounds) < 2 {
		return false
	}
	before, last := r.rounds[len(r.rounds)-2], r.rounds[len(r.rounds)-1]
	exponent := math.Log(last.radius/before.radius) / math.Log(last.points/before.points)
	return last.death > 0 && 2*last.radius*math.Pow(max(r.all()/2/last.points, 1), exponent) >= last.death
}

// timeRandomSamples analyses ever larger ones, until one takes long enough to go by.
func (r *Refinement) timeRandomSamples(ctx context.Context, report progress.Func) error {
	kept := slices.Clone(orAll(r.prepared.Kept, r.data))
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(kept), func(i, j int) { kept[i], kept[j] = kept[j], kept[i] })
	for n := len(r.random); n == 0 || r.random[n-1].seconds < firstSeconds/2 && 4*r.random[n-1].points < r.all(); n++ {
		points, sample := min(r.rounds[0].points*math.Pow(2, float64(n)), r.all()), *r.prepared
		sample.Kept = slices.Sorted(slices.Values(kept[:int(points)]))
		start := time.Now()
		if _, err := sample.analyse(ctx, 0, report, tuning{}); err != nil {
			return err
		}
		r.random = append(r.random, round{points: points, seconds: max(time.Since(start).Seconds(), 1e-4)})
	}
	return nil
}

// first analyses small subsamples, unseen, until one takes long enough to be worth showing, or no larger one would be.
func (r *Refinement) first(ctx context.Context, report progress.Func) (*Analysis, error) {
	for points := firstPoints / max(float64(r.settings.Degree-1), 1); ; {
		a, err := r.analyse(ctx, points, report)
		if err != nil {
			r.rounds = nil
			return nil, err
		}
		next := r.rounds.pointsIn(firstSeconds, r.all(), r.settings.Degree)
		if r.done || next < min(1.4*points, r.all()) || r.tooCoarse() {
			return a, nil
		}
		points = next
	}
}

func (r *Refinement) all() float64 { return float64(r.prepared.Steps[len(r.prepared.Steps)-1].Left) }

// exponent returns the power of the number of points by which the time grows. Small rounds are mostly overhead, and so
// understate it.
func (rs rounds) exponent(degree int) float64 {
	usual := float64(min(degree, 2)+1) + float64(max(degree-2, 0))/2
	if n := len(rs); n > 1 && rs[n-2].seconds > 0.05 {
		measured := math.Log(rs[n-1].seconds/rs[n-2].seconds) / math.Log(rs[n-1].points/rs[n-2].points)
		return min(max(measured+0.1, 1), usual+2)
	}
	return usual
}

// secondsFor extrapolates the last rounds to so many points.
func (rs rounds) secondsFor(points float64, degree int) float64 {
	last := rs[len(rs)-1]
	return last.seconds * math.Pow(points/last.points, rs.exponent(degree))
}

// pointsIn extrapolates them to the number of points that takes so long, or a little longer if that is all of them.
func (rs rounds) pointsIn(seconds, all float64, degree int) float64 {
	last, exponent := rs[len(rs)-1], rs.exponent(degree)
	points := last.points * min(math.Pow(seconds/last.seconds, 1/exponent), 1+6/exponent, 4)
	if points*1.1 >= all {
		return all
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
	if err != nil {
		return nil, err
	}
	done := round{points: max(points, 1), seconds: max(time.Since(start).Seconds(), 1e-4), radius: a.CoveringRadius}
	for _, degree := range a.Diagram.Degrees {
		for _, bar := range degree.Bars {
			if end := min(bar.Death, a.Diagram.Threshold); !math.IsInf(end, 1) {
				done.death = max(done.death, end)
			}
		}
	}
	r.rounds, r.done = append(r.rounds, done), size == 0
	return a, nil
}
