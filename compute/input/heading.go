package input

import (
	"iter"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// A heading is a header that says what a table is, by the names of its columns.
type heading struct {
	line  int
	names []string // in lower case
}

// findHeading returns the first record at the top of a text that has all the given names, and is as wide as the
// next. It may be in a comment, as NumPy's savetxt writes a header.
func findHeading(content string, names ...string) (heading, bool) {
	start, line, end := opening(content), 0, 0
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
		h := heading{line, r.Fields[:text.Width(r.Fields)]}
		below := text.NewScanner(start[end:], text.Separator(start, 0))
		if !below.Scan() || len(below.Fields) >= len(h.names) && text.Width(below.Fields) <= len(h.names)+1 {
			return h, true
		}
	}
	return heading{}, false
}

// column returns the first column with one of the names, in their order, or -1.
func (h heading) column(names ...string) int {
	for _, name := range names {
		if j := slices.Index(h.names, name); j >= 0 {
			return j
		}
	}
	return -1
}

// unknown counts the columns that are neither an index nor known.
func (h heading) unknown(known func(name string) bool) int {
	count := 0
	for _, name := range h.names {
		if name != "" && !isIndexName(name) && !known(name) {
			count++
		}
	}
	return count
}

// rows yields the fields of each record below the heading, one for each of its names, or else an error.
// The names of rows, which R's write.table leaves out of the header, are dropped.
func (h heading) rows(s *source, r *records) iter.Seq2[[]string, error] {
	return func(yield func([]string, error) bool) {
		shift := -1
		for r.Seek(0, 1); r.Scan(); {
			if r.Line <= h.line || shift < 0 && isRule(r.Fields) {
				continue
			}
			width := text.Width(r.Fields)
			if shift < 0 && width == len(h.names)+1 && r.content[r.Offset] == '"' {
				shift = 1
			}
			shift = max(shift, 0)
			if len(r.Fields) < shift+len(h.names) || width > shift+len(h.names) {
				yield(nil, lineErrorf(r.Line, "has %s, but the table has %d", counted(width, "column"), shift+len(h.names)))
				return
			}
			err := s.advance(width, r.Offset, len(r.content))
			if !yield(r.Fields[shift:shift+len(h.names)], err) || err != nil {
				return
			}
		}
	}
}
