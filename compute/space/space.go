// Package space holds the invariants that tell apart spaces with the same homology, and the name that they lead to.
// compute.Analysis.Identify and compute.Analysis.Ring find them.
package space

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/diagram"
)

// Space is the complex of an analysis at a Scale.
type Space struct {
	// Scale is +Inf for the whole of a complex. Unit is that of a diagram.
	Scale float64
	Unit  string
	// Degree is the highest that was looked at. Complete says that the complex has nothing above it.
	Degree   int
	Complete bool
	// Vertices is the number that were looked at, out of All. They are fewer if they are a subsample.
	Vertices, All int
	// Components describes those with more than one vertex, from the largest. Beyond a few dozen they are only counted
	// as Others. Points counts the single vertices.
	Components     []Component
	Others, Points int
}

// Component is a connected space.
type Component struct {
	Vertices int
	// Homology goes from degree 0 to the Degree of the Space.
	Homology []diagram.Group
	Group    Group
	// Rings holds the cohomology ring over ℤ, over 𝔽₂, and over the other primes that divide the torsion.
	// It is nil if the groups are too large for tables of products.
	Rings []Ring
	// Intersection is set if H₄ = ℤ is the top group, and Linking if H₃ = ℤ is and H₁ is cyclic and finite.
	Intersection *IntersectionForm
	Linking      *LinkingForm

	// Names lists the known spaces whose invariants are all these, such as "Klein bottle" or "ℝP² ∨ S¹".
	Names []string
	// Proved says that the complex is homeomorphic to the one space named.
	Proved bool
	// RuledOut says why other spaces with the same groups are not named, such as "π₁ rules out S³".
	RuledOut []string
}

// IntersectionForm is the product on H² modulo torsion. Signature is an absolute value, as no orientation is given.
type IntersectionForm struct {
	Rank, Signature int
	Even            bool
}

// LinkingForm is ⟨x ∪ βx, [M]⟩ = Q, for a generator x of H¹ with coefficients in ℤ/Order and β the Bockstein.
// That is defined up to sign and the squares of units, and Q is the least value that is not negative.
type LinkingForm struct{ Order, Q int }

// Euler returns the Euler characteristic, as far as the degrees that were looked at give it.
func (c *Component) Euler() (characteristic int) {
	for k, g := range c.Homology {
		characteristic += (1 - 2*(k%2)) * g.Rank
	}
	return characteristic
}

// Name joins the Names by "or", and is empty if there are none.
func (c *Component) Name() string { return alternatives(c.Names) }

// mostNames is the number of alternatives that are written out.
const mostNames = 4

func alternatives(names []string) string {
	if len(names) > mostNames {
		names = append(slices.Clone(names[:mostNames-1]), fmt.Sprintf("one of %d others", len(names)-mostNames+1))
	}
	return listed(names, " or ")
}

// listed joins phrases by commas, and the last by a conjunction.
func listed(phrases []string, conjunction string) string {
	if len(phrases) < 2 {
		return strings.Join(phrases, "")
	}
	return strings.Join(phrases[:len(phrases)-1], ", ") + conjunction + phrases[len(phrases)-1]
}

// Name returns that of the disjoint union, such as "torus ⊔ 3 points". It is empty unless every component has one.
func (s *Space) Name() string {
	var names []string
	points := s.Points
	for _, c := range s.Components {
		if c.Name() == "point" {
			points++
			continue
		}
		if names = append(names, c.Name()); c.Name() == "" {
			return ""
		}
		if len(c.Names) > 1 && s.count() > 1 {
			names[len(names)-1] = "(" + c.Name() + ")"
		}
	}
	switch {
	case s.Others > 0:
		return ""
	case points == 1:
		names = append(names, "point")
	case points > 1:
		names = append(names, diagram.Count(points)+" points")
	}
	return strings.Join(names, " ⊔ ")
}

// Proved reports whether the Name is that of a homeomorphic space. It never is for a subsample or for distances.
func (s *Space) Proved() bool {
	return s.Complete && s.Name() != "" && !slices.ContainsFunc(s.Components, func(c Component) bool { return !c.Proved })
}

func (s *Space) count() int { return len(s.Components) + s.Others + s.Points }
