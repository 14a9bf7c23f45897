package dataset

import (
	"fmt"
	"strings"

	"torsionscope/compute/internal/metric"
)

// Metric is a way to measure the distance between points. The zero value is Euclidean.
type Metric int

// The metrics. Angles are in radians, except those of Orientation.
const (
	Euclidean Metric = iota
	Manhattan
	Chebyshev
	Angular     // the angle between two points seen from the origin
	Projective  // the angle between two lines through the origin
	Periodic    // Euclidean, with each coordinate taken modulo a period
	Correlation // 1 − Pearson's r, which breaks the triangle inequality
	Orientation // the least angle, in degrees, between two orientations of a crystal
)

// Metrics lists every metric.
func Metrics() []Metric {
	metrics := make([]Metric, len(metric.Kinds))
	for i := range metrics {
		metrics[i] = Metric(i)
	}
	return metrics
}

// ParseMetric reads the name of a metric, in any letter case.
func ParseMetric(name string) (Metric, error) {
	var names []string
	for i, kind := range metric.Kinds {
		if strings.EqualFold(name, kind.Name) {
			return Metric(i), nil
		}
		names = append(names, kind.Name)
	}
	return 0, fmt.Errorf("unknown metric %q: the metrics are %s", name, strings.Join(names, ", "))
}

// String returns the name that ParseMetric reads.
func (m Metric) String() string {
	if m < 0 || int(m) >= len(metric.Kinds) {
		return fmt.Sprintf("metric %d", int(m))
	}
	return metric.Kinds[m].Name
}
