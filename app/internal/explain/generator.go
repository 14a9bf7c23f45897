package explain

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

// Generator says why a generator of degree k at the scale t has its order. It also returns the bars that this
// shows in, as indexes of Diagram.Bars under their degrees. Where summands share a prime, it returns the bars of them all.
func Generator(d *diagram.Diagram, k int, t float64, g compute.Generator) (text string, bars map[int][]int) {
	if g.Order.Sign() == 0 {
		return free(d, k, t, g)
	}
	cycle, filling := "loop", "surface"
	if k > 1 {
		cycle, filling = fmt.Sprintf("%d-cycle", k), fmt.Sprintf("%d-chain", k+1)
	}
	text = fmt.Sprintf("This %s bounds nothing, but %s the %[1]s is the rim of the shaded %[3]s.", cycle, multiple(g.Order), filling)
	f, named := fieldOf(d, g.Order)
	if !named {
		return text, nil
	}
	overF := func(bar diagram.Bar) bool {
		return bar.Counts(t, t) && bar.Fields.Contains(f) && !bar.Fields.Contains(field.Field{})
	}
	bars = map[int][]int{k: barsWhere(d, k, overF), k + 1: barsWhere(d, k+1, overF)}
	end, known := rationalEnd(d, k, t, f)
	if known {
		bars[k] = append(bars[k], barsWhere(d, k, func(bar diagram.Bar) bool {
			return bar.Birth == end.Birth && bar.Death == end.Death && bar.Fields.Equal(end.Fields)
		})...)
		text += fmt.Sprintf(" That ends its bar over ℚ, at %s", diagram.Scale(end.Death))
	} else {
		text += " So it is zero over ℚ"
	}
	closed := "a class of"
	if known && len(bars[k+1]) == 1 { // otherwise there may be no filtration, and no bars to speak of
		closed = "the bar in"
	}
	return text + fmt.Sprintf("; over %v it lives on, and the %s closes up into %s %s.", f, filling, closed, diagram.Homology(k+1)), bars
}

func multiple(n *big.Int) string {
	if n.Cmp(big.NewInt(2)) == 0 {
		return "twice"
	}
	return strings.TrimPrefix(diagram.Group{Torsion: []*big.Int{n}}.Symbol(), "ℤ/") + " times"
}

// fieldOf returns the least field whose characteristic divides an order, and of those one that is shown if there is one.
func fieldOf(d *diagram.Diagram, order *big.Int) (f field.Field, found bool) {
	primes := slices.DeleteFunc(slices.Clone(d.Exceptional()), func(p *big.Int) bool {
		return new(big.Int).Mod(order, p).Sign() != 0 || !p.ProbablyPrime(0)
	})
	if primes = append(d.Primes.Among(primes), primes...); len(primes) == 0 {
		return f, false
	}
	return field.Of(primes[0]), true
}

// rationalEnd returns the bar over ℚ, and not over f, whose end made the torsion at t. It is known only if that torsion
// is one summand, appeared whole, has lasted since, and no other such bar ends with it.
func rationalEnd(d *diagram.Diagram, k int, t float64, f field.Field) (end diagram.Bar, known bool) {
	spells := d.Spells(k)
	i := slices.IndexFunc(spells, func(s diagram.Spell) bool { return s.From <= t && t < s.To })
	if i < 0 || len(spells[i].Torsion.Torsion) != 1 || i > 0 && spells[i-1].To == spells[i].From {
		return end, false
	}
	from := spells[i].From
	if lasted, err := d.Group(k, from, t); err != nil || !(diagram.Group{Torsion: lasted.Torsion}).Equal(spells[i].Torsion) {
		return end, false
	}
	ends := slices.DeleteFunc(slices.Clone(d.Degrees[k].Bars), func(bar diagram.Bar) bool {
		return bar.Death != from || !bar.Fields.Contains(field.Field{}) || bar.Fields.Contains(f)
	})
	if len(ends) != 1 {
		return end, false
	}
	return ends[0], true
}

func free(d *diagram.Diagram, k int, t float64, g compute.Generator) (text string, bars map[int][]int) {
	switch k {
	case 0:
		text = "This point stands for its component, so every field sees it."
	case 1:
		text = "No multiple of this loop bounds, and every field sees it."
	default:
		text = fmt.Sprintf("No multiple of this %d-cycle bounds, and every field sees it.", k)
	}
	switch {
	case g.CutOff:
		text += " It is still alive at the threshold."
	case !math.IsInf(g.LastsUntil, 1):
		text += fmt.Sprintf(" It bounds from %s on.", diagram.Scale(g.LastsUntil))
	}
	counted := func(bar diagram.Bar) bool { return bar.Counts(t, t) && bar.Fields.Contains(field.Field{}) }
	lit := barsWhere(d, k, func(bar diagram.Bar) bool { return counted(bar) && bar.Death == g.LastsUntil })
	if lit == nil {
		lit = barsWhere(d, k, counted)
	}
	return text, map[int][]int{k: lit}
}

// barsWhere returns the indexes in Diagram.Bars of those that pass a test. The test sees all their fields, chosen or not.
func barsWhere(d *diagram.Diagram, k int, test func(diagram.Bar) bool) (indexes []int) {
	if k >= len(d.Degrees) {
		return nil
	}
	shown := 0
	for _, bar := range d.Degrees[k].Bars {
		if restricted := d.Primes.Restrict(bar.Fields); !restricted.Empty() {
			if test(bar) {
				indexes = append(indexes, shown)
			}
			shown++
		}
	}
	return indexes
}

// Summands names each summand of a group, in the order of its generators.
func Summands(g diagram.Group) (names []string) {
	names = slices.Repeat([]string{"ℤ"}, g.Rank)
	for i := range g.Torsion {
		names = append(names, diagram.Group{Torsion: g.Torsion[i : i+1]}.Symbol())
	}
	return names
}
