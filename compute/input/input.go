// Package input reads point clouds, meshes, distance matrices, graphs and complexes from files as people save them.
// It says what it chose in notes, and refuses what is ambiguous with the flag that settles it.
package input

import (
	"context"
	"errors"
	"fmt"
	"io"

	"torsionscope/compute/advice"
	"torsionscope/compute/input/internal/unpack"
	"torsionscope/compute/progress"
)

// MaxUnpacked is the most bytes that a compressed file may unpack to.
const MaxUnpacked = unpack.Limit

// Read reads r to its end. Only the extension of name matters, and name may be empty; errors do not repeat it.
// When ctx ends, Read returns its error at once, even if a call to r.Read is still blocked.
// An error with a line or a way out holds an [*Error]. It calls report on the caller's goroutine.
func Read(ctx context.Context, r io.Reader, name string, o Options, report progress.Func) (*Reading, error) {
	s, err := newSource(ctx, o)
	if err != nil {
		return nil, err
	}
	var reading *Reading
	var failure error
	finished := make(chan struct{})
	go func() {
		defer close(finished)
		defer func() {
			if cause := recover(); cause != nil {
				failure = fmt.Errorf("internal error in reading: %v", cause)
			}
		}()
		if reading, failure = s.read(r, name); failure != nil {
			failure = s.refusal(failure)
		}
	}()
	const phase = "Reading"
	report.Report(phase, 0)
	for ctx.Err() == nil {
		select {
		case <-ctx.Done():
		case done := <-s.progress:
			report.Report(phase, done)
		case <-finished:
			if failure == nil {
				report.Report(phase, 1)
			}
			return reading, failure
		}
	}
	return nil, ctx.Err()
}

func (s *source) read(r io.Reader, name string) (*Reading, error) {
	if err := s.load(r); err != nil {
		return nil, err
	}
	name, err := s.unwrap(name)
	if err != nil {
		return nil, err
	}
	if err := s.refuseForeign(); err != nil {
		return nil, err
	}
	chosen, err := chooseFormat(s, name)
	if err != nil {
		return nil, blameExtension(err, name)
	}
	reading, err := chosen.read(s)
	if err != nil {
		return nil, blameExtension(err, name)
	}
	if err := settleZeros(s, reading.Data); err != nil {
		return nil, err
	}
	switch {
	case s.columns != "" && reading.Data.Points == nil:
		return nil, fmt.Errorf("--columns chooses coordinates, but this is %s", reading.Data)
	case s.given.Transpose && !s.transposed:
		return nil, errors.New("--transpose applies to a table or an array of points")
	case s.given.Array != "" && !s.choseMember:
		return nil, errors.New("--array and --sheet apply to a file with several arrays, sheets or lists")
	}
	if s.format != Detect {
		reading.Format = s.format
	} else if chosen.name != Detect && (chosen.name != Facets || reading.Data.Complex != nil) {
		reading.Format = chosen.name
	}
	reading.Notes, reading.Alternatives, reading.Arrays = s.notes, s.alternatives, s.arrays
	for _, note := range s.notes {
		reading.Advice = append(reading.Advice, advice.Note{Text: note})
	}
	return reading, nil
}
