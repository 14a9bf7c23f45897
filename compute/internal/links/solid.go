package links

import "math"

// LastBirth bounds the scale at which a class of degree up to top can be born in the Rips filtration of Euclidean points,
// given that each place in their convex hull is within a radius of one of them.
//
// The link of an edge of length L lies within (√3/2)·L of its midpoint m, and the way from any of its vertices x to m stays in
// the hull. If the radius is below L/(1 + √3), the point nearest to the place 2 − √3 of the way from m to x is in the link,
// and is joined both to x and to the point nearest to m. So the link is connected, and gives no 2-cell. If the radius is
// below (1 − √(2/3))·L, the vertex x that is farthest from m is dominated by the point nearest to the place L²/(2·|x − m|)
// from x towards m. So the link collapses to a cone, and gives no cell at all.
func LastBirth(radius float64, top int) float64 {
	const rounding = 1 + 1e-6
	if top <= 2 {
		return radius * (1 + math.Sqrt(3)) * rounding
	}
	return radius / (1 - math.Sqrt(2.0/3)) * rounding
}
