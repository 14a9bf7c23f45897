package table

import (
	"iter"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// A Heading is a header that says what a table is, by the names of its columns.
type Heading struct {
	Line  int
	Names []string // in lower case
}

// FindHeading returns the first record at the top of a text that has all the given names, and is as wide as the
// next. It may be in a comment, as NumPy's savetxt writes a header.
func FindHeading(content string, names ...string) (Heading, bool) {
	start, line, end := file.Opening(content), 0, 0
	for row := range strings.Lines(start) {
		line, end = line+1, end+len(row)
		row = strings.TrimLeft(strings.ToLower(row), "#% ")
		if !strings.Contains(row, names[0]) {
			continue
		}
		separator := byte(text.Blanks)
		if i := strings.IndexAny(row, "\t;|,"); i >= 0 {
			separator = row[i]
		}
		r := text.NewScanner(row, separator)
		if !r.Scan() || !text.HasNames(r.Fields, names...) {
			continue
		}
		h := Heading{line, r.Fields[:text.Width(r.Fields)]}
		below := text.NewScanner(start[end:], text.Separator(start, 0))
		if !below.Scan() || len(below.Fields) >= len(h.Names) && text.Width(below.Fields) <= len(h.Names)+1 {
			return h, true
		}
	}
	return Heading{}, false
}

// Column returns the first column with one of the names, in their order, or -1.
func (h Heading) Column(names ...string) int {
	for _, name := range names {
		if j := slices.Index(h.Names, name); j >= 0 {
			return j
		}
	}
	return -1
}

// Unknown counts the columns that are neither an index nor known.
func (h Heading) Unknown(known func(name string) bool) int {
	count := 0
	for _, name := range h.Names {
		if name != "" && !IsIndexName(name) && !known(name) {
			count++
		}
	}
	return count
}

// Rows yields the fields of each record below the heading, one for each of its names, or else an error.
// The names of rows, which R's write.table leaves out of the header, are dropped.
func (h Heading) Rows(s *file.Source, r *file.Records) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		shift := -1
		for r.Seek(0, 1); r.Scan(); {
			if r.Line <= h.Line || shift < 0 && isRule(r.Fields) {
				continue
			}
			width := text.Width(r.Fields)
			if shift < 0 && width == len(h.Names)+1 && r.Content[r.Offset] == '"' {
				shift = 1
			}
			shift = max(shift, 0)
			if len(r.Fields) < shift+len(h.Names) || width > shift+len(h.Names) {
				yield(nil, file.LineErrorf(r.Line, "has %s, but the table has %d", file.Counted(width, "column"), shift+len(h.Names)))
				return
			}
			err := s.Advance(width, r.Offset, len(r.Content))
			if !yield(r.Fields[shift:shift+len(h.Names)], err) || err != nil {
				return
			}
		}
	}
}
