package plotting

import (
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
)

const (
	// markRim is the width of the background that sets a mark off from those under it.
	markRim = 0.9
	// largestMark is enough for one mark of each kind at one place.
	largestMark = 24
)

// uncover sizes marks, which are in the order of drawing and so sorted by kind, so that no kind hides another.
// No mark moves: one that would be hidden grows until it shows round those above it. Marks of a kind that
// overlap are seen as one pile, and it is enough that one of them shows.
func uncover(marks []placed, radius vg.Length) {
	for i := range marks {
		marks[i].size = radius
	}
	for end := len(marks); end > 0; {
		start := slices.IndexFunc(marks, func(m placed) bool { return m.kind == marks[end-1].kind })
		if above := marks[end:]; len(above) > 0 {
			for _, pile := range piles(marks[start:end], radius) {
				grow(pile, above)
			}
		}
		end = start
	}
}

// piles parts marks into the components of the graph that joins those within a distance.
func piles(marks []placed, distance vg.Length) (all [][]*placed) {
	seen := make([]bool, len(marks))
	for first := range marks {
		if seen[first] {
			continue
		}
		pile := []*placed{&marks[first]}
		for next := 0; next < len(pile); next++ {
			for i := first + 1; i < len(marks); i++ {
				if d := marks[i].at.Sub(pile[next].at); !seen[i] && d.Dot(d) < distance*distance {
					pile, seen[i] = append(pile, &marks[i]), true
				}
			}
		}
		all = append(all, pile)
	}
	return all
}

// grow enlarges the mark of a pile that needs it least.
func grow(pile []*placed, above []placed) {
	for size := pile[0].size; size <= largestMark; size += 0.75 {
		for _, m := range slices.Backward(pile) {
			if m.shows(size, above) {
				m.size = size
				return
			}
		}
	}
}

// shows reports whether, at a size, enough of a band just inside the outline of a mark is clear of those above it.
// That is two thirds at first, and a smaller part of a longer outline.
func (m *placed) shows(size vg.Length, above []placed) bool {
	const inset = 1.5
	var band []vg.Point
	whole, enough := 0, 2.0/3*math.Sqrt(float64(m.size/size))
	for _, other := range above {
		if d, apart := other.at.Sub(m.at), 1.5*(size+other.size+markRim); d.Dot(d) > apart*apart {
			continue
		}
		if whole == 0 {
			band = fieldShapes[m.kind].Border(m.at, size-inset)
			whole = len(band)
		}
		band = slices.DeleteFunc(band, func(p vg.Point) bool { return fieldShapes[other.kind].Holds(other.size+markRim, p.Sub(other.at)) })
		if float64(len(band)) < enough*float64(whole) {
			return false
		}
	}
	return true
}
