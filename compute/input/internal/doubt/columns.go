package doubt

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/text"
	"torsionscope/compute/internal/notation"
)

func isText(c dataset.Column) bool { return c.Texts != nil }

// name returns the plain heading of column j, or "".
func (t *Table) name(j int) string {
	if t.Names == nil {
		return ""
	}
	return plain(t.Names[j])
}

// plain returns a heading in lower case, with only its letters and digits, and without a unit.
func plain(heading string) string {
	name := strings.ToLower(heading)
	if i := strings.IndexAny(name, "(["); i > 0 {
		name = name[:i]
	}
	name = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsNumber(r) {
			return r
		}
		return -1
	}, name)
	for _, unit := range []string{"degrees", "radians", "deg", "rad"} {
		name = strings.TrimSuffix(name, unit)
	}
	return name
}

// find returns the column with a name, or -1.
func (t *Table) find(name string) int {
	for j := range t.Names {
		if t.name(j) == name {
			return j
		}
	}
	return -1
}

// describe returns such as "column 'time'" or "column 4".
func (t *Table) describe(j int) string {
	if t.Names == nil || t.Names[j] == "column "+strconv.Itoa(t.Positions[j]) {
		return "column " + strconv.Itoa(t.Positions[j])
	}
	return fmt.Sprintf("column '%.40s'", t.Names[j])
}

// choose returns the change that takes some columns as the coordinates.
func (t *Table) choose(columns []int) advice.Change {
	var ranges []string
	for k := 0; k < len(columns); k++ {
		first := t.Positions[columns[k]]
		for k+1 < len(columns) && t.Positions[columns[k+1]] == t.Positions[columns[k]]+1 {
			k++
		}
		if ranges = append(ranges, strconv.Itoa(first)); t.Positions[columns[k]] > first {
			ranges[len(ranges)-1] += "-" + strconv.Itoa(t.Positions[columns[k]])
		}
	}
	return advice.Change{Flag: "columns", Value: strings.Join(ranges, ",")}
}

var eulerNames = [][3]string{
	{"euler1", "euler2", "euler3"}, {"eulerangle1", "eulerangle2", "eulerangle3"}, {"eulerangles0", "eulerangles1", "eulerangles2"},
	{"eul1", "eul2", "eul3"}, {"phi1", "phi", "phi2"}, {"eulerphi1", "eulerphi", "eulerphi2"},
	{"φ1", "φ", "φ2"}, {"φ₁", "φ", "φ₂"}, {"ϕ1", "φ", "ϕ2"},
}

// orientations knows Euler angles by their header, and takes the largest phase.
func orientations(t *Table) []Guess {
	for _, names := range eulerNames {
		angles := []int{t.find(names[0]), t.find(names[1]), t.find(names[2])}
		if slices.Contains(angles, -1) {
			continue
		}
		unit := "degrees"
		if t.all(0, func(row []float64) bool {
			return !slices.ContainsFunc(angles, func(j int) bool { return math.Abs(row[j]) > 2*math.Pi+0.01 && math.Abs(row[j]-4*math.Pi) > 0.01 })
		}) {
			unit = "radians"
		}
		g := Guess{Weight: Likely, Evidence: "the header names three Euler angles", Ask: []string{"symmetry"}}
		g.Title, g.Label = text.Plural(t.Rows, "crystal orientation", "crystal orientations"), "read as orientations"
		g.Changes = []advice.Change{t.choose(angles), {Flag: "metric", Value: "orientation"}, {Flag: "angles", Value: unit}}
		if column, phase, size := t.largestPhase(); size > 0 && size < t.Rows {
			g.Title = text.Plural(size, "orientation", "orientations") + " of phase " + phase
			g.Changes = append(g.Changes, advice.Change{Flag: "rows", Value: column + "=" + phase})
		}
		return []Guess{g}
	}
	return nil
}

// largestPhase returns the column of the phases, in numbers or in words, and the one with the most points that were indexed.
func (t *Table) largestPhase() (column, largest string, size int) {
	var phaseOf func(i int) string
	if j := slices.IndexFunc(t.Names, IsPhaseName); j >= 0 {
		column, phaseOf = t.Names[j], func(i int) string { return fmt.Sprint(t.at(i, j)) }
	} else if k := slices.IndexFunc(t.Others, func(c dataset.Column) bool { return isText(c) && IsPhaseName(c.Name) }); k >= 0 {
		column, phaseOf = t.Others[k].Name, func(i int) string { return t.Others[k].Texts[i] }
	} else {
		return "", "", 0
	}
	sizes := map[string]int{}
	for i := range t.Rows {
		phase := phaseOf(i)
		if sizes[phase]++; sizes[phase] > size && !slices.Contains([]string{"", "0", "-1", "notindexed", "unindexed", "zero solutions"}, strings.ToLower(phase)) {
			largest, size = phase, sizes[phase]
		}
	}
	return column, largest, size
}

