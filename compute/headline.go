package compute

import (
	"fmt"
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
)

// Headline says in one line what was found and, for a subsample, what that proves.
func (a *Analysis) Headline() string {
	if !a.subsampled() {
		return a.Diagram.Headline() + a.scope()
	}
	margin, known := a.Margin()
	if !known {
		margin = math.Inf(1)
	}
	return a.Diagram.HeadlineOf(diagram.Subsample{Size: len(a.Sample), All: a.count(a.Kept), Margin: margin}) + a.scope()
}

// scope says what a headline is not about, where it could be taken to be: the surface of a mesh or, if no torsion
// was found, the higher degrees. The homology in the dimension of a complex is always free.
func (a *Analysis) scope() string {
	top, torsion := len(a.Diagram.Degrees)-1, false
	for k := range a.Diagram.Degrees {
		torsion = torsion || len(a.Diagram.Spells(k)) > 0
	}
	limit, listed := "", a.Settings.FiltrationOf(a.Data).Listed
	switch {
	case torsion || top == 0 || a.subsampled() || a.Diagram.FieldUnstated:
	case !listed:
		limit = " (H₀ to " + diagram.Homology(top) + ")"
	case top+1 < a.Data.Dimension():
		limit = fmt.Sprintf(" (H₀ to %s, in a complex of dimension %d)", diagram.Homology(top), a.Data.Dimension())
	}
	if !listed && a.Data.Has(dataset.Surface) {
		limit += "; this is of the mesh's vertices, not of its surface"
	}
	return limit
}

// Captions states in a few words each the settings that are not the default, for a figure.
func (a *Analysis) Captions() (captions []string) {
	for _, t := range AllSettings() {
		if t.caption == nil || !t.Changed(a.Settings) {
			continue
		}
		if caption := t.caption(a.Settings, extent{a.Data, a.count(a.Kept), a.count(a.Sample)}); caption != "" {
			captions = append(captions, caption)
		}
	}
	return captions
}
