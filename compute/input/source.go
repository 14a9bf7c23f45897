package input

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
	fDetect        = ""
	fPointCloud    = "point-cloud"
	fDistance      = "distance"
	fLowerDistance = "lower-distance"
	fUpperDistance = "upper-distance"
	fCorrelation   = "correlation"
	fSparse        = "sparse"
	fAdjacency     = "adjacency"
	fEdges         = "edges"
	fXYZ           = "xyz"
	fComplex       = "complex"
	fFacets        = "facets"
	fDiagram       = "diagram"
)

// request holds the options of one attempt to read, once they are known to be valid.
type request struct {
	format, columns string
	// array names the member to read, after those that hold it, as in "a.mat/X". Each choice takes its part off.
	array                     string
	mark                      byte // the decimal mark asked for, or 0
	budget                    int64
	skipIncomplete, transpose bool
	// preferPoints says to take for points what may be a scan or a list of facets.
	preferPoints bool
}

// source is the state of one attempt to read: the file, the options, the budget and the notes.
type source struct {
	request
	content

	// notes tell of the choices made. Their remedies, and those of a refusal, have yet to be tried.
	notes    []advice.Note
	remedies []advice.Remedy
	// see names the flag that may get round a refusal, with a value that only the user knows.
	see string
	// seen is the table that was found in a file which does not say what it is.
	seen *doubt.Table
	// arrays names the members among which there is a choice.
	arrays []string
	// transposed says that a reader has heeded transpose.
	transposed bool
	// separator is the one that a container has used, or 0.
	separator byte
	allowance unpack.Allowance

	ctx      context.Context
	progress chan<- float64
	within   string // the members chosen so far, each with a slash
	decoded  string
	used     int64
	steps    int
}

// result is what a reader finds: Data or, in a diagram, Bars.
type result struct {
	Data   *dataset.Data
	Bars   []bar
	Format string
	// Rewritten says that nothing is found yet: the text is now a table, for the reader of the format that was asked for.
	Rewritten bool
	// Title, if not empty, describes the data better than it does itself.
	Title string
	// These are those of an input.Reading.
	Columns  []string
	Used     []int
	Settings []advice.Change
	Phases   []phase
}

// bar is an input.Bar.
type bar struct {
	Line                              int
	Degree                            int
	Birth, Death                      float64
	CutOff, Fields, Primes, Threshold string
}

// phase is an input.Phase.
type phase struct {
	Column         string
	Number, Points int
	Name, Symmetry string
}

// newSource starts an attempt, which sends the fraction that is done to progress whenever that is free.
func newSource(ctx context.Context, progress chan<- float64, r request, c content) *source {
	s := &source{request: r, content: c, ctx: ctx, progress: progress, used: int64(len(c.raw))}
	s.allowance.Reserve = func(bytes int) error { return s.reserve(bytes, 1) }
	return s
}

// wantsPoints reports whether the options rule out anything but points.
func (s *source) wantsPoints() bool {
	return s.format == fPointCloud || s.columns != "" || s.transpose
}

func (s *source) wantsTriangle() bool {
	return s.format == fLowerDistance || s.format == fUpperDistance
}

// wantsMatrix reports whether the numbers are asked for as those of a matrix, or of one half of it.
func (s *source) wantsMatrix() bool {
	return s.wantsTriangle() || s.format == fDistance || s.format == fAdjacency || s.format == fCorrelation
}

// note tells of a choice, in words that name no flag.
func (s *source) note(text string, remedies ...advice.Remedy) {
	s.notes = append(s.notes, advice.Note{Text: text, Remedies: remedies})
}

// offer adds ways out to a refusal.
func (s *source) offer(err error, remedies ...advice.Remedy) error {
	s.remedies = append(s.remedies, remedies...)
	return err
}

// refer adds to a refusal the flag that may get round it.
func (s *source) refer(err error, flag string) error {
	s.see = flag
	return err
}

// readAs returns the remedy of another format.
func readAs(what, format string) advice.Remedy { return advice.Use("read as "+what, "format", format) }

// orPoints adds the way out to any error from what was only detected to be something else.
func (s *source) orPoints(reading *result, err error) (*result, error) {
	if err != nil {
		return nil, s.offer(err, readAs("points", fPointCloud))
	}
	return reading, nil
}

// reserve charges the budget for count items of size bytes. Call it before allocating them.
func (s *source) reserve(count, size int) error {
	s.used += int64(count) * int64(size)
	if s.budget > 0 && s.used > s.budget {
		return s.refer(fmt.Errorf("reading needs at least %s of memory, but the budget is %s", byteSize(s.used), byteSize(s.budget)), "memory")
	}
	return s.ctx.Err()
}

// grow is reserve for one small step of a long loop.
func (s *source) grow(bytes int) error {
	if s.budget > 0 && s.used+int64(bytes) > s.budget {
		return s.reserve(bytes, 1)
	}
	s.used += int64(bytes)
	return s.tick(4)
}

func byteSize(n int64) string {
	if n < 1<<20 {
		return fmt.Sprintf("%d bytes", n)
	}
	return fmt.Sprintf("%.1f MiB", float64(n)/(1<<20))
}

// tick counts steps of work, and now and then returns the context's error.
func (s *source) tick(steps int) error {
	s.steps += steps
	if s.steps < tickEvery {
		return nil
	}
	s.steps = 0
	return s.ctx.Err()
}

// advance is tick for the main pass, which has done so much of total.
func (s *source) advance(steps, done, total int) error {
	if s.steps += steps; s.steps < tickEvery {
		return nil
	}
	s.steps = 0
	return s.report(float64(done) / float64(total))
}

// report tells of the fraction that is done, and returns the context's error.
func (s *source) report(done float64) error {
	select {
	case s.progress <- done:
	default:
	}
	return s.ctx.Err()
}

// counted returns such as "1 line" or "2 lines".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// noteTransposed is for the reader that heeds transpose.
func (s *source) noteTransposed() {
	s.note("each column read as a point")
	s.transposed = true
}

// maySkip reports whether the format leaves it open that the rows are points, of which some can be left out.
func (s *source) maySkip() bool { return s.format == fDetect || s.format == fXYZ || s.wantsPoints() }

// accepts reports whether a cell of a table is a number, or a missing value whose row will be left out.
func (s *source) accepts(cell float64) bool {
	return !math.IsNaN(cell) || s.skipIncomplete && s.maySkip() && text.KindOf(cell) != text.Word
}

// orSkip adds the way out to the error for a missing value.
func (s *source) orSkip(err error) error {
	return s.offer(err, advice.Use("leave out the incomplete rows", "skip-incomplete", "true"))
}

// noteSkipped tells of the rows that lacked a value.
func (s *source) noteSkipped(rows int) {
	s.note(counted(rows, "incomplete row") + " left out")
}
