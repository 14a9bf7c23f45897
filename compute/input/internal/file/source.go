// Package file holds what every reader shares: the bytes and the options, the budget, the notes, and places in errors.
package file

import (
	"context"
	"fmt"
	"math"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/text"
	"torsionscope/compute/input/internal/unpack"
)

// tickEvery is the number of steps between looks at the context.
const tickEvery = 1 << 14

// These are the formats that say what the numbers of a file mean. Package input has them all.
const (
	Detect        = ""
	PointCloud    = "point-cloud"
	Distance      = "distance"
	LowerDistance = "lower-distance"
	UpperDistance = "upper-distance"
	Correlation   = "correlation"
	Sparse        = "sparse"
	Adjacency     = "adjacency"
	Edges         = "edges"
	XYZ           = "xyz"
	Complex       = "complex"
	Facets        = "facets"
	Diagram       = "diagram"
)

// Request holds the options of one attempt to read, once they are known to be valid.
type Request struct {
	Format, Columns string
	// Array names the member to read, after those that hold it, as in "a.mat/X". Each choice takes its part off.
	Array                     string
	Mark                      byte // the decimal mark asked for, or 0
	Budget                    int64
	SkipIncomplete, Transpose bool
	// PreferPoints says to take for points what may be a scan or a list of facets.
	PreferPoints bool
}

// Source is the state of one attempt to read: the file, the options, the budget and the notes.
type Source struct {
	Request
	Content

	// Notes tell of the choices made. Their remedies, and those of a refusal, have yet to be tried.
	Notes    []advice.Note
	Remedies []advice.Remedy
	// See names the flag that may get round a refusal, with a value that only the user knows.
	See string
	// Seen is the table that was found in a file which does not say what it is.
	Seen *doubt.Table
	// Arrays names the members among which there is a choice.
	Arrays []string
	// Transposed says that a reader has heeded Transpose.
	Transposed bool
	// Separator is the one that a container has used, or 0.
	Separator byte
	Allowance unpack.Allowance

	ctx      context.Context
	progress chan<- float64
	within   string // the members chosen so far, each with a slash
	decoded  string
	used     int64
	steps    int
}

// Result is what a reader finds: Data or, in a diagram, Bars.
type Result struct {
	Data   *dataset.Data
	Bars   []Bar
	Format string
	// Rewritten says that nothing is found yet: the text is now a table, for the reader of the format that was asked for.
	Rewritten bool
	// Title, if not empty, describes the data better than it does itself.
	Title string
	// These are those of an input.Reading.
	Columns  []string
	Used     []int
	Settings []advice.Change
	Phases   []Phase
}

// Bar is an input.Bar.
type Bar struct {
	Line                              int
	Degree                            int
	Birth, Death                      float64
	CutOff, Fields, Primes, Threshold string
}

// Phase is an input.Phase.
type Phase struct {
	Column         string
	Number, Points int
	Name, Symmetry string
}

// NewSource starts an attempt, which sends the fraction that is done to progress whenever that is free.
func NewSource(ctx context.Context, progress chan<- float64, r Request, c Content) *Source {
	s := &Source{Request: r, Content: c, ctx: ctx, progress: progress, used: int64(len(c.Raw))}
	s.Allowance.Reserve = func(bytes int) error { return s.Reserve(bytes, 1) }
	return s
}

// WantsPoints reports whether the options rule out anything but points.
func (s *Source) WantsPoints() bool {
	return s.Format == PointCloud || s.Columns != "" || s.Transpose
}

// WantsTriangle reports whether one half of a matrix is asked for.
func (s *Source) WantsTriangle() bool {
	return s.Format == LowerDistance || s.Format == UpperDistance
}

// WantsMatrix reports whether the numbers are asked for as those of a matrix, or of one half of it.
func (s *Source) WantsMatrix() bool {
	return s.WantsTriangle() || s.Format == Distance || s.Format == Adjacency || s.Format == Correlation
}

