package compute

import (
	"context"
	"math"
	"slices"

	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Angles returns a circular coordinate for each free summand of H₁ at a scale: an angle, in turns from 0 up to 1, for
// each vertex of Data. It goes once round along the summand's generator, and not round along any other.
// A kept vertex outside a subsample has the angle of the nearest inside, and one that was dropped has NaN.
func (c *Cycles) Angles(ctx context.Context, scale float64, report progress.Func) (angles [][]float64, err error) {
	a := c.analysis
	err = c.withSummands(ctx, 1, scale, report, func(job *work.Job, s *summands) error {
		nearest, err := a.nearestInSample(job)
		if err != nil {
			return err
		}
		for summand := range s.group.Rank {
			onSample, err := s.loops.Angles(job, summand)
			if err != nil {
				return err
			}
			onData := slices.Repeat([]float64{math.NaN()}, a.Data.Len())
			for i, v := range orAll(a.Kept, a.Data) {
				onData[v] = onSample[nearest[i]]
			}
			angles = append(angles, onData)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return angles, nil
}

// nearestInSample returns, for each kept vertex, the position in the Sample of the nearest there.
func (a *Analysis) nearestInSample(job *work.Job) ([]int, error) {
	kept, sample := orAll(a.Kept, a.Data), orAll(a.Sample, a.Data)
	positions := make([]int, len(sample)) // among the kept
	for i, v := range sample {
		positions[i], _ = slices.BinarySearch(kept, v)
	}
	if !a.subsampled() {
		return positions, nil
	}
	space, err := a.Settings.space(a.transformed(), a.Kept)
	if err != nil {
		return nil, err
	}
	cover, err := space.Cover(job, len(positions), positions)
	if err != nil {
		return nil, err
	}
	return cover.Centres(), nil
}
