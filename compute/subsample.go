package compute

import (
	"cmp"
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/notation"
	"torsionscope/compute/internal/work"
)

var subsampleSetting = Setting{
	Name: "subsample", Kind: NumberSetting, Usage: "keep `N` points, as --sampling says",
	text: func(s Settings) string { return countText(s.Subsample) },
	parse: func(s *Settings, text string) (err error) {
		s.Subsample, err = parseCount("subsample", text)
		return err
	},
	needs: needsDistances,
	caption: func(a *Analysis) string {
		if !a.subsampled() {
			return ""
		}
		return fmt.Sprintf("%s of %s points", notation.Grouped(len(a.Sample)), notation.Grouped(a.count(a.Kept)))
	},
}

var samplings = []string{"farthest", "random"}

var samplingSetting = Setting{
	Name: "sampling", Usage: "`WAY` to take the subsample", Choices: samplings,
	text: func(s Settings) string { return cmp.Or(s.Sampling, samplings[0]) },
	parse: func(s *Settings, text string) (err error) {
		s.Sampling, err = parseChoice("sampling", text, samplings)
		return err
	},
	needs: needsDistances,
	caption: func(a *Analysis) string {
		if !a.subsampled() {
			return ""
		}
		return fmt.Sprintf("random with seed %d", a.Settings.Seed)
	},
}

var seedSetting = Setting{
	Name: "seed", Kind: NumberSetting, Usage: "the seed `K` of random sampling",
	text: func(s Settings) string { return strconv.FormatUint(s.Seed, 10) },
	parse: func(s *Settings, text string) (err error) {
		if s.Seed, err = strconv.ParseUint(cmp.Or(text, "0"), 10, 64); err != nil {
			return fmt.Errorf("--seed must be a whole number of 0 or more, not %q", text)
		}
		return nil
	},
	needs: func(s Settings, _ *dataset.Data) error {
		if s.Sampling != "random" {
			return errors.New("applies to --sampling random")
		}
		return nil
	},
}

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
