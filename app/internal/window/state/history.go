package state

// History is a list of states with a place in it, for Undo and Redo. The zero value is empty.
type History[T any] struct {
	states []T
	past   int // how many lead up to the present one, itself among them
}

// Now returns the present state, or zero.
func (h *History[T]) Now() (now T) {
	if h.past > 0 {
		now = h.states[h.past-1]
	}
	return now
}

// Add makes a state the present one, and forgets those that were undone.
func (h *History[T]) Add(state T) {
	h.states = append(h.states[:h.past:h.past], state)
	h.past++
}

// Move goes back by −1 or forward by 1, and reports whether there is a state there.
func (h *History[T]) Move(by int) bool {
	if h.past+by < 1 || h.past+by > len(h.states) {
		return false
	}
	h.past += by
	return true
}
