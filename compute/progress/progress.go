// Package progress is how long computations say how far they have come.
package progress

// Func receives the name of the current phase and the part of it that is done, from 0 to 1.
// It may be called very often, but never from two goroutines at once. A nil Func is valid.
type Func func(phase string, done float64)

// Report calls f unless it is nil.
func (f Func) Report(phase string, done float64) {
	if f != nil {
		f(phase, done)
	}
}
