package compute

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/notation"
)

var subsampleSetting = Setting{
	Name: "subsample", noun: "a subsample", Kind: NumberSetting, Usage: "keep `N` points, as --sampling says",
	text: func(s Settings) string { return countText(s.Subsample) },
	parse: func(s *Settings, text string) (err error) {
		s.Subsample, err = parseCount("subsample", text)
		return err
	},
	needs: needsDistances,
	caption: func(s Settings, e extent) string {
		if e.analysed >= e.kept {
			return ""
		}
		return fmt.Sprintf("%s of %s points", notation.Grouped(e.analysed), notation.Grouped(e.kept))
	},
}

var samplings = []string{"farthest", "random"}

var samplingSetting = Setting{
	Name: "sampling", noun: "a way of sampling", Usage: "`WAY` to take the subsample", Choices: samplings,
	text: func(s Settings) string { return cmp.Or(s.Sampling, samplings[0]) },
	parse: func(s *Settings, text string) (err error) {
		s.Sampling, err = parseChoice("sampling", text, samplings)
		return err
	},
	needs: needsDistances,
	caption: func(s Settings, e extent) string {
		if e.analysed >= e.kept {
			return ""
		}
		return fmt.Sprintf("random with seed %d", s.Seed)
	},
}

var seedSetting = Setting{
	Name: "seed", noun: "a seed", Kind: NumberSetting, Usage: "the seed `K` of random sampling",
	text: func(s Settings) string { return strconv.FormatUint(s.Seed, 10) },
	parse: func(s *Settings, text string) (err error) {
		if s.Seed, err = strconv.ParseUint(cmp.Or(text, "0"), 10, 64); err != nil {
			return fmt.Errorf("the seed must be a whole number of 0 or more, not %q", text)
		}
		return nil
	},
	needs: func(s Settings, _ *dataset.Data) error {
		if s.Sampling != "random" {
			return errors.New("applies to random sampling")
		}
		return nil
	},
}
