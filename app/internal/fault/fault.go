// Package fault turns a panic into an error, so that a mistake in the program does not cost the user's work.
package fault

import "fmt"

// Guard returns the error of f, or an internal error if f panics. It does not cover the goroutines that f starts.
func Guard(f func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	return f()
}
