package dataset

import (
	"fmt"
	"slices"
	"strings"
)

// Metric is a way to measure the distance between points. The zero value is Euclidean.
type Metric int

// The metrics. Angular is the angle, in radians, between two points seen from the origin.
const (
	Euclidean Metric = iota
	Manhattan
	Chebyshev
	Angular
)

var metricNames = []string{"euclidean", "manhattan", "chebyshev", "angular"}

// Metrics lists every metric.
func Metrics() []Metric { return []Metric{Euclidean, Manhattan, Chebyshev, Angular} }

// ParseMetric reads the name of a metric, in any letter case.
func ParseMetric(name string) (Metric, error) {
	i := slices.Index(metricNames, strings.ToLower(name))
	if i < 0 {
		return 0, fmt.Errorf("unknown metric %q: the metrics are %s", name, strings.Join(metricNames, ", "))
	}
	return Metric(i), nil
}

// String returns the name that ParseMetric reads.
func (m Metric) String() string {
	if m < 0 || int(m) >= len(metricNames) {
		return fmt.Sprintf("metric %d", int(m))
	}
	return metricNames[m]
}
