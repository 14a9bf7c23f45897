// Package xyz reads a chemist's atoms, plain or extended, and a scanner's points.
package xyz

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
)

// isAtom reports whether a line is a name or an atomic number, and then at least three numbers.
func isAtom(line string) bool {
	fields := strings.Fields(line[:min(len(line), 1<<12)])
	return len(fields) >= 4 && (!text.IsNumber(fields[0]) || text.IsDigits(fields[0])) &&
		text.IsNumber(fields[1]) && text.IsNumber(fields[2]) && text.IsNumber(fields[3])
}

// startsAsMolecule reports whether a text starts as a chemist's XYZ file: a count, a comment and an atom.
// It returns the fields of the atom, or nil if the comment declares them.
func startsAsMolecule(content string) ([]string, bool) {
	count, rest, ok := file.LeadingCount(content)
	comment, rest, _ := strings.Cut(rest, "\n")
	atom, _, _ := strings.Cut(rest, "\n")
	if ok && properties(comment) != "" {
		return nil, true
	}
	if !ok || !isAtom(atom) || isAtom(comment) && strings.Count(strings.TrimSpace(rest), "\n")+1 < count {
		return nil, false
	}
	return strings.Fields(atom), true
}

// HasMoleculeShape asks for an element's symbol too, since a table can have a count and a header.
func HasMoleculeShape(content string) bool {
	atom, ok := startsAsMolecule(content)
	return ok && atom == nil || ok && len(atom[0]) <= 2 && atom[0][0] >= 'A' && atom[0][0] <= 'Z' && (len(atom[0]) == 1 || unicode.IsLetter(rune(atom[0][1])))
}

// Read reads a molecule, or else the table of a scanner.
func Read(s *file.Source) (*file.Result, error) {
	content, err := s.Text()
	if err != nil {
		return nil, err
	}
	if _, ok := startsAsMolecule(content); ok {
		return readMolecule(s, content)
	}
	t, err := table.Read(s)
	if err != nil {
		return nil, err
	}
	return t.Points(s, func(names []string, numeric []int) []int { return position(s, t, names, numeric) })
}

// position returns those of the numeric columns of a scan that are x, y and z: the ones named so, or else the first
// after any that number the atoms or their elements.
func position(s *file.Source, t *table.Table, names []string, numeric []int) []int {
	if len(numeric) <= 3 {
		return numeric
	}
	position := slices.DeleteFunc(slices.Clone(numeric), func(j int) bool { return !text.HasNames([]string{"x", "y", "z"}, names[j]) })
	if len(position) != 3 {
		position = numeric[:3]
		numbered := t.CountsRows(numeric[0])
		if t.IsWholeColumn(numeric[0]) && !slices.ContainsFunc(numeric[1:3], t.IsWholeColumn) && (numbered || len(numeric) == 4) {
			position = numeric[1:4]
		}
	}
	s.Note(file.DescribeColumns(names, position...)+" read as x, y and z", advice.Use("take all the columns", "format", file.PointCloud))
	return position
}

// A frame is one molecule of a file: the lines of its atoms, the first of which has a number.
type frame struct {
	comment, atoms string
	count, line    int
}

func splitFrames(s *file.Source, content string) ([]frame, error) {
	var frames []frame
	for line := 1; strings.TrimSpace(content) != ""; {
		count, rest, ok := file.LeadingCount(content)
		line += strings.Count(content[:len(content)-len(strings.TrimLeft(content, " \t\n"))], "\n")
		if !ok {
			return nil, file.LineErrorf(line, "comes after the %d atoms that the file claims, and is no count of more", frames[len(frames)-1].count)
		}
		comment, atoms, _ := strings.Cut(rest, "\n")
		content = atoms
		for i := range count {
			if strings.TrimSpace(content) == "" {
				return nil, file.LineErrorf(line, "claims %d atoms, but the file is cut short after %d", count, i)
			}
			_, content, _ = strings.Cut(content, "\n")
		}
		frames = append(frames, frame{comment, atoms[:len(atoms)-len(content)], count, line + 2})
		line += 2 + count
		const bytesPerFrame = 192
		if err := s.Grow(bytesPerFrame); err != nil {
			return nil, err
		}
	}
	return frames, nil
}

