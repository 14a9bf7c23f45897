package neighbour

import (
	"math"
	"slices"

	"torsionscope/compute/dataset"
)

// lanes is the number of Euclidean distances from one point that are measured at once.
const lanes = 16

// transposed holds points in groups of lanes, coordinate by coordinate. Each lane adds its squares in the order of the
// coordinates, and so has the bits of the metric's own sum.
type transposed struct {
	dim    int
	coords []float64
}

// ordinary reports whether no square of a difference of these can leave the range of float64.
func ordinary(coords []float64) bool {
	return !slices.ContainsFunc(coords, func(x float64) bool { return x != 0 && (math.Abs(x) < 0x1p-300 || math.Abs(x) > 0x1p300) })
}

// transpose takes ordinary points in some order.
func transpose(points *dataset.Points, order []int32) *transposed {
	t := &transposed{points.Dim, make([]float64, (len(order)+lanes-1)/lanes*lanes*points.Dim)}
	for v, old := range order {
		group := t.group(v / lanes)
		for j, x := range points.At(int(old)) {
			group[j*lanes+v%lanes] = x
		}
	}
	return t
}

func (t *transposed) group(i int) []float64 { return t.coords[i*lanes*t.dim:][:lanes*t.dim] }

// chordsPortable sets the Euclidean distances from p to the points of a group.
func chordsPortable(chords *[lanes]float64, p, group []float64) {
	*chords = [lanes]float64{}
	for j, x := range p {
		for i, y := range (*[lanes]float64)(group[j*lanes:]) {
			chords[i] += float64((x - y) * (x - y))
		}
	}
	for i, sum := range chords {
		chords[i] = math.Sqrt(sum)
	}
}
