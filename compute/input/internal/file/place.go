package file

import (
	"errors"
	"fmt"
)

// A Place is where a file has a value. It has a line in a text and a row in an array. All count from 1, and 0 is none.
type Place struct{ Line, Row, Column int }

// OnLine returns the place of a whole line.
func OnLine(line int) Place { return Place{Line: line} }

func (p Place) String() string {
	switch {
	case p.Line == 0 && p.Column == 0:
		return fmt.Sprintf("value %d", p.Row)
	case p.Line == 0:
		return fmt.Sprintf("row %d, column %d", p.Row, p.Column)
	case p.Column == 0:
		return fmt.Sprintf("line %d", p.Line)
	}
	return fmt.Sprintf("line %d, column %d", p.Line, p.Column)
}

// Whole returns the line of a place in a text, and any other place as it is.
func (p Place) Whole() Place {
	if p.Line > 0 {
		return OnLine(p.Line)
	}
	return p
}

// Errorf returns such as "line 3, column 2: a value is missing".
func (p Place) Errorf(format string, args ...any) error {
	return &LineError{Line: p.Line, Err: fmt.Errorf("%v: %w", p, fmt.Errorf(format, args...))}
}

// LineErrorf returns a sentence about a line, such as "line 3 has 2 columns".
func LineErrorf(line int, format string, args ...any) error {
	return &LineError{Line: line, Err: fmt.Errorf("line %d %w", line, fmt.Errorf(format, args...))}
}

// LineError is an error that names a line, from 1, or 0 if there is none.
type LineError struct {
	Line int
	Err  error
}

func (e *LineError) Error() string { return e.Err.Error() }

func (e *LineError) Unwrap() error { return e.Err }

// ErrForeign is input.ErrForeign.
var ErrForeign = errors.New("the file cannot be read as data")
