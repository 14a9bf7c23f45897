// Package domain is a space cut open along the seams that H₁ finds: a fundamental domain, and how it is glued.
package domain

import "torsionscope/compute/diagram"

// Point is a position in the unit ball.
type Point = [3]float64

// Domain is the complex at a Scale, cut open. Its vertices are those of an analysis's Data.
type Domain struct {
	Scale float64
	// Group is H₁ of the complex.
	Group diagram.Group
	// Filled is the number of its summands that are noise. Their loops count as filled in, and Lasting is the group that is left.
	Filled  int
	Lasting diagram.Group
	// Word, unless nil, is what the rim reads, clockwise from its left side: k for a side of Seams[k−1] that runs that way, and
	// −k for one that runs against it. It is the one relator of π₁ of the component, with those loops filled in.
	Word []int
	// Planar says that the third coordinate is zero throughout. Otherwise the domain is a solid.
	Planar bool
	// Thinned says that the complex was too dense, and that this is a part of it with the same H₁.
	Thinned bool
	// Positions holds that of each vertex. It is NaN for one that is outside the sample or that part, or in another component.
	Positions []Point
	// Lines holds pieces of the edges of the complex, or a selection if there are many.
	Lines [][2]Point
	Seams []Seam
	// Trace returns the pieces of the edge from u to v, in order, or nothing if it is not in the domain.
	// An edge that crosses a seam has more than one.
	Trace func(u, v int) [][2]Point
}

// Seam is a pair of sides that are glued, or in a Moore space several.
type Seam struct {
	// Sides holds the two as lines of equally many points, which are glued in order. They are nil unless the
	// domain is a band or has a Word. Further holds any sides beyond two.
	Sides   [2][]Point
	Further [][]Point
	// Crossings holds the places at which edges cross it.
	Crossings []Crossing
}

// Crossing is one place on each side of a seam, with the vertex nearest to each.
type Crossing struct {
	At       [2]Point
	Vertices [2]int
}
