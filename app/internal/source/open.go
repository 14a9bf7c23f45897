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
	"torsionscope/compute/archive"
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
	case r.Options != input.Options{Memory: r.Options.Memory}:
		err = errors.New("--columns, --decimal and the other ways to read apply to data, not to a saved analysis or a diagram")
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
