// Package source opens what the user names, be it data, a saved analysis or a diagram, and analyses it.
// The window and the command line both go through it.
package source

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"torsionscope/app/internal/safefile"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
)

// Request is a file to open, and how.
type Request struct {
	// Path is empty if there is only a Stream, or nothing to open.
	Path string
	// Stream is read in place of a file, under a Name.
	Stream io.Reader
	Name   string

	Options  input.Options
	Settings compute.Settings
	// Given says which settings the user chose. The others give way to those of a saved analysis.
	Given Given
}

// Given has a flag for each setting that can change an answer.
type Given struct{ Degree, Threshold, Primes, Metric, Subsample bool }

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
}

// Open reads the input. It returns as soon as ctx is cancelled, even if the input is a pipe that says nothing.
func Open(ctx context.Context, r Request, report progress.Func) (*Source, error) {
	type outcome struct {
		source *Source
		err    error
	}
	done := make(chan outcome, 1)
	go func() {
		s, err := open(ctx, r, report)
		done <- outcome{s, err}
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case o := <-done:
		if o.err == nil {
			return o.source, nil
		}
		if located := (*fs.PathError)(nil); errors.As(o.err, &located) {
			o.err = located.Err
		}
		return nil, fmt.Errorf("%s: %w", r.Label(), o.err)
	}
}

// Label is the name of the input in messages.
func (r Request) Label() string {
	if r.Path == "" {
		return r.Name
	}
	return filepath.Base(r.Path)
}

func open(ctx context.Context, r Request, report progress.Func) (*Source, error) {
	s := &Source{Name: r.Label()}
	if r.Stream == nil {
		file, err := os.Open(r.Path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		r.Stream = file
	}
	if file, ok := r.Stream.(*os.File); ok {
		s.File, _ = file.Stat()
	}
	kind := safefile.Extension(r.Path)
	if r.Path == "" {
		r.Stream, kind = sniff(r.Stream)
	}
	var err error
	switch {
	case r.Options.Format != input.Detect || kind != "json" && kind != "pers":
		r.Options.Memory = r.Settings.Memory
		if s.Reading, err = input.Read(ctx, r.Stream, r.Path, r.Options, report); err == nil {
			s.Data, s.Description = s.Reading.Data, s.Reading.String()
		}
	case r.Options.Columns != "" || r.Options.Decimal != "":
		err = errors.New("--columns and --decimal apply to data, not to a saved analysis or a diagram")
	case s.File != nil && r.Settings.Memory > 0 && 5*s.File.Size() > r.Settings.Memory:
		err = fmt.Errorf("opening it takes about %d MB, which is over the memory budget: raise --memory", 5*s.File.Size()>>20)
	case kind == "json":
		if s.Saved, err = archive.Open(r.Stream); err == nil {
			s.Data, s.Name, s.Description = s.Saved.Analysis.Data, s.Saved.Name, s.Saved.Reading
		}
	default:
		s.Description = "a diagram without its data; groups are inferred from the bars of its primes, of which the largest " +
			"stands in for ℚ unless the file says otherwise"
		s.Saved = &archive.Document{Name: s.Name, Reading: s.Description}
		s.Saved.Analysis, err = archive.ReadPers(ctx, r.Stream, r.Settings, report)
	}
	return s, err
}

// sniff recognises the program's own files on a stream that has no name.
func sniff(stream io.Reader) (io.Reader, string) {
	buffered := bufio.NewReader(stream)
	switch start, _ := buffered.Peek(20); {
	case bytes.HasPrefix(start, []byte("{")):
		return buffered, "json"
	case strings.HasPrefix(string(start), "# product-of-primes"):
		return buffered, "pers"
	}
	return buffered, ""
}

// Settings returns those of the request, with those that were not given taken from a saved analysis.
func (s *Source) Settings(r Request) compute.Settings {
	settings := r.Settings
	if s.Saved == nil {
		return settings
	}
	saved := s.Saved.Analysis.Settings
	if !r.Given.Degree {
		settings.Degree = saved.Degree
	}
	if !r.Given.Threshold {
		settings.Threshold = saved.Threshold
	}
	if !r.Given.Primes {
		settings.Primes = saved.Primes
	}
	if !r.Given.Metric {
		settings.Metric = saved.Metric
	}
	if !r.Given.Subsample {
		settings.Subsample = saved.Subsample
	}
	return settings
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
