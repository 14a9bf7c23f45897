// Package outlook is the way an analysis is looked at, and the figures that follow from it.
// The window and the plot command both draw through it.
package outlook

import (
	"math"
	"math/big"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// The names of the views, as the plot command and saved analyses give them.
const (
	Diagram = "diagram"
	Barcode = "barcode"
	Betti   = "betti"
	Fields  = "fields"
	Table   = "table"
	Data    = "data"
)

// Panels lists the views of the bars, which take turns in one place.
func Panels() []string { return []string{Diagram, Barcode, Betti, Fields, Table} }

// Outlook is a saved view with every default filled in.
type Outlook struct {
	Panel    string
	Degree   int
	Noise    []float64 // for each degree
	Hidden   []field.Field
	Scale    float64
	Viewport plotting.Viewport
}

// Of returns the outlook of a document. What its view leaves open, or gets wrong, is chosen to show the main feature.
func Of(doc *archive.Document) Outlook {
	d, v := doc.Analysis.Diagram, doc.View
	o := Outlook{Panel: Diagram, Degree: featured(d)}
	if slices.Contains(Panels(), v.Panel) {
		o.Panel = v.Panel
	}
	if v.Degree != nil && *v.Degree >= 0 && *v.Degree < len(d.Degrees) {
		o.Degree = *v.Degree
	}
	for k := range d.Degrees {
		if k < len(v.Noise) && v.Noise[k] >= 0 {
			o.Noise = append(o.Noise, v.Noise[k])
		} else {
			o.Noise = append(o.Noise, d.Noise(k))
		}
	}
	for _, text := range v.Hidden {
		if p, ok := new(big.Int).SetString(text, 10); ok && p.Sign() >= 0 {
			o.Hidden = append(o.Hidden, field.Of(p))
		}
	}
	if v.Scale != nil {
		o.Scale = min(*v.Scale, d.Threshold)
	} else {
		o.Scale = QuietScale(d, o.Degree)
	}
	if z := v.Zoom; z != nil {
		o.Viewport = plotting.Viewport{XMin: z[0], XMax: z[1], YMin: z[2], YMax: z[3]}
	}
	return o
}

// View returns the outlook in the form in which it is saved.
func (o Outlook) View() archive.View {
	v := archive.View{Panel: o.Panel, Degree: &o.Degree, Noise: slices.Clone(o.Noise), Scale: &o.Scale}
	for _, f := range o.Hidden {
		v.Hidden = append(v.Hidden, f.Characteristic().String())
	}
	if z := o.Viewport; z != (plotting.Viewport{}) {
		v.Zoom = &[4]float64{z.XMin, z.XMax, z.YMin, z.YMax}
	}
	return v
}

// Sheet prepares the degree that is looked at.
func (o Outlook) Sheet(a *compute.Analysis) *plotting.Sheet {
	return plotting.NewSheet(a, o.Degree, o.Noise[o.Degree], o.Hidden)
}

// Figure returns the figure of one of the Panels.
func Figure(panel string, scene plotting.Scene, order plotting.Order) plotting.Figure {
	switch panel {
	case Barcode:
		return plotting.Barcode(scene)
	case Betti:
		return plotting.Betti(scene)
	case Fields:
		return plotting.Multiples(scene)
	case Table:
		return plotting.Table{Scene: scene, Order: order}
	}
	return plotting.Diagram(scene)
}

// feature returns the scales of what is most worth seeing in degree k: its longest torsion, or else its longest bar.
func feature(d *diagram.Diagram, k int) (from, to float64) {
	consider := func(birth, death float64) {
		if death = min(death, d.Threshold); death-birth > to-from {
			from, to = birth, death
		}
	}
	spells := d.Spells(k)
	for _, s := range spells {
		consider(s.From, s.To)
	}
	if len(spells) == 0 {
		for _, bar := range d.Bars(k) {
			consider(bar.Birth, bar.Death)
		}
	}
	return from, to
}

// featured returns the lowest degree with torsion or, failing that, the positive degree with the longest bar.
func featured(d *diagram.Diagram) int {
	best, longest := 0, 0.0
	for k := 1; k < len(d.Degrees); k++ {
		if len(d.Spells(k)) > 0 {
			return k
		}
		if from, to := feature(d, k); to-from > longest {
			best, longest = k, to-from
		}
	}
	return best
}

// QuietScale returns a scale early in the longest stretch of the feature of degree k in which no homology changes.
func QuietScale(d *diagram.Diagram, k int) float64 {
	from, to := feature(d, k)
	changes := slices.DeleteFunc(d.Changes(nil), func(t float64) bool { return t <= from || t >= to })
	if changes = append([]float64{from}, changes...); !math.IsInf(to, 1) {
		changes = append(changes, to)
	}
	scale, longest := from, 0.0
	for i := 1; i < len(changes); i++ {
		if gap := changes[i] - changes[i-1]; gap > longest {
			scale, longest = changes[i-1]+gap/20, gap
		}
	}
	return scale
}

// CycleField returns a field in which a bar exists: that of the first class that has it.
func CycleField(classes []diagram.Class, bar diagram.Bar) field.Field {
	for _, class := range classes {
		if bar.Fields.Contains(class.Representative) {
			return class.Representative
		}
	}
	return field.Field{}
}
