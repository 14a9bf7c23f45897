package several

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/plotting"
	"torsionscope/views"
)

// file is a row of the list. Its data is not kept, so that any number of files fit in memory.
type file struct {
	name    string
	request source.Request // as it was first asked for
	// shape is known once the file has been read. It is empty unless the file can be read in several ways.
	read  bool
	shape string
	// result is nil until the file has been analysed under the present choices.
	result *result
}

type result struct {
	batch.Result
	// asked holds the settings before a subsample or a threshold was proposed.
	asked  compute.Settings
	sheets []*plotting.Sheet // for each degree
}

// newResult prepares the sheets, which is slow.
func newResult(r batch.Result, asked compute.Settings) *result {
	made := &result{Result: r, asked: asked}
	if r.Err == nil {
		for k := range r.Diagram.Degrees {
			made.sheets = append(made.sheets, plotting.NewSheet(made.analysis(), k, r.Diagram.Noise(k), nil))
		}
	}
	return made
}

func (r *result) analysis() *compute.Analysis {
	return &compute.Analysis{Diagram: r.Diagram, Settings: r.Settings}
}

// sheet returns that of a degree, or nil if the file has no such diagram.
func (x *file) sheet(degree int) *plotting.Sheet {
	if x.result == nil || degree >= len(x.result.sheets) {
		return nil
	}
	return x.result.sheets[degree]
}

// line is what the row of a file with a result says under its name.
func (x *file) line() string {
	if err := x.result.Err; err != nil {
		return views.Sentence(strings.TrimPrefix(views.ErrorText(err), x.request.Label()+": "))
	}
	text := views.Sentence(x.result.Headline)
	for _, note := range x.result.Notes {
		text += " " + views.Sentence(note.Text)
	}
	return text
}

// shapeOf is equal for two files in doubt if one question does for both: they have the same readings, in any order.
func shapeOf(d *state.Doubt) string {
	var readings []string
	for _, c := range d.Candidates {
		readings = append(readings, fmt.Sprint(c.Changes, c.Ask))
	}
	slices.Sort(readings)
	return strings.Join(readings, "\n")
}

// namesOf names files by as much of the ends of their paths as tells them apart.
func namesOf(paths []string) []string {
	names := make([]string, len(paths))
	for parts := 1; ; parts++ {
		whole := true
		for i, path := range paths {
			steps := strings.Split(filepath.ToSlash(path), "/")
			names[i], whole = strings.Join(steps[max(len(steps)-parts, 0):], "/"), whole && parts >= len(steps)
		}
		if whole || len(slices.Compact(slices.Sorted(slices.Values(names)))) == len(names) {
			return names
		}
	}
}
