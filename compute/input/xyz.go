package input

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/text"
)

// leadingCount returns the whole number that is alone on the first line of a text that is not blank, and what follows.
func leadingCount(content string) (count int, rest string, ok bool) {
	first, rest, _ := strings.Cut(strings.TrimLeft(content, " \t\n"), "\n")
	count, err := strconv.Atoi(strings.TrimSpace(first))
	return count, rest, err == nil && count > 0
}

// isAtom reports whether a line is a name or an atomic number, and then at least three numbers.
func isAtom(line string) bool {
	fields := strings.Fields(line[:min(len(line), 1<<12)])
	return len(fields) >= 4 && (!isNumber(fields[0]) || text.IsDigits(fields[0])) &&
		isNumber(fields[1]) && isNumber(fields[2]) && isNumber(fields[3])
}

// startsAsMolecule reports whether a text starts as a chemist's XYZ file: a count, a comment and an atom.
// It returns the fields of the atom.
func startsAsMolecule(content string) ([]string, bool) {
	count, rest, ok := leadingCount(content)
	comment, rest, _ := strings.Cut(rest, "\n")
	atom, _, _ := strings.Cut(rest, "\n")
	if !ok || !isAtom(atom) || isAtom(comment) && strings.Count(strings.TrimSpace(rest), "\n")+1 < count {
		return nil, false
	}
	return strings.Fields(atom), true
}

// hasMoleculeShape asks for an element's symbol too, since a table can have a count and a header.
func hasMoleculeShape(content string) bool {
	atom, ok := startsAsMolecule(content)
	return ok && len(atom[0]) <= 2 && atom[0][0] >= 'A' && atom[0][0] <= 'Z' && (len(atom[0]) == 1 || unicode.IsLetter(rune(atom[0][1])))
}

// readXYZ reads a molecule, or else the table of a scanner.
func readXYZ(s *source) (*Reading, error) {
	content, err := s.text()
	if err != nil {
		return nil, err
	}
	if _, ok := startsAsMolecule(content); ok {
		return readMolecule(s, content)
	}
	s.positionFirst = true
	return readPointCloud(s)
}

// position returns those of the numeric columns of a scan that are x, y and z: the ones named so, or else the first
// after any that number the atoms or their elements.
func (t *table) position(s *source, names []string, numeric []int) []int {
	if !s.positionFirst || s.columns != "" || len(numeric) <= 3 {
		return numeric
	}
	position := slices.DeleteFunc(slices.Clone(numeric), func(j int) bool { return !hasNames([]string{"x", "y", "z"}, names[j]) })
	if len(position) != 3 {
		position = numeric[:3]
		numbered := isCount(len(t.rows), func(i int) float64 { return t.row(i)[numeric[0]] })
		if t.isWholeColumn(numeric[0]) && !slices.ContainsFunc(numeric[1:3], t.isWholeColumn) && (numbered || len(numeric) == 4) {
			position = numeric[1:4]
		}
	}
	s.note(describeColumns(names, position...) + " read as x, y and z; for all the columns, use --format point-cloud")
	s.offerFormat("Use all the columns", PointCloud)
	return position
}

// hasColours reports whether three columns with fractions are followed by levels of red, green and blue, after any intensity.
func (g *grid) hasColours() bool {
	isLevel := func(j int) bool {
		return !slices.ContainsFunc(upTo(min(g.rows, sampleRows)), func(i int) bool { return !isWhole(g.at(i, j)) || g.at(i, j) > 255 })
	}
	from := func(j int) bool { return j+3 <= g.width() && isLevel(j) && isLevel(j+1) && isLevel(j+2) }
	return g.width() >= 6 && g.width() <= 10 && !isLevel(0) && !isLevel(1) && (from(3) || from(4)) && slices.Max(g.row(0)[3:]) > 10
}

// A frame is one molecule of a file: the lines of its atoms, the first of which has a number.
type frame struct {
	atoms       string
	count, line int
}

func splitFrames(s *source, content string) ([]frame, error) {
	var frames []frame
	for line := 1; strings.TrimSpace(content) != ""; {
		count, rest, ok := leadingCount(content)
		line += strings.Count(content[:len(content)-len(strings.TrimLeft(content, " \t\n"))], "\n")
		if !ok {
			return nil, lineErrorf(line, "comes after the %d atoms that the file claims, and is no count of more", frames[len(frames)-1].count)
		}
		_, atoms, _ := strings.Cut(rest, "\n")
		content = atoms
		for i := range count {
			if strings.TrimSpace(content) == "" {
				return nil, lineErrorf(line, "claims %d atoms, but the file is cut short after %d", count, i)
			}
			_, content, _ = strings.Cut(content, "\n")
		}
		frames = append(frames, frame{atoms[:len(atoms)-len(content)], count, line + 2})
		line += 2 + count
		const bytesPerFrame = 192
		if err := s.grow(bytesPerFrame); err != nil {
			return nil, err
		}
	}
	return frames, nil
}

func readMolecule(s *source, content string) (*Reading, error) {
	frames, err := splitFrames(s, content)
	if err != nil {
		return nil, err
	}
	chosen := 0
	if len(frames) > 1 {
		members := make([]member, len(frames))
		for i := range members {
			members[i].name = fmt.Sprintf("frame %d", i+1)
		}
		if chosen, err = s.chooseMember("array", members); err != nil {
			return nil, err
		}
	}
	return frames[chosen].read(s)
}

func (f frame) read(s *source) (*Reading, error) {
	r := &records{Scanner: text.NewScanner(f.atoms, text.Blanks), mark: '.'}
	extent := text.Measure(f.atoms, text.Blanks)
	if err := cmp.Or(s.reserve(extent.Widest, 96), s.reserve(f.count, 32)); err != nil {
		return nil, err
	}
	width := max(extent.Fields/f.count, 4)
	g, err := newGrid(s, f.count, columnNames([]string{"element", "x", "y", "z"}, width), []int{1, 2, 3})
	if err != nil {
		return nil, err
	}
	row := make([]float64, width)
	for r.Seek(0, f.line); r.Scan(); {
		if len(r.Fields) < width {
			return nil, lineErrorf(r.Line, "has %s, but an atom has %d", counted(len(r.Fields), "field"), width)
		}
		if err := cmp.Or(r.addTo(g, row, r.Fields, 0), s.advance(width, r.Offset, len(f.atoms))); err != nil {
			return nil, err
		}
		g.lines, g.labels = append(g.lines, r.Line), append(g.labels, label(r.Fields[0]))
	}
	if len(g.lines) < f.count {
		return nil, lineErrorf(f.line-2, "claims %d atoms, but %d follow", f.count, len(g.lines))
	}
	if len(g.unused) > 0 && g.unused[0] == 0 {
		g.others[0] = dataset.Column{Name: g.names[0], Texts: g.labels}
	}
	s.note("atoms, with their elements as labels")
	return g.points(s)
}
