package gallery

import (
	"math"

	"gonum.org/v1/gonum/interp"

	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
)

// bottleProfile is the middle line of the bottle's tube, at equal steps: sideways, upwards, the radius, and the angle by
// which its circle is tilted. It starts at the foot, rises through the body and the neck, and comes back down through the wall.
var bottleProfile = [][4]float64{
	{0, -0.86, 0.30, 0}, {0, -0.72, 0.44, 0}, {0, -0.46, 0.47, 0}, {0, -0.18, 0.37, 0}, {0, 0.1, 0.22, 0}, {0, 0.38, 0.14, 0},
	{0.04, 0.62, 0.12, 20}, {0.17, 0.79, 0.115, 55}, {0.37, 0.83, 0.11, 100}, {0.55, 0.71, 0.11, 145}, {0.62, 0.48, 0.11, 180},
	{0.55, 0.2, 0.11, 208}, {0.36, -0.06, 0.11, 220}, {0.14, -0.32, 0.11, 212}, {0.02, -0.6, 0.12, 192}, {0, -0.82, 0.18, 180},
	{0, -0.86, 0.30, 180},
}

// bottleTurn is how far along the bottle the tube starts. Any value gives the same bottle.
const bottleTurn = 2.55

// asBottle maps the shape "klein", a tube in ℝ⁴ that turns over on its way round, to the bottle in ℝ³ that passes through itself.
// A point keeps its way along the tube and its place in the tube's cross-section, so the map is continuous, and noise stays in sight.
func asBottle(points *dataset.Points) *geometry.Embedding {
	var profile [4]interp.AkimaSpline
	for j := range profile {
		var steps, values []float64
		for i, row := range bottleProfile {
			steps, values = append(steps, 2*math.Pi*float64(i)/float64(len(bottleProfile)-1)), append(values, row[j])
		}
		_ = profile[j].Fit(steps, values) // it always returns nil
	}
	e := &geometry.Embedding{Method: "tube bent into a bottle in ℝ³"}
	for v := range points.Len() {
		p := points.At(v)
		u := math.Mod(math.Atan2(p[1], p[0])+2*math.Pi+bottleTurn, 2*math.Pi)
		across, out := p[2]*math.Cos((u-bottleTurn)/2)+p[3]*math.Sin((u-bottleTurn)/2), math.Hypot(p[0], p[1])-2
		radius := profile[2].Predict(u)
		sin, cos := math.Sincos(profile[3].Predict(u) * math.Pi / 180)
		e.Positions = append(e.Positions, upright(profile[0].Predict(u)+radius*across*cos-0.12, profile[1].Predict(u)-radius*across*sin, radius*out))
	}
	return e
}

// upright returns the position that the data view first shows at about the right, up and towards the eye.
func upright(right, up, near float64) [3]float64 {
	sinLean, cosLean := math.Sincos(0.45)
	sinTurn, cosTurn := math.Sincos(0.5)
	back, z := sinLean*up-cosLean*near, cosLean*up+sinLean*near
	return [3]float64{cosTurn*right + sinTurn*back, cosTurn*back - sinTurn*right, z}
}
