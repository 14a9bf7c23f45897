package table

import (
	"slices"
	"strings"

	"torsionscope/compute/input/internal/file"
)

// restorePrinted undoes what R does to a table that it prints under an indented header. Every row stays on its line.
func restorePrinted(s *file.Source, content string) {
	if len(content) > file.MaxPrinted || !strings.HasPrefix(content, "  ") {
		return
	}
	lines, joined := joinBlocks(strings.Split(strings.TrimRight(content, " \n"), "\n"))
	lines, filled := fillDiagonal(lines)
	if joined {
		s.Note("blocks of columns joined")
	}
	if filled {
		s.Note("the blank diagonal read as 0")
	}
	if joined || filled {
		s.Rewrite(`""`+strings.Join(lines, "\n"), s.Separator) // the quotes head the names of the rows
	}
}

// joinBlocks puts side by side the blocks of columns of a wide table, each of which has a header and the same names of rows.
func joinBlocks(lines []string) (_ []string, joined bool) {
	name := func(i int) string {
		first, _, _ := strings.Cut(lines[i], " ")
		return first
	}
	height := 1 + slices.IndexFunc(lines[1:], func(line string) bool { return strings.HasPrefix(line, "  ") })
	if height < 3 || len(lines)%height != 0 {
		return lines, false
	}
	pieces := make([][]string, height)
	for i, line := range lines {
		row := i % height
		if name(i) != name(row) || (name(i) == "") != (row == 0) {
			return lines, false
		}
		if i >= height {
			line = line[len(name(i)):]
		}
		pieces[row] = append(pieces[row], line)
	}
	rows := make([]string, height)
	for i := range rows {
		rows[i] = strings.Join(pieces[i], "")
	}
	return rows, true
}

// fillDiagonal puts a 0 on the diagonal of a matrix whose rows are named as its columns are, and each lack one value.
func fillDiagonal(lines []string) (_ []string, filled bool) {
	names, rows := strings.Fields(lines[0]), []string{lines[0]}
	if len(names) < 3 || len(lines) != len(names)+1 {
		return lines, false
	}
	for i, line := range lines[1:] {
		fields := strings.Fields(line)
		if len(fields) != len(names) || fields[0] != names[i] || line[0] == ' ' {
			return lines, false
		}
		rows = append(rows, strings.Join(slices.Insert(fields, i+1, "0"), " "))
	}
	return rows, true
}
