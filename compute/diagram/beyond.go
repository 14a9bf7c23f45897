package diagram

import "math"

// BeyondNoise returns the scale by which those bars of degree k have died that are alive at t and shorter than the noise,
// and the group that lasts from t until then. With no such bar that is t itself, and the whole homology.
func (d *Diagram) BeyondNoise(k int, t, noise float64) (until float64, lasting Group, err error) {
	until = t
	if k >= 0 && k < len(d.Degrees) {
		for _, bar := range d.Degrees[k].Bars {
			if bar.Counts(t, t) && !math.IsInf(bar.Death, 1) && d.Persistence(bar) < noise {
				until = max(until, bar.Death)
			}
		}
	}
	lasting, err = d.Group(k, t, until)
	return until, lasting, err
}
