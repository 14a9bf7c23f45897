package input

import (
	"archive/zip"
	"fmt"

	"torsionscope/compute/input/internal/workbook"
)

// openWorkbook returns the chosen sheet as a text table, whose lines are its rows.
func openWorkbook(s *source, archive *zip.Reader) (string, error) {
	for _, f := range archive.File {
		if err := s.allowance.Claim(f.UncompressedSize64); err != nil {
			return "", err
		}
	}
	if err := s.reserve(len(s.raw), 1); err != nil {
		return "", err
	}
	book, err := workbook.Open(s.raw, &s.allowance)
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrForeign, err)
	}
	defer book.Close()
	var members []member
	for _, name := range book.Sheets() {
		values, numbers := book.Holds(name)
		m := member{name: name, minor: !numbers}
		if !values {
			m.unfit = isEmpty
		}
		members = append(members, m)
	}
	i, err := s.chooseMember("sheet", members)
	if err != nil {
		return "", err
	}
	table, columns, err := book.Text(members[i].name)
	if columns > 1 { // one column may hold whole lines of CSV
		s.separator = '\t'
	}
	return table, err
}
