package compute

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/metric"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/notation"
	"torsionscope/compute/internal/rotation"
)

var metricSetting = Setting{
	Name: "metric", noun: "a metric", Usage: "distance between points, a `NAME`", Choices: metricNames(),
	text: func(s Settings) string { return s.Metric.String() },
	parse: func(s *Settings, text string) (err error) {
		s.Metric, err = dataset.ParseMetric(cmp.Or(text, dataset.Euclidean.String()))
		return err
	},
	needs:   needsPoints,
	caption: func(s Settings, _ extent) string { return s.Metric.String() + " metric" },
}

var periodSetting = Setting{
	Name: "period", noun: "a period", Usage: "period of the periodic metric, a `LIST` of one number or one for each coordinate",
	text: periodText,
	parse: func(s *Settings, text string) error {
		s.Period = nil
		for _, item := range strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' }) {
			period, err := strconv.ParseFloat(item, 64)
			if err != nil || !(period > 0) {
				return fmt.Errorf("the period must be positive numbers, such as 360 or 1,2, not %q", text)
			}
			s.Period = append(s.Period, period)
		}
		return nil
	},
	needs:   needsMetric(dataset.Periodic),
	caption: func(s Settings, _ extent) string { return "period " + periodText(s) },
}

var symmetrySetting = Setting{
	Name: "symmetry", noun: "a symmetry", Usage: "crystal symmetry `G` of the orientation metric", Choices: rotation.Symmetries(),
	Glosses: map[string]string{
		"1": "none", "2": "monoclinic", "222": "orthorhombic", "3": "trigonal", "32": "trigonal", "4": "tetragonal", "422": "tetragonal",
		"6": "hexagonal", "622": "hexagonal", "23": "cubic, m-3", "432": "cubic, m-3m", "532": "icosahedral",
	},
	text: func(s Settings) string { return cmp.Or(s.Symmetry, "1") },
	parse: func(s *Settings, text string) (err error) {
		s.Symmetry, err = parseChoice("symmetry", text, rotation.Symmetries())
		return err
	},
	needs:   needsMetric(dataset.Orientation),
	caption: func(s Settings, _ extent) string { return "symmetry " + s.Symmetry },
}

var angleUnits = []string{"degrees", "radians"}

var anglesSetting = Setting{
	Name: "angles", noun: "a unit of angles", Usage: "`UNIT` of Euler angles for the orientation metric", Choices: angleUnits,
	text: func(s Settings) string { return s.Angles },
	parse: func(s *Settings, text string) (err error) {
		s.Angles, err = parseChoice("unit of angles", text, angleUnits)
		return err
	},
	needs: func(s Settings, data *dataset.Data) error {
		if data.Has(dataset.Coordinates) && data.Points.Dim == 4 && s.Metric == dataset.Orientation {
			return fmt.Errorf("applies to three Euler angles, and four columns are a quaternion")
		}
		return needsMetric(dataset.Orientation)(s, data)
	},
	caption: func(s Settings, _ extent) string { return "Euler angles in " + s.Angles },
}

func metricNames() (names []string) {
	for _, m := range dataset.Metrics() {
		names = append(names, m.String())
	}
	return names
}

func periodText(s Settings) string {
	var items []string
	for _, period := range s.Period {
		items = append(items, notation.Exact(period))
	}
	return strings.Join(items, ",")
}

func needsMetric(m dataset.Metric) func(Settings, *dataset.Data) error {
	return func(s Settings, _ *dataset.Data) error {
		if s.Metric != m {
			return fmt.Errorf("applies to the %v metric, not the %v one", m, s.Metric)
		}
		return nil
	}
}

// metricKind returns the row of the metric, which is empty for one that validate refuses.
func (s Settings) metricKind() metric.Kind {
	if s.Metric < 0 || int(s.Metric) >= len(metric.Kinds) {
		return metric.Kind{}
	}
	return metric.Kinds[s.Metric]
}

func (s Settings) metricParameters() metric.Parameters {
	return metric.Parameters{Period: s.Period, Symmetry: s.Symmetry, Angles: s.Angles}
}

// space measures some vertices of transformed data, or with nil all of them.
func (s Settings) space(transformed *dataset.Data, vertices []int) (*neighbour.Space, error) {
	return neighbour.NewSpace(neighbour.Part(transformed, vertices), s.Metric, s.metricParameters())
}

// drawn moves transformed points to where their metric has them drawn. One that it cannot place goes to the origin.
func (s Settings) drawn(data *dataset.Data) *dataset.Data {
	if !data.Has(dataset.Coordinates) {
		return data
	}
	m, err := metric.New(int(s.Metric), data.Points.Dim, s.metricParameters())
	if err != nil || m.Drawn == nil {
		return data
	}
	placed := make([]float64, m.Dim)
	points := &dataset.Points{Dim: len(m.Drawn(placed))}
	for v := range data.Len() {
		if m.Place(placed, data.Points.At(v)) != nil {
			clear(placed)
		}
		points.Coords = append(points.Coords, m.Drawn(placed)...)
	}
	return withPoints(data, points, nil)
}
