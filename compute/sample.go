package compute

import (
	"math/rand/v2"

	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

func (a *Analysis) subsampled() bool { return a.Sample != nil && len(a.Sample) < a.count(a.Kept) }

// subsample takes the Sample from the Kept vertices. A larger sample holds every smaller one.
func (a *Analysis) subsample(job *work.Job) error {
	s := a.Settings
	if s.Subsample == 0 || s.Subsample >= a.count(a.Kept) {
		return nil
	}
	space, err := s.space(a.transformed(), a.Kept)
	if err != nil {
		return err
	}
	first := []int{0}
	if s.Sampling == "random" {
		first = rand.New(rand.NewPCG(s.Seed, 1)).Perm(space.Len())
	}
	cover, err := space.Cover(job, s.Subsample, first)
	if err != nil {
		return err
	}
	a.Sample, a.CoveringRadius = neighbour.Select(orAll(a.Kept, a.Data), cover.Picked()), cover.Radius()
	if a.kind().Stable {
		a.Interleaved, err = cover.Interleaves(job)
	}
	return err
}
