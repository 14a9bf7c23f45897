//go:build !cgo || ci

package window

// watchInput has nothing to watch, as there is no desktop window in such a build.
func (w *Window) watchInput() {}
