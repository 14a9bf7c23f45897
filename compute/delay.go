package compute

import (
	"fmt"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
)

var delaySetting = Setting{
	Name: "delay", noun: "a delay", Usage: "make each point of D rows, LAG apart, given as `D,LAG`",
	text: func(s Settings) string {
		if s.Delay == 0 && s.Lag == 0 {
			return ""
		}
		return fmt.Sprintf("%d,%d", s.Delay, s.Lag)
	},
	parse: func(s *Settings, text string) error {
		rows, lag, _ := strings.Cut(text, ",")
		s.Delay, _ = strconv.Atoi(strings.TrimSpace(rows))
		s.Lag, _ = strconv.Atoi(strings.TrimSpace(lag))
		if text != "" && (min(s.Delay, s.Lag) < 1 || max(s.Delay, s.Lag) > 1<<30) {
			return fmt.Errorf("the delay must be two whole numbers of 1 or more, such as 3,4, not %q", text)
		}
		return nil
	},
	needs: func(s Settings, data *dataset.Data) error {
		if s.Metric == dataset.Orientation {
			return fmt.Errorf("does not go with the %v metric", s.Metric)
		}
		return needsPoints(s, data)
	},
	step: delay,
	caption: func(s Settings, _ extent) string {
		return fmt.Sprintf("%d delays with lag %d", s.Delay, s.Lag)
	},
}

// mostDelayed bounds the coordinates that a delay may make.
const mostDelayed = 1 << 28

// delay counts the lag among the kept vertices. The last of them get no point, and are dropped.
func delay(s Settings, in selection) (selection, error) {
	data, from, rows := in.data, in.data.Points, in.vertices()
	left := len(rows) - (s.Delay-1)*s.Lag
	if left < 1 {
		return in, fmt.Errorf("the delay %d,%d spans %d rows, and there are %d", s.Delay, s.Lag, (s.Delay-1)*s.Lag+1, len(rows))
	}
	if size := len(from.Coords) * s.Delay; size > mostDelayed || s.Memory > 0 && 8*int64(size) > s.Memory/2 {
		return in, fmt.Errorf("the delay %d,%d makes %d MB of coordinates, which is too much: lower the first number", s.Delay, s.Lag, size>>17)
	}
	to := &dataset.Points{Dim: from.Dim * s.Delay, Coords: make([]float64, len(from.Coords)*s.Delay)}
	fill := func(v, i int) {
		for d := range s.Delay {
			copy(to.At(v)[d*from.Dim:], from.At(rows[i+d*s.Lag]))
		}
	}
	for v := range data.Len() {
		fill(v, 0)
	}
	for i, v := range rows[:left] {
		fill(v, i)
	}
	return selection{withPoints(data, to, nil), rows[:left]}, nil
}
