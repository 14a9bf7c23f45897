package several

import (
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/input"
)

// version is the options and the settings of all the files, between two changes.
type version struct {
	options  *input.Options
	changes  []advice.Change
	settings compute.Settings
}

func (f *Files) record() { f.versions.Add(version{f.options, slices.Clone(f.changes), f.settings}) }

// move undoes a change by −1, or redoes one by 1.
func (f *Files) move(by int) {
	if f.versions.Move(by) {
		f.restore(f.versions.Now())
	}
}

func (f *Files) restore(v version) {
	f.options, f.changes = v.options, slices.Clone(v.changes)
	f.forget(v.settings)
	f.proceed()
}
