package shape

import "math"

// planeAndCircle is ℝP² ∨ S¹, which has the groups of the Klein bottle: the Veronese surface, and a circle that leaves it at right angles.
func planeAndCircle(g *generator) []float64 {
	const radius, share = 0.7, 0.15
	if g.random.Float64() > share {
		return projectivePlane(g)
	}
	sin, cos := math.Sincos(g.angle())
	out, aside := radius*(1-cos)/math.Sqrt(6), radius*sin/math.Sqrt(3)
	return []float64{0, 0, 0, aside - out, aside - out, 1 + aside + 2*out}
}

// sphereAndCircles is S¹ ∨ S¹ ∨ S², which has the groups of the torus: the unit sphere, with a circle that touches it on each side.
func sphereAndCircles(g *generator) []float64 {
	const radius, share = 0.7, 0.25
	if g.random.Float64() > share {
		return g.unit(3)
	}
	sin, cos := math.Sincos(g.angle())
	side := float64(2*g.random.IntN(2) - 1)
	return []float64{side * (1 + radius*(1-cos)), 0, radius * sin}
}
