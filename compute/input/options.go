package input

import (
	"fmt"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/input/internal/file"
)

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
	// Prefer settles a file that can be read in several ways, if it is one of them. PointCloud also makes a scan of
	// orientations a plain table, and Scan takes a table of nothing but Euler angles without a doubt.
	// It gives way to Format.
	Prefer Format
}

// Apply makes a change, and reports whether its flag is that of an option.
func (o *Options) Apply(c advice.Change) bool {
	switch c.Flag {
	case "format":
		o.Format = Format(c.Value)
	case "columns":
		o.Columns = c.Value
	case "decimal":
		o.Decimal = c.Value
	case "skip-incomplete":
		o.SkipIncomplete = c.Value == "true"
	case "transpose":
		o.Transpose = c.Value == "true"
	case "array", "sheet":
		o.Array = c.Value
	default:
		return false
	}
	return true
}

// request checks the options.
func (o Options) request() (file.Request, error) {
	format, err := parseFormat(o.Format)
	if err != nil {
		return file.Request{}, err
	}
	mark, ok := map[string]byte{"": 0, "point": '.', "comma": ','}[strings.ToLower(o.Decimal)]
	if !ok {
		return file.Request{}, fmt.Errorf("the decimal mark is point or comma, not %q", o.Decimal)
	}
	return file.Request{
		Format: string(format), Columns: strings.TrimSpace(o.Columns), Array: o.Array, Mark: mark, Budget: o.Memory,
		SkipIncomplete: o.SkipIncomplete, Transpose: o.Transpose, PreferPoints: o.Prefer == PointCloud && format == Detect,
	}, nil
}
