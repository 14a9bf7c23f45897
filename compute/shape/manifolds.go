package shape

import "math"

func circle(g *generator) []float64 { return g.unit(2) }

func sphere(g *generator) []float64 { return g.unit(g.Dimension) }

// torus has radii 2 and 1.
func torus(g *generator) []float64 {
	for {
		u, v := g.angle(), g.angle()
		if r := 2 + math.Cos(v); 3*g.random.Float64() <= r {
			return []float64{r * math.Cos(u), r * math.Sin(u), math.Sin(v)}
		}
	}
}

// klein is a tube of radius 1 in ℝ⁴ that turns over once on its way round a circle of radius 2.
func klein(g *generator) []float64 {
	for {
		u, v := g.angle(), g.angle()
		r, h := 2+math.Cos(v), math.Sin(v)
		if 3*g.random.Float64() <= math.Hypot(r, h/2) {
			return []float64{r * math.Cos(u), r * math.Sin(u), h * math.Cos(u/2), h * math.Sin(u/2)}
		}
	}
}

// projectivePlane is the Veronese surface: the projection onto a line, as a symmetric matrix in ℝ⁶.
func projectivePlane(g *generator) []float64 {
	p := g.unit(3)
	x, y, z := p[0], p[1], p[2]
	return []float64{math.Sqrt2 * x * y, math.Sqrt2 * y * z, math.Sqrt2 * z * x, x * x, y * y, z * z}
}

// moebiusBand has width 1.6 about a circle of radius 2.
func moebiusBand(g *generator) []float64 {
	for {
		u, w := g.angle(), 1.6*(g.random.Float64()-0.5)
		if r := 2 + w*math.Cos(u/2); 3*g.random.Float64() <= math.Hypot(r, w/2) {
			return []float64{r * math.Cos(u), r * math.Sin(u), w * math.Sin(u/2)}
		}
	}
}

// rotationMatrix is the matrix, in ℝ⁹, of a unit quaternion.
func rotationMatrix(g *generator) []float64 {
	q := g.unit(4)
	w, x, y, z := q[0], q[1], q[2], q[3]
	return []float64{
		1 - 2*(y*y+z*z), 2 * (x*y - w*z), 2 * (x*z + w*y),
		2 * (x*y + w*z), 1 - 2*(x*x+z*z), 2 * (y*z - w*x),
		2 * (x*z - w*y), 2 * (y*z + w*x), 1 - 2*(x*x+y*y),
	}
}
