package explain

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/shape"
)

// At every scale with torsion, what is said of the marks is checked against the Betti numbers.
func TestWhatIsSaidOfAGeneratorHolds(t *testing.T) {
	named, unnamed := 0, 0
	for seed := range uint64(12) {
		data, err := shape.Generate(t.Context(), "linial-meshulam", shape.Parameters{Points: 28, Seed: seed}, nil)
		if err != nil {
			t.Fatal(err)
		}
		settings := compute.DefaultSettings()
		settings.Degree = 2
		a, err := compute.Analyse(t.Context(), data, settings, nil)
		if err != nil {
			t.Fatal(err)
		}
		d := a.Diagram
		for _, spell := range d.Spells(1) {
			at := spell.To - 1
			all, err := a.Cycles().Generators(t.Context(), 1, at, nil)
			if err != nil {
				t.Fatal(err)
			}
			g := all[len(all)-1]
			text, bars := Generator(d, 1, at, g)
			f, _ := fieldOf(d, g.Order)
			extra := d.Betti(2, f, at, at) - d.Betti(2, field.Field{}, at, at)
			if extra < 1 || !strings.Contains(text, fmt.Sprintf("over %v it lives on", f)) || strings.Contains(text, "the bar in H₂") && extra != 1 {
				t.Errorf("seed %d at %v, with %d more classes in H₂: %s", seed, at, extra, text)
			}
			if !strings.Contains(text, "ends its bar over ℚ, at "+diagram.Scale(spell.From)) {
				unnamed++
				continue
			}
			named++
			before, _ := d.Group(1, spell.From-1, spell.From-1)
			ends := func(i int) bool {
				return d.Bars(1)[i].Death == spell.From && d.Bars(1)[i].Fields.Contains(field.Field{})
			}
			if len(before.Torsion) > 0 || before.Rank != d.Betti(1, field.Field{}, spell.From, spell.From)+1 || !slices.ContainsFunc(bars[1], ends) {
				t.Errorf("seed %d at %v, after %v: %s", seed, at, before, text)
			}
		}
	}
	if named == 0 || unnamed == 0 {
		t.Errorf("a bar over ℚ was named %d times, and not named %d times", named, unnamed)
	}
}
