package diagram

import (
	"math"
	"slices"
)

// mostCells bounds the grid, beyond which no figure can be read.
const mostCells = 4000

// Rectangle is the cells (b, d) with b in [BirthFrom, BirthTo) and d in [DeathFrom, DeathTo). The ends may be +Inf.
type Rectangle struct{ BirthFrom, BirthTo, DeathFrom, DeathTo float64 }

// Region is a connected union of rectangles in which the group, outside the noise band, is the same.
type Region struct {
	Group      Group
	Rectangles []Rectangle
}

// Regions divides the cells (b, d) of degree k with d − b ≥ band, up to the threshold, by their groups,
// and leaves out those whose group is 0. The band is the noise asked for, or wider if that gives too many cells.
func (d *Diagram) Regions(k int, noise float64) (regions []Region, band float64) {
	if k < 0 || k >= len(d.Degrees) || d.FieldUnstated {
		return nil, noise
	}
	band = max(noise, 0)
	births, deaths := d.borders(k, band)
	if len(births)*len(deaths) > mostCells {
		narrow, wide := band, max(slices.Max(births), slices.Max(deaths))-births[0]
		for range 24 {
			middle := (narrow + wide) / 2
			if births, deaths = d.borders(k, middle); len(births)*len(deaths) > mostCells {
				narrow = middle
			} else {
				wide = middle
			}
		}
		band = wide
		births, deaths = d.borders(k, band)
	}
	if len(births) == 0 {
		return nil, band
	}
	g := grid{births: append(births, math.Inf(1)), deaths: append(deaths, d.Threshold), band: band}
	g.fill(d, k)
	return g.regions(), band
}

// borders returns, ascending, the births and deaths at which a group outside the band can change.
// Deaths starts at the first birth.
func (d *Diagram) borders(k int, band float64) (births, deaths []float64) {
	add := func(birth, death float64) {
		if length := min(death, d.Threshold) - birth; length > band || length == band && death > d.Threshold {
			births = append(births, birth)
			if !math.IsInf(death, 1) {
				deaths = append(deaths, death)
			}
		}
	}
	for j := range k + 1 {
		for i := range d.Degrees[j].Bars {
			if bar := &d.Degrees[j].Bars[i]; j == k && !bar.Fields.Finite() || d.Inferred && !bar.Fields.Every() {
				add(bar.Birth, bar.Death)
			}
		}
	}
	stages := d.Degrees[k].Torsion
	for i, stage := range stages {
		end := math.Inf(1)
		if i+1 < len(stages) {
			end = stages[i+1].Scale
		}
		for _, layer := range stage.Layers {
			add(layer.Birth, stage.Scale)
			add(layer.Birth, end)
		}
	}
	if len(births) == 0 {
		return nil, nil
	}
	slices.Sort(births)
	deaths = append(deaths, births[0])
	slices.Sort(deaths)
	return slices.Compact(births), slices.Compact(deaths)
}

// grid holds the group of each rectangle between consecutive births and deaths, row after row.
type grid struct {
	births, deaths []float64
	band           float64
	groups         []Group
}

// outside reports whether the top left corner of a rectangle, and so some of it, is outside the band.
func (g *grid) outside(column, row int) bool {
	length := g.deaths[row+1] - g.births[column]
	return length > g.band || length == g.band && row+2 == len(g.deaths)
}

// fill evaluates each rectangle just below its top left corner, on the bars that are long enough to be counted there.
func (g *grid) fill(d *Diagram, k int) {
	long := *d
	long.Degrees = slices.Clone(d.Degrees[:k+1])
	for j := range long.Degrees {
		long.Degrees[j].Bars = nil
		for _, bar := range d.Degrees[j].Bars {
			if (j == k || !bar.Fields.Every()) && d.Persistence(bar) >= g.band {
				long.Degrees[j].Bars = append(long.Degrees[j].Bars, bar)
			}
		}
	}
	width := len(g.births) - 1
	g.groups = make([]Group, width*(len(g.deaths)-1))
	for i := range g.groups {
		if column, row := i%width, i/width; g.outside(column, row) {
			top := g.deaths[row+1]
			if row+2 < len(g.deaths) {
				top = math.Nextafter(top, math.Inf(-1))
			}
			g.groups[i] = long.group(k, g.births[column], top)
		}
	}
}

// regions floods each group across borders that are outside the band, and joins the rectangles of a row.
func (g *grid) regions() []Region {
	width := len(g.births) - 1
	var regions []Region
	seen := make([]bool, len(g.groups))
	for start, group := range g.groups {
		if seen[start] || group.Trivial() {
			continue
		}
		members := []int{start}
		seen[start] = true
		visit := func(i int) {
			if !seen[i] && g.groups[i].Equal(group) {
				seen[i], members = true, append(members, i)
			}
		}
		for next := 0; next < len(members); next++ {
			i := members[next]
			if i%width > 0 {
				visit(i - 1)
			}
			if i%width+1 < width {
				visit(i + 1)
			}
			if i >= width {
				visit(i - width)
			}
			if i+width < len(g.groups) {
				visit(i + width)
			}
		}
		slices.Sort(members)
		region := Region{Group: group}
		for n, i := range members {
			column, row := i%width, i/width
			if n > 0 && column > 0 && members[n-1] == i-1 {
				region.Rectangles[len(region.Rectangles)-1].BirthTo = g.births[column+1]
			} else {
				region.Rectangles = append(region.Rectangles, Rectangle{g.births[column], g.births[column+1], g.deaths[row], g.deaths[row+1]})
			}
		}
		regions = append(regions, region)
	}
	return regions
}
