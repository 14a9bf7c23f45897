package input

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"strings"

	"torsionscope/compute/input/internal/text"
	"torsionscope/compute/input/internal/unpack"
)

const (
	maxFileSize = math.MaxInt32
	tickEvery   = 1 << 14 // steps between looks at the context
)

var errEmpty = errors.New("the file is empty")

// source is the state of one Read: the file, the options, the budget and the notes.
type source struct {
	ctx      context.Context
	progress chan float64

	given   Options
	format  Format
	columns string
	mark    byte // the decimal mark asked for, or 0
	budget  int64

	separator     byte // the one that a container has used, or 0
	positionFirst bool // the first three numeric columns are the coordinates

	raw       string
	decoded   string
	used      int64
	steps     int
	allowance unpack.Allowance

	notes        []string
	alternatives []Alternative
	arrays       []string
	// These say that a reader has heeded Options.Transpose and Options.Array.
	transposed, choseMember bool
}

func newSource(ctx context.Context, o Options) (*source, error) {
	name, err := parseFormat(o.Format)
	if err != nil {
		return nil, err
	}
	mark, ok := map[string]byte{"": 0, "point": '.', "comma": ','}[strings.ToLower(o.Decimal)]
	if !ok {
		return nil, fmt.Errorf("--decimal is point or comma, not %q", o.Decimal)
	}
	s := &source{
		ctx: ctx, progress: make(chan float64, 1), given: o,
		format: name, columns: strings.TrimSpace(o.Columns), mark: mark, budget: o.Memory,
	}
	s.allowance.Reserve = func(bytes int) error { return s.reserve(bytes, 1) }
	return s, nil
}

// wantsPoints reports whether the options rule out anything but points.
func (s *source) wantsPoints() bool {
	return s.format == PointCloud || s.columns != "" || s.given.Transpose
}

func (s *source) wantsTriangle() bool { return s.format == LowerDistance || s.format == UpperDistance }

func (s *source) note(note string) { s.notes = append(s.notes, note) }

// reserve charges the budget for count items of size bytes. Call it before allocating them.
func (s *source) reserve(count, size int) error {
	s.used += int64(count) * int64(size)
	if s.budget > 0 && s.used > s.budget {
		return fmt.Errorf("reading needs at least %s of memory, but the budget is %s; raise --memory",
			byteSize(s.used), byteSize(s.budget))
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
	if s.steps+steps >= tickEvery {
		select {
		case s.progress <- float64(done) / float64(total):
		default:
		}
	}
	return s.tick(steps)
}

// load sets s.raw, which is then not empty.
func (s *source) load(r io.Reader) error {
	content := new(strings.Builder)
	chunk := make([]byte, 1<<16)
	expected := sizeOf(r)
	for {
		n, readErr := r.Read(chunk)
		if needed := max(int64(content.Len())+int64(n), expected); needed > int64(content.Cap()) {
			if needed > maxFileSize {
				return errors.New("the file is larger than the limit of 2 GiB")
			}
			size := int(min(max(needed, int64(content.Cap())*3/2), maxFileSize))
			s.used = int64(content.Cap())
			if err := s.reserve(size, 1); err != nil {
				return err
			}
			larger := new(strings.Builder)
			larger.Grow(size)
			larger.WriteString(content.String())
			content, s.used = larger, int64(size)
		}
		content.Write(chunk[:n])
		switch {
		case readErr == io.EOF && content.Len() == 0:
			return errEmpty
		case readErr == io.EOF:
			s.raw = content.String()
			return nil
		case readErr != nil:
			return withoutPath(readErr)
		case s.ctx.Err() != nil:
			return s.ctx.Err()
		}
	}
}

func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// sizeOf returns the length of r if it tells, or else 0.
func sizeOf(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Len() int }:
		return int64(r.Len())
	case fs.File:
		if info, err := r.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// text returns the file decoded.
func (s *source) text() (string, error) {
	if s.decoded != "" {
		return s.decoded, nil
	}
	if text.IsBinary(head(s.raw)) {
		s.offerFormat("Read as float32 distances", Binary)
		return "", errors.New("the file is not text; if it holds Ripser's float32 distances, use --format binary")
	}
	if err := s.reserve(text.DecodingCost(s.raw), 1); err != nil {
		return "", err
	}
	decoded, legacy := text.Decode(s.raw)
	if strings.TrimSpace(decoded) == "" {
		return "", errEmpty
	}
	if legacy {
		s.note("text that is not Unicode read as Windows-1252")
	}
	s.decoded = decoded
	return decoded, nil
}

// head returns the start of a file decoded, for a look at its signature.
func head(raw string) string {
	decoded, _ := text.Decode(raw[:min(len(raw), 4096)])
	return decoded
}

// opening returns the whole lines at the start of a text, for a look at its shape.
func opening(content string) string {
	const size = 1 << 13
	if len(content) <= size {
		return content
	}
	return content[:strings.LastIndexByte(content[:size], '\n')+1]
}

// counted returns such as "1 line" or "2 lines".
func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
