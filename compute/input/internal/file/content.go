package file

import (
	"cmp"
	"errors"
	"io"
	"io/fs"
	"math"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

const (
	maxFileSize = math.MaxInt32
	// startSize is what is held of a text that is over twice as long.
	startSize = 5 << 20
)

// ErrEmpty refuses a file with nothing in it.
var ErrEmpty = errors.New("the file is empty")

// Content is the bytes of a file.
type Content struct {
	// Raw is not empty. It is all of the file or, if rest is set, its first lines.
	Raw string
	// Rest reads all of a large text without quotes at its start. A table is read from it in parts, and never held.
	Rest *io.SectionReader
}

// Load returns the content of r, or only its start if it is a large text to which one can come back.
func (s *Source) Load(r io.Reader) (Content, error) {
	size := sizeOf(r)
	if file, ok := r.(seekable); ok && size > 2*startSize && size <= maxFileSize {
		if at, err := file.Seek(0, io.SeekCurrent); err == nil && at == 0 {
			start, err := s.readAll(io.NewSectionReader(file, 0, startSize), startSize)
			start = start[:strings.LastIndexByte(start, '\n')+1]
			if err != nil || len(start) > MaxPrinted && !strings.Contains(start, `"`) && !strings.Contains(start, "\x00") {
				return Content{start, io.NewSectionReader(file, 0, size)}, err
			}
		}
	}
	raw, err := s.readAll(r, size)
	return Content{Raw: raw}, err
}

type seekable interface {
	io.ReaderAt
	io.Seeker
}

// Complete makes raw all of the file.
func (s *Source) Complete() error {
	if s.Rest == nil {
		return nil
	}
	raw, err := s.readAll(io.NewSectionReader(s.Rest, 0, s.Rest.Size()), s.Rest.Size())
	s.Content, s.decoded, s.Notes = Content{Raw: raw}, "", nil
	return err
}

// Whole returns all of the text, of which the start at least is decoded.
func (s *Source) Whole(decoded string) *io.SectionReader {
	return cmp.Or(s.Rest, io.NewSectionReader(strings.NewReader(decoded), 0, int64(len(decoded))))
}

// Rewrite puts a text in the place of the file's.
func (s *Source) Rewrite(decoded string, separator byte) { s.decoded, s.Separator = decoded, separator }

// readAll returns all of r, which is expected to have so many bytes. It is the first to charge the budget.
func (s *Source) readAll(r io.Reader, expected int64) (string, error) {
	held := new(strings.Builder)
	chunk := make([]byte, 1<<16)
	for {
		n, readErr := r.Read(chunk)
		if needed := max(int64(held.Len())+int64(n), expected); needed > int64(held.Cap()) {
			if needed > maxFileSize {
				return "", errors.New("the file is larger than the limit of 2 GiB")
			}
			size := int(min(max(needed, int64(held.Cap())*3/2), maxFileSize))
			s.used = int64(held.Cap())
			if err := s.Reserve(size, 1); err != nil {
				return "", err
			}
			larger := new(strings.Builder)
			larger.Grow(size)
			larger.WriteString(held.String())
			held, s.used = larger, int64(size)
		}
		held.Write(chunk[:n])
		switch {
		case readErr == io.EOF && held.Len() == 0:
			return "", ErrEmpty
		case readErr == io.EOF:
			return held.String(), nil
		case readErr != nil:
			return "", withoutPath(readErr)
		case s.ctx.Err() != nil:
			return "", s.ctx.Err()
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
		if info, err := r.Stat(); err == nil && info.Mode().Type()&^fs.ModeIrregular == 0 { // a synchronised file is irregular on Windows
			return info.Size()
		}
	}
	return 0
}

// Text returns the file decoded.
func (s *Source) Text() (string, error) {
	if s.decoded != "" {
		return s.decoded, nil
	}
	if text.IsBinary(Head(s.Raw)) {
		return "", s.Offer(errors.New("the file is not text, and is in no binary format that says what it is"), ReadAs("Ripser's float32 distances", "binary"))
	}
	if err := s.Reserve(text.DecodingCost(s.Raw), 1); err != nil {
		return "", err
	}
	decoded, legacy := text.Decode(s.Raw)
	if strings.TrimSpace(decoded) == "" {
		return "", ErrEmpty
	}
	if legacy {
		s.Note("text that is not Unicode read as Windows-1252")
	}
	s.decoded = decoded
	return decoded, nil
}

// Head returns the start of a file decoded, for a look at its signature.
func Head(raw string) string {
	decoded, _ := text.Decode(raw[:min(len(raw), 4096)])
	return decoded
}

// Opening returns the whole lines at the start of a text, for a look at its shape.
func Opening(content string) string {
	const size = 1 << 13
	if len(content) <= size {
		return content
	}
	return content[:strings.LastIndexByte(content[:size], '\n')+1]
}

// LeadingCount returns the whole number that is alone on the first line of a text that is not blank, and what follows.
func LeadingCount(content string) (count int, rest string, ok bool) {
	first, rest, _ := strings.Cut(strings.TrimLeft(content, " \t\n"), "\n")
	count, err := strconv.Atoi(strings.TrimSpace(first))
	return count, rest, err == nil && count > 0
}

// MaxPrinted bounds the bytes of what R prints, which is 99,999 entries at most.
const MaxPrinted = 1 << 22
