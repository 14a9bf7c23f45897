package sketch

import (
	"slices"
	"testing"
)

func TestDeleteNearestLeavesTheEarlierPointsIntact(t *testing.T) {
	var s Sketch
	s.DeleteNearest(0, 0)
	s.Add(0, 0)
	s.Add(2, 0)
	s.Add(0, 3)
	all := s.Points()
	if s.DeleteNearest(1.2, 0.5); !slices.Equal(s.Points(), [][3]float64{{0, 0}, {0, 3}}) {
		t.Errorf("%v are left", s.Points())
	}
	if s.SetPoints(all); !slices.Equal(s.Points(), [][3]float64{{0, 0}, {2, 0}, {0, 3}}) {
		t.Errorf("going back gives %v", s.Points())
	}
}
