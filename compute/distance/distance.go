// Package distance compares two multi-field diagrams. Their distance is the largest, over the fields,
// of the usual bottleneck or Wasserstein distance with the L∞ ground metric.
//
// It is computed once for each class of fields over which both diagrams are the same.
package distance

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/barcode"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/matching"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Comparison is the distance between two diagrams in one degree.
type Comparison struct {
	Degree int
	// Order is that of the Wasserstein distance, or +Inf for the bottleneck distance.
	Order float64
	// Primes and Threshold are what the two diagrams have in common, and so what was compared.
	Primes    field.Choice
	Threshold float64
	// Notes say where that is less than either diagram holds, and why a distance is infinite.
	Notes []string
	// Matchings has an entry for each class of fields on which both diagrams are constant.
	Matchings []Matching
	// Largest is the index of the first matching whose distance is the multi-field distance.
	Largest int
}

// Matching is an optimal matching over one class of fields.
type Matching struct {
	Class    diagram.Class
	Distance float64
	Pairs    []Pair
}

// Pair holds a bar of each diagram. One of them is nil if the other goes to the diagonal or has no partner.
type Pair struct{ A, B *diagram.Bar }

// Distance returns the multi-field distance.
func (c *Comparison) Distance() float64 { return c.Matchings[c.Largest].Distance }

// Compare returns the exact distance of an order ≥ 1 between a and b in degree k.
// Infinite bars match by birth, and unequal numbers of them give +Inf.
func Compare(ctx context.Context, a, b *diagram.Diagram, k int, order float64, report progress.Func) (*Comparison, error) {
	if top := min(len(a.Degrees), len(b.Degrees)) - 1; k < 0 || k > top {
		return nil, fmt.Errorf("degree %d cannot be compared: the diagrams go up to degrees %d and %d", k, len(a.Degrees)-1, len(b.Degrees)-1)
	}
	if !(order >= 1) {
		return nil, fmt.Errorf("the order must be 1 or more, not %v", order)
	}
	c := &Comparison{Degree: k, Order: order, Threshold: min(a.Threshold, b.Threshold)}
	if err := c.choosePrimes(a.Primes, b.Primes); err != nil {
		return nil, err
	}
	if a.Threshold != b.Threshold {
		c.Notes = append(c.Notes, fmt.Sprintf("the thresholds differ (%s and %s), so both diagrams were cut off at %v",
			diagram.Scale(a.Threshold), diagram.Scale(b.Threshold), c.Threshold))
	}
	job := work.Start(ctx, 1, 0, nil)
	defer job.Stop()
	// Laid side by side as two degrees of one diagram, the two get the classes that refine both.
	both := diagram.Diagram{Primes: c.Primes}
	var err error
	if both.Degrees, err = barcode.Assemble(job, [][]barcode.Interval{c.intervals(a), c.intervals(b)}, false); err != nil {
		return nil, err
	}
	for i, class := range both.Classes() {
		m, err := c.match(ctx, &both, class, report)
		if err != nil {
			return nil, err
		}
		c.Matchings = append(c.Matchings, m)
		if m.Distance > c.Distance() {
			c.Largest = i
		}
	}
	if m := c.Matchings[c.Largest]; math.IsInf(m.Distance, 1) {
		count := func(side int) int { return both.Betti(side, m.Class.Representative, math.Inf(1), math.Inf(1)) }
		c.Notes = append(c.Notes, fmt.Sprintf("the distance is infinite because, over %s, the diagrams have %d and %d bars that are cut off or never die",
			m.Class.Name(), count(0), count(1)))
	}
	return c, nil
}

func (c *Comparison) choosePrimes(a, b field.Choice) (err error) {
	switch {
	case a.All():
		c.Primes = b
	case b.All() || a.String() == b.String():
		c.Primes = a
	default:
		var shared []string
		for _, p := range a.Among(b.Primes()) {
			shared = append(shared, p.String())
		}
		if shared == nil {
			return errors.New("the diagrams have no field in common: one is over " + a.Describe() + " and the other over " + b.Describe())
		}
		c.Primes, err = field.ParseChoice(strings.Join(shared, ","))
	}
	if n := len(c.Primes.Primes()); n != len(a.Primes()) || n != len(b.Primes()) {
		c.Notes = append(c.Notes, fmt.Sprintf("the fields differ (%s; %s), so the comparison covers only %s", a.Describe(), b.Describe(), c.Primes.Describe()))
	}
	return err
}

// intervals returns the bars of d as they would be at the common threshold.
func (c *Comparison) intervals(d *diagram.Diagram) []barcode.Interval {
	var intervals []barcode.Interval
	for _, bar := range d.Degrees[c.Degree].Bars {
		in := barcode.Interval{Birth: bar.Birth, Death: bar.Death, Fields: modular.AllBut(bigint.Product(bar.Fields.Members()))}
		if bar.Fields.Finite() {
			in.Fields = in.Fields.Complement()
		}
		if in.Death > c.Threshold {
			in.Death = math.Inf(1)
		}
		if in.Birth <= c.Threshold {
			intervals = append(intervals, in)
		}
	}
	return intervals
}

func (c *Comparison) match(ctx context.Context, both *diagram.Diagram, class diagram.Class, report progress.Func) (Matching, error) {
	var bars [2][]*diagram.Bar
	var points [2][]matching.Point
	for side := range bars {
		for _, bar := range both.Degrees[side].Bars {
			if bar.Fields.Contains(class.Representative) {
				bar.CutOff = math.IsInf(bar.Death, 1) && !math.IsInf(c.Threshold, 1) && (c.Degree > 0 || len(bars[side]) > 0)
				bars[side], points[side] = append(bars[side], &bar), append(points[side], matching.Point{Birth: bar.Birth, Death: bar.Death})
			}
		}
	}
	m := Matching{Class: class}
	var pairs []matching.Pair
	var err error
	if math.IsInf(c.Order, 1) {
		m.Distance, pairs, err = matching.Bottleneck(ctx, points[0], points[1], report)
	} else {
		m.Distance, pairs, err = matching.Wasserstein(ctx, points[0], points[1], c.Order, report)
	}
	at := func(side, i int) *diagram.Bar {
		if i < 0 {
			return nil
		}
		return bars[side][i]
	}
	for _, p := range pairs {
		m.Pairs = append(m.Pairs, Pair{at(0, p.A), at(1, p.B)})
	}
	return m, err
}

// Name returns "bottleneck", or "Wasserstein" with its order.
func (c *Comparison) Name() string {
	if math.IsInf(c.Order, 1) {
		return "bottleneck"
	}
	return fmt.Sprintf("%v-Wasserstein", c.Order)
}
