package compute

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"torsionscope/compute/internal/notation"
)

var neighboursSetting = Setting{
	Name: "neighbours", noun: "a number of neighbours", Kind: NumberSetting, Usage: "measure the density by the `K` nearest points, for --densest and --filtration dtm",
	text: func(s Settings) string { return strconv.Itoa(s.neighbours()) },
	parse: func(s *Settings, text string) (err error) {
		if s.Neighbours, err = parseCount("number of neighbours", text); text != "" && s.Neighbours == 0 {
			return fmt.Errorf("the number of neighbours must be a whole number of 1 or more, not %q", text)
		}
		return err
	},
	needs: needsDistances,
}

var densestSetting = Setting{
	Name: "densest", noun: "keeping the densest points", Kind: NumberSetting, Usage: "keep the densest fraction `F` of the points, such as 0.8",
	text: func(s Settings) string {
		if s.Densest == 0 {
			return ""
		}
		return notation.Exact(s.Densest)
	},
	parse: func(s *Settings, text string) (err error) {
		s.Densest, err = strconv.ParseFloat(strings.Replace(cmp.Or(text, "0"), ",", ".", 1), 64)
		if text != "" && (err != nil || !(s.Densest > 0 && s.Densest <= 1)) {
			return fmt.Errorf("the densest fraction must be above 0 and up to 1, such as 0.8, not %q", text)
		}
		return nil
	},
	needs: needsDistances,
	caption: func(s Settings, _ extent) string {
		return fmt.Sprintf("densest %.4g%% by %d neighbours", 100*s.Densest, s.neighbours())
	},
}

func (s Settings) neighbours() int { return cmp.Or(s.Neighbours, 15) }
