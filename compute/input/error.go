package input

import (
	"fmt"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/input/internal/file"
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

// ErrForeign marks the refusal of a file that no Options can make readable, such as a picture or an archive.
var ErrForeign = file.ErrForeign

// DiagramError is the refusal of a table that holds a persistence diagram and no data. It carries the table,
// of which archive.FromBars makes an analysis.
type DiagramError struct{ Bars []Bar }

func (*DiagramError) Error() string {
	return "the table is a persistence diagram, not data"
}

// Bar is a row of a diagram, with a finite Birth ≤ Death.
type Bar struct {
	Line int
	// Degree is -1 if the table gives none.
	Degree       int
	Birth, Death float64
	// These are the texts in the other columns that archive.WriteBars writes, or empty.
	CutOff, Fields, Primes, Threshold string
}

// refusal is an advice.Refusal that keeps its cause.
type refusal struct {
	advice *advice.Refusal
	cause  error
	// see names a flag that may help, with a value that only the user knows, or is empty.
	see string
}

func (r refusal) Error() string {
	if r.see != "" && !strings.Contains(r.advice.Error(), "--"+r.see) {
		return advice.Note{Text: fmt.Sprintf("%s (see --%s)", r.advice.Text, r.see), Remedies: r.advice.Remedies}.String()
	}
	return r.advice.Error()
}

func (r refusal) Unwrap() []error { return []error{r.advice, r.cause} }
