// Package input reads point clouds, meshes, distance matrices, graphs and complexes from files as people save them.
// It says what it chose in notes, and refuses what is ambiguous with the flag that settles it.
package input

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/unpack"
	"torsionscope/compute/progress"
)

// MaxUnpacked is the most bytes that a compressed file may unpack to.
const MaxUnpacked = unpack.Limit

// Options say how to read a file. The zero value detects everything.
type Options struct {
	// Format may be in any letter case.
	Format Format
	// Columns chooses the coordinates of points: comma-separated names in any letter case, numbers from 1,
	// or ranges such as 2-4. Empty means every numeric column.
	Columns string
	// Decimal is "point" or "comma" for a file whose decimal mark is ambiguous, or else empty.
	Decimal string
	// Memory is the number of bytes that reading may use, or 0 for no budget.
	Memory int64
	// SkipIncomplete leaves out the points that lack a coordinate.
	SkipIncomplete bool
	// Transpose reads each column of a table or an array as a point. Columns then chooses among its rows.
	Transpose bool
	// Array names the array or sheet to read, in a file that has several.
	Array string
}

// Reading is a data set and an account of how it was read.
type Reading struct {
	Data *dataset.Data
	// Format is the format as read, never Detect.
	Format Format
	// Columns names every column of a table of points. One without a name is such as "column 3".
	Columns []string
	// Used holds the indexes in Columns of the coordinates.
	Used []int
	// Notes tell of the choices made, such as "header skipped".
	Notes []string
	// Alternatives are the other readings that the notes suggest.
	Alternatives []Alternative
	// Arrays names the arrays or sheets of a file that has several.
	Arrays []string
}

// String describes the data and adds the notes.
func (r *Reading) String() string {
	return strings.Join(append([]string{r.Data.String()}, r.Notes...), "; ")
}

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
	return reading, nil
}
