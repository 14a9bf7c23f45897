package input

import (
	"errors"
	"fmt"
)

// Error is the refusal of a file, with what a caller needs to show the place and the ways out.
type Error struct {
	// Line is the line at fault, from 1, or 0 if there is none.
	Line int
	// Alternatives get round the refusal.
	Alternatives []Alternative
	// Arrays names the arrays or sheets of a file that has several.
	Arrays []string
	// Candidates are the other things that the file's shape suggests and that it can be read as, the likeliest first.
	Candidates []Candidate
	// Err is the whole message, which names the line itself. It holds an [*advice.Refusal].
	Err error
}

func (e *Error) Error() string { return e.Err.Error() }

func (e *Error) Unwrap() error { return e.Err }

// Alternative is another way to read a file.
type Alternative struct {
	// Label is short enough for a button, such as "Read as an adjacency matrix".
	Label string
	// Options are complete: those that were given, with the change.
	Options Options
}

// offer records an alternative, for the reading or its refusal.
func (s *source) offer(label string, change func(*Options)) {
	o := s.given
	change(&o)
	s.alternatives = append(s.alternatives, Alternative{label, o})
}

func (s *source) offerFormat(label string, f Format) {
	s.offer(label, func(o *Options) { o.Format = f })
}

// refusal adds to err the ways out that were found while reading.
func (s *source) refusal(err error) error {
	if s.ctx.Err() != nil || s.alternatives == nil && s.arrays == nil {
		return err
	}
	refusal := &Error{Alternatives: s.alternatives, Arrays: s.arrays, Err: err}
	if located, ok := errors.AsType[*Error](err); ok {
		refusal.Line = located.Line
	}
	return refusal
}

// A place is where a file has a value. It has a line in a text and a row in an array. All count from 1, and 0 is none.
type place struct{ line, row, column int }

func onLine(line int) place { return place{line: line} }

func (p place) String() string {
	switch {
	case p.line == 0 && p.column == 0:
		return fmt.Sprintf("value %d", p.row)
	case p.line == 0:
		return fmt.Sprintf("row %d, column %d", p.row, p.column)
	case p.column == 0:
		return fmt.Sprintf("line %d", p.line)
	}
	return fmt.Sprintf("line %d, column %d", p.line, p.column)
}

// whole returns the line of a place in a text, and any other place as it is.
func (p place) whole() place {
	if p.line > 0 {
		return onLine(p.line)
	}
	return p
}

// errorf returns such as "line 3, column 2: a value is missing".
func (p place) errorf(format string, args ...any) error {
	return &Error{Line: p.line, Err: fmt.Errorf("%v: %w", p, fmt.Errorf(format, args...))}
}

// lineErrorf returns a sentence about a line, such as "line 3 has 2 columns".
func lineErrorf(line int, format string, args ...any) error {
	return &Error{Line: line, Err: fmt.Errorf("line %d %w", line, fmt.Errorf(format, args...))}
}
