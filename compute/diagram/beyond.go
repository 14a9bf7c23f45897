package diagram

// Cell is a pair of scales, with the Group that lasts from the one to the other.
type Cell struct {
	Birth, Death float64
	Group        Group
}

// BeyondNoise returns the cell of degree k that counts the bars alive at t, except those shorter than the noise.
// A bar that is cut off may be long, and counts. If all the bars are noise, or none is, the cell is (t, t).
func (d *Diagram) BeyondNoise(k int, t, noise float64) (Cell, error) {
	whole, err := d.Group(k, t, t)
	if err != nil {
		return Cell{}, err
	}
	var brief []Bar
	c := Cell{Birth: d.start(), Death: t}
	for _, bar := range d.Degrees[k].Bars {
		switch {
		case !bar.Counts(t, t):
		case bar.Death-bar.Birth < noise:
			brief = append(brief, bar)
		default:
			c.Birth = max(c.Birth, bar.Birth)
		}
	}
	for _, bar := range brief {
		if bar.Birth <= c.Birth {
			c.Death = max(c.Death, bar.Death)
		}
	}
	if c.Group, err = d.Group(k, min(c.Birth, t), c.Death); brief == nil || c.Group.Trivial() {
		c = Cell{t, t, whole}
	}
	return c, err
}