// Note tells of a choice, in words that name no flag.
func (s *Source) Note(text string, remedies ...advice.Remedy) {
	s.Notes = append(s.Notes, advice.Note{Text: text, Remedies: remedies})
}

// Offer adds ways out to a refusal.
func (s *Source) Offer(err error, remedies ...advice.Remedy) error {
	s.Remedies = append(s.Remedies, remedies...)
	return err
}

// Refer adds to a refusal the flag that may get round it.
func (s *Source) Refer(err error, flag string) error {
	s.See = flag
	return err
}

// ReadAs returns the remedy of another format.
func ReadAs(what, format string) advice.Remedy { return advice.Use("read as "+what, "format", format) }

// OrPoints adds the way out to any error from what was only detected to be something else.
func (s *Source) OrPoints(reading *Result, err error) (*Result, error) {
	if err != nil {
		return nil, s.Offer(err, ReadAs("points", PointCloud))
	}
	return reading, nil
}

// Reserve charges the budget for count items of size bytes. Call it before allocating them.
func (s *Source) Reserve(count, size int) error {
	s.used += int64(count) * int64(size)
	if s.Budget > 0 && s.used > s.Budget {
		return s.Refer(fmt.Errorf("reading needs at least %s of memory, but the budget is %s", byteSize(s.used), byteSize(s.Budget)), "memory")
	}
	return s.ctx.Err()
}

// Grow is reserve for one small step of a long loop.
func (s *Source) Grow(bytes int) error {
	if s.Budget > 0 && s.used+int64(bytes) > s.Budget {
		return s.Reserve(bytes, 1)
	}
	s.used += int64(bytes)
	return s.Tick(4)
}

func byteSize(n int64) string {
	if n < 1<<20 {
		return fmt.Sprintf("%d bytes", n)
	}
	return fmt.Sprintf("%.1f MiB", float64(n)/(1<<20))
}

// Tick counts steps of work, and now and then returns the context's error.
func (s *Source) Tick(steps int) error {
	s.steps += steps
	if s.steps < tickEvery {
		return nil
	}
	s.steps = 0
	return s.ctx.Err()
}

// Advance is tick for the main pass, which has done so much of total.
func (s *Source) Advance(steps, done, total int) error {
	if s.steps += steps; s.steps < tickEvery {
		return nil
	}
	s.steps = 0
	return s.Report(float64(done) / float64(total))
}

// Report tells of the fraction that is done, and returns the context's error.
func (s *Source) Report(done float64) error {
	select {
	case s.progress <- done:
	default:
	}
	return s.ctx.Err()
}

// Counted returns such as "1 line" or "2 lines".
func Counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// NoteTransposed is for the reader that heeds Transpose.
func (s *Source) NoteTransposed() {
	s.Note("each column read as a point")
	s.Transposed = true
}

// MaySkip reports whether the format leaves it open that the rows are points, of which some can be left out.
func (s *Source) MaySkip() bool { return s.Format == Detect || s.Format == XYZ || s.WantsPoints() }

// Accepts reports whether a cell of a table is a number, or a missing value whose row will be left out.
func (s *Source) Accepts(cell float64) bool {
	return !math.IsNaN(cell) || s.SkipIncomplete && s.MaySkip() && text.KindOf(cell) != text.Word
}

// OrSkip adds the way out to the error for a missing value.
func (s *Source) OrSkip(err error) error {
	return s.Offer(err, advice.Use("leave out the incomplete rows", "skip-incomplete", "true"))
}

// NoteSkipped tells of the rows that lacked a value.
func (s *Source) NoteSkipped(rows int) {
	s.Note(Counted(rows, "incomplete row") + " left out")
}

// Diagonal returns the entry that stands for the distance 0.
func (s *Source) Diagonal() float64 {
	if s.Format == Correlation {
		return 1
	}
	return 0
}
