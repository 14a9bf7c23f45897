// Package source opens what the user names, be it data, a saved analysis or a diagram, and analyses it.
// The window and the command line both go through it.
package source

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
)

// Request is a file to open, and how.
type Request struct {
	// Path is empty if there is only a Stream, or nothing to open.
	Path string
	// Stream is read in place of a file.
	Stream io.Reader
	// Name is that of a Stream, or replaces the last part of the Path in messages.
	Name string
	// Headings, if set, describe the columns of an array of points.
	Headings []Heading

	Options  input.Options
	Settings compute.Settings
	// Chosen names the settings that the user chose. The others give way to those of a saved analysis or a scan.
	Chosen []string
}

// With returns the request after some changes, to options of reading and to settings alike. A setting counts as chosen
// unless it goes back to its default. A condition on the rows replaces those on the same column.
// The file must be opened again if the Options or the metric differ.
func (r Request) With(changes ...advice.Change) (Request, error) {
	settings := compute.AllSettings()
	for _, c := range changes {
		if r.Options.Apply(c) {
			continue
		}
		i := slices.IndexFunc(settings, func(t compute.Setting) bool { return t.Flag() == c.Flag })
		if i < 0 {
			return r, fmt.Errorf("there is no setting %q", c.Flag)
		}
		if c.Flag == "rows" && c.Value != "" {
			others := slices.DeleteFunc(slices.Clone(r.Settings.Rows), isOn(conditionColumn(c.Value)))
			c.Value = strings.Join(append(others, c.Value), "\n")
		}
		if err := settings[i].Parse(&r.Settings, c.Value); err != nil {
			return r, err
		}
		r.Chosen = slices.DeleteFunc(slices.Clone(r.Chosen), func(name string) bool { return name == settings[i].Name })
		if c.Value != "" {
			r.Chosen = append(r.Chosen, settings[i].Name)
		}
	}
	return r, nil
}

// Source is an opened input.
type Source struct {
	// Name is for titles, and Description says how the input was read.
	Name, Description string
	// File is nil unless the input is a file.
	File fs.FileInfo
	// Data is nil for a bare diagram.
	Data *dataset.Data
	// Reading is set for data that was read, and Saved for an analysis or a diagram.
	Reading *input.Reading
	Saved   *archive.Document
	// Candidates are the ways to understand a file in doubt, the likeliest first. There are none, or several.
	Candidates []input.Candidate
}

// Analyse returns the document for some settings. A saved analysis is used again if it holds the answer.
func (s *Source) Analyse(ctx context.Context, settings compute.Settings, report progress.Func) (*archive.Document, error) {
	doc := &archive.Document{Name: s.Name, Reading: s.Description}
	if s.Saved != nil {
		a, err := reuse(s.Saved.Analysis, settings)
		if err != nil || a != nil {
			doc.Analysis, doc.View = a, s.Saved.View
			return doc, err
		}
	}
	var err error
	doc.Analysis, err = compute.Analyse(ctx, s.Data, settings, report)
	return doc, err
}
