package label

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/plot/vg"
)

func within(inner, outer vg.Rectangle) bool {
	return inner.Min.X >= outer.Min.X && inner.Min.Y >= outer.Min.Y && inner.Max.X <= outer.Max.X && inner.Max.Y <= outer.Max.Y
}

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

func TestLabelsStayOnTheBoardAndApart(t *testing.T) {
	area, region := vg.Rectangle{Max: vg.Point{X: 420, Y: 300}}, vg.Rectangle{Min: vg.Point{X: 60, Y: 60}, Max: vg.Point{X: 240, Y: 180}}
	var placed [3]int
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 1))
		upTo := func(x, y float64) vg.Point {
			return vg.Point{X: vg.Length(x * random.Float64()), Y: vg.Length(y * random.Float64())}
		}
		b := NewBoard(area, func(vg.Point) int { return Open })
		b.Assign(region, 0)
		boxes := []vg.Rectangle{Around(upTo(420, 300), vg.Point{X: 12, Y: 12})} // a mark
		b.Block(b.padded(boxes[0].Min.Add(vg.Point{X: 6, Y: 6}), boxes[0].Size()))
		var leaders []Leader
		for i := range 60 {
			centre, size, found, home := upTo(420, 300), upTo(50, 10).Add(vg.Point{X: 8, Y: 8}), false, area
			switch i % 3 {
			case 0:
				found = b.Claim(centre, size)
			case 1:
				centre, found = b.Inside(0, b.Squares(1)[0], size)
				home = region
			case 2:
				var l Leader
				if l, found = b.Beside([]vg.Point{centre}, size); found {
					centre, leaders = l.Centre, append(leaders, l)
				}
			}
			if !found {
				continue
			}
			box := Around(centre, size)
			for _, other := range boxes {
				if overlap(box, other) || !within(box, home) {
					t.Fatalf("seed %d: %v covers %v, or leaves %v", seed, box, other, home)
				}
			}
			boxes = append(boxes, box)
			placed[i%3]++
		}
		for _, l := range leaders {
			for part := vg.Length(0); part <= 1; part += 0.005 {
				at := l.Anchor.Add(l.End.Sub(l.Anchor).Scale(part))
				if slices.ContainsFunc(boxes[1:], func(box vg.Rectangle) bool { return within(vg.Rectangle{Min: at, Max: at}, box) }) {
					t.Fatalf("seed %d: the leader %v crosses a label at %v", seed, l, at)
				}
			}
		}
	}
	if min(placed[0], placed[1], placed[2]) < 50 {
		t.Errorf("only %v labels found room", placed)
	}
}
