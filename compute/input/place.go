package input

import (
	"errors"
	"fmt"
)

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
	return &lineError{Line: p.line, Err: fmt.Errorf("%v: %w", p, fmt.Errorf(format, args...))}
}

// lineErrorf returns a sentence about a line, such as "line 3 has 2 columns".
func lineErrorf(line int, format string, args ...any) error {
	return &lineError{Line: line, Err: fmt.Errorf("line %d %w", line, fmt.Errorf(format, args...))}
}

// lineError is an error that names a line, from 1, or 0 if there is none.
type lineError struct {
	Line int
	Err  error
}

func (e *lineError) Error() string { return e.Err.Error() }

func (e *lineError) Unwrap() error { return e.Err }

// errForeign is input.ErrForeign.
var errForeign = errors.New("the file cannot be read as data")
