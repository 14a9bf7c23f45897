package source

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"

	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
)

// Open reads the input. It returns as soon as ctx is cancelled, even if the input is a pipe that says nothing.
func Open(ctx context.Context, r Request, report progress.Func) (*Source, error) {
	type outcome struct {
		source *Source
		err    error
	}
	done := make(chan outcome, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil {
				done <- outcome{err: fmt.Errorf("internal error in reading: %v", cause)}
			}
		}()
		s, err := open(ctx, r, report)
		if err == nil && s.File != nil && s.File.Size() > 64<<20 {
			debug.FreeOSMemory() // or the analysis would pile its memory on what the reading has left
		}
		done <- outcome{s, err}
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case o := <-done:
		if o.err == nil {
			return o.source, nil
		}
		if located, ok := errors.AsType[*fs.PathError](o.err); ok {
			o.err = located.Err
		}
		return nil, fmt.Errorf("%s: %w", r.Label(), o.err)
	}
}

// Label is the name of the input in messages.
func (r Request) Label() string {
	if r.Path == "" || r.Name != "" {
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
	// Opening a saved analysis or a diagram takes this many times its size.
	const overhead = 5
	largest := int64(math.MaxInt64)
	if r.Settings.Memory > 0 {
		largest = r.Settings.Memory / overhead
	}
	k, err := dataFile, error(nil)
	if r.Options.Format == input.Detect || r.Options.Format == input.Diagram {
		if k, r.Stream, err = identify(r.Stream, r.Path, largest); err != nil {
			return nil, err
		}
	}
	switch {
	case k == dataFile:
		err = s.read(ctx, r, report)
	case r.Options != input.Options{Format: r.Options.Format, Memory: r.Options.Memory, Prefer: r.Options.Prefer}:
		err = errors.New("the columns, the decimal mark and the other ways to read apply to data, not to a saved analysis or a diagram")
	case s.File != nil && s.File.Size() > largest:
		err = fmt.Errorf("opening it takes about %d MB, which is over the memory budget", overhead*s.File.Size()>>20)
	case k == savedFile:
		if s.Saved, err = archive.Open(r.Stream); err == nil {
			s.Data, s.Name, s.Description = s.Saved.Analysis.Data, s.Saved.Name, s.Saved.Reading
		}
	default:
		s.Description = bareDiagram + "; groups are inferred from the bars of its primes, of which the largest " +
			"stands in for ℚ unless the file says otherwise"
		s.Saved = &archive.Document{Name: s.Name, Reading: s.Description}
		s.Saved.Analysis, err = archive.ReadPers(ctx, r.Stream, r.Settings, report)
	}
	return s, err
}

const bareDiagram = "a diagram without its data"

// read takes data, or a table of bars.
func (s *Source) read(ctx context.Context, r Request, report progress.Func) error {
	r.Options.Memory = r.Settings.Memory
	if r.Settings.Metric == dataset.Orientation {
		r.Options.Prefer = input.Scan
	} else if slices.Contains(r.Chosen, "metric") {
		r.Options.Prefer = input.PointCloud
	}
	reading, err := input.Read(ctx, r.Stream, r.Path, r.Options, report)
	if err == nil {
		s.Reading, s.Data, s.Description, s.Candidates = reading, reading.Data, reading.String(), reading.Candidates
		if r.Headings != nil {
			return s.head(r.Headings)
		}
		return nil
	}
	table, ok := errors.AsType[*input.DiagramError](err)
	if !ok {
		return err
	}
	a, err := archive.FromBars(ctx, table.Bars, r.Settings)
	if err != nil {
		return err
	}
	switch {
	case a.Diagram.FieldUnstated:
		s.Description = bareDiagram + ", over a field that it does not state"
	case a.Diagram.Primes.All():
		s.Description = bareDiagram + "; groups are inferred from its bars"
	default:
		s.Description = bareDiagram + "; groups are inferred from the bars of its primes, of which one stands in for ℚ"
	}
	if len(table.Bars) > 0 && table.Bars[0].Degree < 0 {
		s.Description += fmt.Sprintf("; its bars have no degree, and are taken in degree %d, the top one that is asked for", a.Settings.Degree)
	}
	s.Saved = &archive.Document{Name: s.Name, Reading: s.Description, Analysis: a}
	return nil
}
