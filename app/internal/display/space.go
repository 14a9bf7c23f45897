package display

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/progress"
	"torsionscope/compute/space"
	"torsionscope/plotting"
)

// SpaceView is the view that names the space.
var SpaceView = Named("space")

// Identify names the space at a scale. It looks at a complex or a mesh up to its dimension, and at points and distances up
// to degree 3 at least.
func Identify(ctx context.Context, a *compute.Analysis, scale float64, report progress.Func) (*space.Space, error) {
	if err := NoVertices(a.Data); err != nil {
		return nil, fmt.Errorf("naming the space %w", err)
	}
	degree := max(a.Settings.Degree, 3)
	if a.Settings.FiltrationOf(a.Data).Listed {
		degree = min(a.Data.Dimension(), compute.MaxDegree)
	}
	if Unfiltered(a.Data, a.Settings) {
		scale = a.Settings.Threshold
	}
	return a.Identify(ctx, scale, degree, report)
}

// firstRing returns the index of the ring of a component to show first. That is the first with the most products that
// are not zero or, among those, with the most classes.
func firstRing(c *space.Component) (first int) {
	var most []int
	for i, r := range c.Rings {
		counts := []int{0, 0}
		for _, p := range r.Products {
			for _, x := range slices.Concat(slices.Concat(p.Table...)...) {
				counts[0] += x.Sign() * x.Sign()
			}
		}
		for _, rank := range r.Betti {
			counts[1] += rank
		}
		if slices.Compare(counts, most) > 0 {
			first, most = i, counts
		}
	}
	return first
}

// Evidence is the part of the view of the space that is chosen.
type Evidence struct {
	Component, Ring int
	// Selection is a relator, a product or nothing.
	Selection plotting.Selection
}

// EvidenceFor returns what is first shown of a component of a space, which may have none.
func EvidenceFor(s *space.Space, component int) Evidence {
	if component >= len(s.Components) {
		return Evidence{}
	}
	return Evidence{Component: component, Ring: firstRing(&s.Components[component])}
}

// Choose selects a relator by its number, or else the product of two classes of degree 1 by theirs. All count from 1.
// With 0 and nil it selects nothing.
func (e *Evidence) Choose(s *space.Space, relator int, product []int) error {
	if relator == 0 && product == nil {
		return nil
	}
	if e.Component >= len(s.Components) {
		return errors.New("at this scale there is no edge, and so no relator or product")
	}
	switch c := &s.Components[e.Component]; {
	case relator != 0 && product != nil:
		return errors.New("choose a relator or a product, not both")
	case relator < 0 || relator > len(c.Group.Relators):
		return fmt.Errorf("there is no relator %d: the presentation is %s", relator, c.Group)
	case relator > 0:
		e.Selection = plotting.Selection{IsRelator: true, Row: relator - 1}
	case c.Rings == nil || c.Rings[e.Ring].Curves == nil:
		return errors.New("a product is drawn as two curves only on a closed surface, over coefficients in which it is orientable")
	case len(product) != 2 || slices.Min(product) < 1 || slices.Max(product) > len(c.Rings[e.Ring].Curves):
		return fmt.Errorf("a product is two numbers from 1 to %d, not %v", len(c.Rings[e.Ring].Curves), product)
	default:
		e.Selection = plotting.Selection{IsEntry: true, Row: product[0] - 1, Column: product[1] - 1}
	}
	return nil
}

// NamedSpace is what the view of the space draws from.
type NamedSpace struct {
	// Space may be nil, and then Absent says why.
	Space  *space.Space
	Absent string
	Cloud  plotting.Cloud
	Evidence
}

func invariants(s Scene) plotting.Figure {
	n := s.Named
	return plotting.Invariants{Title: s.Title, Space: n.Space, Absent: n.Absent, Cloud: n.Cloud, Component: n.Component, Ring: n.Ring, Selection: n.Selection}
}
