package cycle

import (
	"math"
	"math/big"
	"slices"
	"testing"

	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

func TestALoopRoundACylinderTightensToItsWaist(t *testing.T) {
	const around, along = 8, 6
	distance := func(u, v int) float64 {
		turn := math.Abs(float64(u%around - v%around))
		return math.Hypot(min(turn, around-turn), float64(u/around-v/around))
	}
	within := func(v int32, reach float64) []int32 {
		return slices.DeleteFunc(graph.NewSets(around*along), func(u int32) bool { return distance(int(u), int(v)) > reach })
	}
	var zigzag []Term
	for i := range int32(around) {
		height := func(i int32) int32 { return around * min(i, around-i) }
		zigzag = append(zigzag, Term{Vertices: []int32{i + height(i), (i+1)%around + height(i+1)}, Coefficient: big.NewInt(1)})
	}
	near := FlagNeighbourhood{Within: within, Distance: distance, Birth: 1.5, Last: 2.3}
	tight, err := Tighten(work.Start(t.Context(), 2, 0, nil), zigzag, new(big.Int), near)
	var length float64
	for _, e := range tight {
		length += distance(int(e.Vertices[0]), int(e.Vertices[1]))
	}
	if err != nil || length != around || len(filtration.Boundary(tight)) > 0 {
		t.Errorf("got %v, of length %v: %v", tight, length, err)
	}
}
