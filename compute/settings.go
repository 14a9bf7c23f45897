package compute

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/notation"
)

// MaxDegree is the highest homology degree that can be asked for.
const MaxDegree = 60

// Settings say what to compute. Start from DefaultSettings, since a Threshold of 0 is a threshold.
type Settings struct {
	// Degree is the top homology degree. Simplices go up to Degree+1.
	Degree int
	// Threshold is the last scale, inclusive, or +Inf for none.
	Threshold float64
	// Primes is the fields to report. Groups are integral whatever it is.
	Primes field.Choice

	// The steps that prepare the data run in the order of these fields. The zero value of each leaves its step out.

	// Rows keeps the rows in which every condition holds: name=text, name!=text, or name>number with >, <, >= or <=.
	Rows []string
	// Standardise gives each coordinate the mean 0 and the standard deviation 1.
	Standardise bool
	// Delay makes point i the rows i, i+Lag, …, i+(Delay−1)·Lag, side by side.
	Delay, Lag int
	// Metric applies to points.
	Metric dataset.Metric
	// Period is that of the periodic metric: one number, or one for each coordinate.
	Period []float64
	// Symmetry is the crystal's, such as "432", for the orientation metric. Angles is "degrees" or "radians" for Euler angles.
	Symmetry, Angles string
	// Neighbours is how many nearest points, a point itself among them, give its distance to measure. 0 means 15.
	Neighbours int
	// Densest keeps this fraction of the points: those with the least distance to measure.
	Densest float64
	// Subsample keeps so many points.
	Subsample int
	// Sampling is "farthest", which is the default, or "random", which uses the Seed.
	Sampling string
	Seed     uint64

	// Filtration is "rips", "dtm" or "faces". The default is "faces" for a complex, and otherwise "rips".
	Filtration string
	// Values names the column of a mesh by which its faces are filtered.
	Values string

	// Collapse, Threads and Memory never change the answer.
	Collapse Collapse
	// Threads is the number of cores to use, or 0 for all.
	Threads int
	// Memory is a budget in bytes for the heap of the whole process, or 0 for none.
	Memory int64
}

// DefaultSettings asks for degrees 0 and 1 over every field, with no threshold.
func DefaultSettings() Settings { return Settings{Degree: 1, Threshold: math.Inf(1)} }

// ParseThreshold reads a number, with a decimal point or comma. "none" and no text mean +Inf.
func ParseThreshold(text string) (float64, error) {
	text = strings.TrimSpace(text)
	if text == "" || strings.EqualFold(text, "none") {
		return math.Inf(1), nil
	}
	t, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || math.IsNaN(t) {
		return 0, fmt.Errorf("the threshold must be a number or \"none\", not %q", text)
	}
	return t, nil
}

// Collapse says whether, from degree 2 on, the simplices are collapsed to a few cells before the reduction.
type Collapse int

// CollapseAuto may also leave out the long edges of a solid.
const (
	CollapseAuto Collapse = iota
	CollapseOn
	CollapseOff
)

// ParseCollapse reads "auto", "on" or "off".
func ParseCollapse(text string) (Collapse, error) {
	i := slices.Index([]string{"auto", "on", "off"}, strings.ToLower(text))
	if i < 0 {
		return 0, fmt.Errorf("collapse must be auto, on or off, not %q", text)
	}
	return Collapse(i), nil
}

func (s Settings) validate(data *dataset.Data) error {
	for _, setting := range AllSettings() {
		if !setting.Changed(s) {
			continue
		}
		// A value that is not valid does not read back.
		if err := setting.Parse(new(Settings), setting.Text(s)); err != nil {
			return err
		}
		if err := setting.Applies(s, data); err != nil {
			return err
		}
	}
	kind, err := construction.Find(s.Filtration, data)
	switch {
	case err != nil && s.Filtration != "":
		return filtrationSetting.refuse("%v", err)
	case err != nil:
		return err
	case s.Threshold < 0 && kind.Distances:
		return thresholdSetting.refuse("the threshold must be a distance of 0 or more, not %v", s.Threshold)
	case s.Threads < 0 || s.Threads > 4096:
		return fmt.Errorf("the number of threads must be from 1 to 4096, not %d", s.Threads)
	case s.Memory < 0:
		return fmt.Errorf("the memory budget must not be negative")
	}
	return nil
}

var degreeSetting = Setting{
	Name: "degree", flag: "dim", Kind: NumberSetting, Usage: "top homology degree `K`",
	text: func(s Settings) string { return strconv.Itoa(s.Degree) },
	parse: func(s *Settings, text string) (err error) {
		if s.Degree, err = parseInt(cmp.Or(text, "1")); err != nil || s.Degree < 0 || s.Degree > MaxDegree {
			return fmt.Errorf("the degree must be from 0 to %d, not %s", MaxDegree, text)
		}
		return nil
	},
}

var thresholdSetting = Setting{
	Name: "threshold", Kind: NumberSetting, Usage: "last scale `T`, a diameter, inclusive",
	text: func(s Settings) string {
		if math.IsInf(s.Threshold, 1) {
			return "none"
		}
		return notation.Exact(s.Threshold)
	},
	parse: func(s *Settings, text string) (err error) {
		if s.Threshold, err = ParseThreshold(text); math.IsInf(s.Threshold, -1) {
			return fmt.Errorf("the threshold must be a number or \"none\", not %q", text)
		}
		return err
	},
	caption: func(s Settings, _ extent) string { return "threshold " + notation.Exact(s.Threshold) },
}

var primesSetting = Setting{
	Name: "primes", Usage: "fields to report, a `LIST` such as all, 2,3,5, 2-1223 or first:200",
	text: func(s Settings) string { return s.Primes.String() },
	parse: func(s *Settings, text string) (err error) {
		s.Primes, err = field.ParseChoice(cmp.Or(text, "all"))
		return err
	},
	caption: func(s Settings, _ extent) string { return "over " + s.Primes.Describe() },
}
