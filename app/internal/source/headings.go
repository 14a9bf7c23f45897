package source

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
)

// Heading describes a column of an array that came from a data frame.
type Heading struct {
	Name string
	// Texts, if set, has one for each row, and replaces the numbers of a column that is no coordinate.
	Texts []string
}

// head names the columns of points that have just been read.
func (s *Source) head(headings []Heading) error {
	r, data := s.Reading, s.Data
	if !data.Has(dataset.Coordinates) || len(headings) != len(r.Columns) {
		return fmt.Errorf("%d headings do not fit %v", len(headings), data)
	}
	for k, column := range data.Columns {
		h := headings[slices.Index(r.Columns, column.Name)]
		column.Name = h.Name
		if h.Texts != nil {
			column.Numbers, column.Texts = nil, make([]string, data.Len())
			for v := range column.Texts {
				column.Texts[v] = h.Texts[data.Row(v)-1]
			}
		}
		data.Columns[k] = column
	}
	data.Axes = nil
	for _, j := range r.Used {
		data.Axes = append(data.Axes, headings[j].Name)
	}
	// That note knows the columns by number only, and repeats what the caller asked for.
	r.Advice = slices.DeleteFunc(r.Advice, func(n advice.Note) bool { return strings.HasSuffix(n.Text, " used as coordinates") })
	return nil
}