// colours knows three measured columns that are followed by levels of red, green and blue, after any intensity.
func colours(t *Table) []Guess {
	isLevel := func(j int) bool {
		return j < t.Width && t.all(0, func(row []float64) bool { return text.IsWhole(row[j]) && row[j] <= 255 })
	}
	if t.Width < 6 || t.Width > 10 || isLevel(0) || isLevel(1) ||
		!isLevel(4) || !isLevel(5) || !isLevel(3) && !isLevel(6) || !(slices.Max(t.Row(0)[3:]) > 10) {
		return nil
	}
	return []Guess{{Remedy: advice.Use("leave out the colours", "format", "xyz"), Weight: Likely,
		Evidence: "three columns are followed by levels of red, green and blue"}}
}

// These head a column that is no coordinate, if its values bear that out.
var (
	classNames = []string{"class", "label", "target", "cluster", "group", "category", "type", "species", "phase"}
	timeNames  = []string{"t", "frame", "step", "date"}
)

// namesTime allows for such as time_ms and SimTime.
func namesTime(name string) bool {
	return slices.Contains(timeNames, name) || strings.HasPrefix(name, "time") || strings.HasSuffix(name, "time")
}

// IsPhaseName reports whether a heading is that of the phases of a scan.
func IsPhaseName(heading string) bool {
	return slices.Contains([]string{"phase", "phases", "phaseid", "phaseindex", "phasename"}, plain(heading))
}

// IsTelling reports whether a heading is that of a time, a class or an Euler angle.
func IsTelling(heading string) bool {
	name := plain(heading)
	return namesTime(name) || slices.Contains(classNames, name) ||
		slices.ContainsFunc(eulerNames, func(names [3]string) bool { return names[0] == name })
}

// falseCoordinates knows a class, a time or an index beside the coordinates.
func falseCoordinates(t *Table) []Guess {
	if t.Width < 2 || t.Rows < 3 {
		return nil
	}
	measured := !t.all(0, func(row []float64) bool {
		return !slices.ContainsFunc(row, func(x float64) bool { return x != math.Trunc(x) })
	})
	var kept []int
	var findings, dropped []string
	named, axes := false, t.hasAxes()
	for j := range t.Width {
		isClass, isTime := slices.Contains(classNames, t.name(j)), namesTime(t.name(j))
		switch {
		case t.stepsEvenly(j):
			findings = append(findings, t.describe(j)+" runs in even steps, as a time or an index does")
		case isTime && t.rises(j, t.Rows/10): // a simulation may start again
			findings = append(findings, t.describe(j)+" rises, as a time does")
		case measured && t.counts(j):
			findings = append(findings, t.describe(j)+" holds whole numbers that only rise, as a time or an index does")
		case (measured || isClass) && t.hasFewValues(j):
			findings = append(findings, t.describe(j)+" holds a few whole values, as a class does")
		default:
			kept = append(kept, j)
			continue
		}
		dropped, named = append(dropped, t.describe(j)), named || isClass || isTime
		axes = axes && slices.Contains([]string{"x", "y", "z"}, t.name(j))
	}
	const most = 4 // more of them are the data itself
	if len(dropped) == 0 || len(dropped) > most || len(kept) == 0 {
		return nil
	}
	without := strings.Join(dropped, " and ")
	g := Guess{Weight: weigh(Possible, t.Rows >= 6), Evidence: strings.Join(findings, ", and ")}
	g.Label, g.Changes = "leave out "+without, []advice.Change{t.choose(kept)}
	g.Title = fmt.Sprintf("%s points in ℝ%s, without %s", notation.Grouped(t.Rows), notation.Superscript(len(kept)), without)
	switch {
	case axes: // the graph of a function, or a helix
		g.Weight = Faint
	case named || len(kept) > 1 && g.Weight == Possible:
		g.Weight = Likely
	}
	return []Guess{g}
}

// stepsEvenly allows for steps that were rounded when they were written. In a few rows, only a count is believed.
func (t *Table) stepsEvenly(j int) bool {
	first := t.at(0, j)
	step := (t.at(t.Rows-1, j) - first) / float64(t.Rows-1)
	if step == 0 || t.Rows < 5 && (step != 1 || first != 0 && first != 1) {
		return false
	}
	for i := range t.Rows {
		if !(math.Abs(t.at(i, j)-first-float64(i)*step) <= 0.05*math.Abs(step)) {
			return false
		}
	}
	return true
}

// rises reports whether column j is not constant, and falls at most so many times.
func (t *Table) rises(j, falls int) (rose bool) {
	for i := 1; i < t.Rows && falls >= 0; i++ {
		if rose = rose || t.at(i, j) > t.at(i-1, j); !(t.at(i, j) >= t.at(i-1, j)) {
			falls--
		}
	}
	return rose && falls >= 0
}

// counts reports whether column j holds whole numbers, each above the last, in more rows than chance explains.
func (t *Table) counts(j int) bool {
	last := -1.0
	return t.Rows >= 8 && t.all(0, func(row []float64) bool {
		above := row[j] > last
		last = row[j]
		return above && text.IsWhole(last)
	})
}

// hasFewValues passes over a constant column, which changes no distance.
func (t *Table) hasFewValues(j int) bool {
	const mostClasses = 32
	var values []float64
	return t.all(0, func(row []float64) bool {
		if !slices.Contains(values, row[j]) {
			values = append(values, row[j])
		}
		return row[j] == math.Trunc(row[j]) && len(values) <= min(t.Rows/3, mostClasses)
	}) && len(values) > 1
}