func readMolecule(s *file.Source, content string) (*file.Result, error) {
	frames, err := splitFrames(s, content)
	if err != nil {
		return nil, err
	}
	chosen := 0
	if len(frames) > 1 {
		members := make([]file.Member, len(frames))
		for i := range members {
			members[i].Name = fmt.Sprintf("frame %d", i+1)
		}
		if chosen, err = s.ChooseMember("array", members); err != nil {
			return nil, err
		}
	}
	return frames[chosen].read(s)
}

// properties returns the value of extended XYZ's key Properties in a comment, such as species:S:1:pos:R:3, or "".
func properties(comment string) string {
	if !strings.Contains(comment, "=") {
		return ""
	}
	match := regexp.MustCompile(`(?i)(?:^|\s)"?properties"?\s*=\s*["']?(\w[^\s"']*:[^\s"']*)`).FindStringSubmatch(comment)
	if match == nil {
		return ""
	}
	return match[1]
}

// atomLayout names the columns of an atom, and says which hold its position and which hold texts, its element first.
type atomLayout struct {
	names           []string
	position, texts []int
}

// layout takes the columns that the comment declares, or else the usual ones in lines of a width.
func (f frame) layout(width int) (l atomLayout, err error) {
	declared := properties(f.comment)
	if declared == "" {
		return atomLayout{file.ColumnNames([]string{"element", "x", "y", "z"}, max(width, 4)), []int{1, 2, 3}, []int{0}}, nil
	}
	for property := range slices.Chunk(strings.Split(declared, ":"), 3) {
		count, err := strconv.Atoi(property[len(property)-1])
		if len(property) < 3 || err != nil || count < 1 || count > width-len(l.names) {
			return l, file.OnLine(f.line-1).Errorf("the property %.40q is not a name, a type and a count of columns that the atoms have", strings.Join(property, ":"))
		}
		for k := range count {
			j, name := len(l.names), property[0]
			switch plain := strings.ToLower(name); {
			case (plain == "pos" || plain == "positions") && count <= 3 && len(l.position) == k:
				l.position, name = append(l.position, j), "xyz"[k:k+1]
			case plain == "species" && count == 1:
				l.texts, name = slices.Insert(l.texts, 0, j), "element"
			case strings.ContainsAny(property[1], "SsLl"):
				l.texts = append(l.texts, j)
			}
			if count > 1 && name == property[0] {
				name += strconv.Itoa(k + 1)
			}
			l.names = append(l.names, file.Label(name))
		}
	}
	if l.position == nil {
		return l, file.OnLine(f.line - 1).Errorf("the properties have no pos, which holds the position of an atom")
	}
	return l, nil
}

func (f frame) read(s *file.Source) (*file.Result, error) {
	r := file.WordsOf(f.atoms)
	extent := text.Measure(f.atoms, text.Blanks)
	if err := cmp.Or(s.Reserve(extent.Widest, 96), s.Reserve(f.count, 32)); err != nil {
		return nil, err
	}
	l, err := f.layout(extent.Fields / f.count)
	if err = cmp.Or(err, s.Reserve(f.count, 32*len(l.texts))); err != nil {
		return nil, err
	}
	width, texts := len(l.names), make([][]string, len(l.texts))
	g, err := grid.New(s, f.count, l.names, l.position)
	if err != nil {
		return nil, err
	}
	row := make([]float64, width)
	for r.Seek(0, f.line); r.Scan(); {
		if len(r.Fields) < width {
			return nil, file.LineErrorf(r.Line, "has %s, but an atom has %d", file.Counted(len(r.Fields), "field"), width)
		}
		if err := cmp.Or(g.AddFields(r, row, r.Fields, 0), s.Advance(width, r.Offset, len(f.atoms))); err != nil {
			return nil, err
		}
		g.Lines = append(g.Lines, r.Line)
		for k, j := range l.texts {
			texts[k] = append(texts[k], file.Label(r.Fields[j]))
		}
	}
	if len(g.Lines) < f.count {
		return nil, file.LineErrorf(f.line-2, "claims %d atoms, but %d follow", f.count, len(g.Lines))
	}
	for k, j := range l.texts {
		if other := slices.Index(g.Unused, j); other >= 0 {
			g.Others[other] = dataset.Column{Name: g.Names[j], Texts: texts[k]}
		}
	}
	if len(texts) > 0 {
		g.Labels = texts[0]
		s.Note("atoms, with " + file.DescribeColumns(g.Names, l.texts[0]) + " as labels")
	}
	return g.Points(s)
}
