// Package scan reads maps of crystal orientations: EDAX's .ang and Oxford's .ctf.
package scan

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
	"torsionscope/compute/internal/rotation"
)

// edaxNames are those of the columns of an .ang file.
var edaxNames = []string{"phi1", "Phi", "phi2", "X", "Y", "IQ", "CI", "Phase"}

// Read reads the Euler angles of the points that were indexed or, if points are asked for, a plain table.
func Read(s *file.Source) (*file.Result, error) {
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	h, plain := readEDAXHeader(content), s.WantsPoints() || s.PreferPoints
	if strings.HasPrefix(content, oxfordSignature) || len(h.crystals) == 0 && strings.Contains(file.Opening(content), "Euler1") {
		if h, err = readOxfordHeader(content); err != nil && !plain {
			return nil, err
		}
	}
	if h.oxford && err == nil {
		if err := s.Reserve(len(content), 1); err != nil {
			return nil, err
		}
		s.Rewrite(strings.Repeat("\n", strings.Count(content[:h.offset], "\n"))+content[h.offset:], s.Separator)
	}
	t, err := table.Read(s)
	if err != nil {
		return nil, err
	}
	s.Seen = nil
	if plain {
		return h.readPlain(s, t)
	}
	angles, unit := []int{0, 1, 2}, "radians"
	if h.oxford {
		unit = "degrees"
		for k := range angles {
			angles[k] = slices.IndexFunc(t.Names, func(name string) bool { return strings.EqualFold(name, "Euler"+strconv.Itoa(k+1)) })
		}
	} else {
		t.Names = edaxNames[:min(len(edaxNames), len(t.Row(0)))]
	}
	if width, err := t.Width(); slices.Min(angles) < 0 || err == nil && slices.Max(angles) >= width {
		return s.OrPoints(nil, file.LineErrorf(t.LineOf(0), "has no three Euler angles, as a point of a scan has"))
	}
	g, err := t.Grid(s, func([]string, []int) []int { return angles })
	if s.Seen = nil; err != nil {
		return nil, err
	}
	if err := h.keepIndexed(s, g); err != nil {
		return nil, err
	}
	r, err := g.Points(s)
	if err != nil {
		return nil, err
	}
	r.Phases = h.phases(r.Data, "Phase")
	r.Settings = []advice.Change{{Flag: "metric", Value: "orientation"}, {Flag: "angles", Value: unit}}
	if len(r.Phases) > 1 {
		r.Settings = append(r.Settings, advice.Change{Flag: "rows", Value: fmt.Sprintf("Phase=%d", r.Phases[0].Number)})
	}
	if len(r.Phases) > 0 && r.Phases[0].Symmetry != "" {
		r.Settings = append(r.Settings, advice.Change{Flag: "symmetry", Value: r.Phases[0].Symmetry})
	}
	s.Note("a scan, read as Bunge's Euler angles in " + unit)
	return r, nil
}

// readPlain still finds the phases, so that a mixture of them can be pointed out.
func (h scanHeader) readPlain(s *file.Source, t *table.Table) (*file.Result, error) {
	r, err := t.Points(s, nil)
	if s.Seen = nil; err != nil {
		return nil, err
	}
	if r.Format = file.PointCloud; h.oxford {
		r.Phases = h.phases(r.Data, "Phase")
	} else {
		r.Phases = h.phases(r.Data, file.UnnamedColumn(slices.Index(edaxNames, "Phase")))
	}
	return r, nil
}

// keepIndexed drops the points at which no orientation was found, and turns the others into the frame of their group.
func (h scanHeader) keepIndexed(s *file.Source, g *grid.Grid) error {
	column := func(name string) []float64 {
		if k := slices.IndexFunc(g.Others, func(c dataset.Column) bool { return strings.EqualFold(c.Name, name) }); k >= 0 {
			return g.Others[k].Numbers
		}
		return nil
	}
	numbers, confidence := column("Phase"), column("CI")
	if err := s.Reserve(g.Rows, 16); err != nil {
		return err
	}
	if numbers == nil {
		numbers = make([]float64, g.Rows)
		g.Others = append(g.Others, dataset.Column{Name: "Phase", Numbers: numbers})
	}
	// In an .ang file of one phase, 0 is that phase.
	only := -1
	if listed := slices.Collect(maps.Keys(h.crystals)); !h.oxford && len(listed) <= 1 {
		only = append(listed, 1)[0]
	} else if !h.oxford && slices.Contains(listed, 0) {
		only = 0
	}
	kept, turned := make([]int, 0, g.Rows), false
	for i := range g.Rows {
		angles := g.Row(i)
		lost := !h.oxford && (confidence != nil && confidence[i] < 0 || math.Abs(angles[0]-4*math.Pi) < 0.01)
		if numbers[i] == 0 && only >= 0 {
			numbers[i] = float64(only)
		} else if !text.IsWhole(numbers[i]) || numbers[i] == 0 {
			lost = true
		}
		if lost {
			continue
		}
		if c := h.crystals[int(numbers[i])]; c.alongY {
			c.turn(angles, h.oxford)
			turned = true
		}
		kept = append(kept, i)
	}
	if len(kept) == 0 {
		return s.Offer(errors.New("no point of the scan was indexed"), file.ReadAs("a plain table", file.PointCloud))
	}
	if lost := g.Rows - len(kept); lost > 0 {
		s.Note(file.Counted(lost, "point") + " with no orientation left out")
	}
	if turned {
		s.Note("where a crystal's two-fold axis is y, its angles are turned into the frame of its symmetry")
	}
	g.Keep(kept)
	return nil
}

// turn changes Euler angles by the rotation of the crystal's frame that takes the group's two-fold axis to y.
func (c crystal) turn(angles []float64, degrees bool) {
	frame, unit := rotation.Bunge(0, math.Pi/2, 0), 1.0
	if c.symmetry == "32" {
		frame = rotation.Bunge(0, 0, math.Pi/2)
	}
	if degrees {
		unit = math.Pi / 180
	}
	phi1, phi, phi2 := rotation.Bunge(angles[0]*unit, angles[1]*unit, angles[2]*unit).Times(frame).Bunge()
	angles[0], angles[1], angles[2] = phi1/unit, phi/unit, phi2/unit
}

// TablePhases returns those of a table that is no scan, but has a column of that name beside its coordinates.
func TablePhases(d *dataset.Data) []file.Phase {
	if k := slices.IndexFunc(d.Columns, func(c dataset.Column) bool { return doubt.IsPhaseName(c.Name) }); k >= 0 {
		return scanHeader{}.phases(d, d.Columns[k].Name)
	}
	return nil
}

// phases counts the points with each whole number in a column. There are none if it holds anything else, or too many.
func (h scanHeader) phases(d *dataset.Data, name string) (phases []file.Phase) {
	const most = 256
	column, _ := d.Column(name)
	sizes := map[int]int{}
	for _, number := range column.Numbers {
		if sizes[int(number)]++; number != math.Trunc(number) || math.Abs(number) > math.MaxInt32 || len(sizes) > most {
			return nil
		}
	}
	for number, size := range sizes {
		c, listed := h.crystals[number]
		if !listed && number == 0 && !h.oxford && len(h.crystals) == 1 {
			c = h.crystals[1]
		}
		phases = append(phases, file.Phase{Column: column.Name, Number: number, Points: size, Name: c.name, Symmetry: c.symmetry})
	}
	slices.SortFunc(phases, func(a, b file.Phase) int { return cmp.Or(b.Points-a.Points, a.Number-b.Number) })
	return phases
}
