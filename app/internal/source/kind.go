package source

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"slices"
	"strings"
	"unicode"

	"torsionscope/app/internal/safefile"
	"torsionscope/compute/input"
)

// A kind says which package reads a file.
type kind int

const (
	dataFile  kind = iota // anything that package input reads, tables of bars among them
	savedFile             // a saved analysis
	persFile              // a diagram with the primes of each bar
)

const (
	peekSize  = 1 << 16
	savedMark = `"torsionscope-analysis"`
	persMark  = "# product-of-primes"
	gzipMark  = "\x1f\x8b"
)

// identify returns the kind of the input and a stream of all of it. Package input unpacks its own files, and
// the others are unpacked here. Where it takes the whole of a JSON object to tell, up to limit bytes are held.
func identify(stream io.Reader, path string, limit int64) (kind, io.Reader, error) {
	extension := safefile.Extension(path)
	if file, ok := stream.(io.ReadSeeker); ok {
		// A file is handed on as itself, so that its reader can ask for its size.
		if at, err := file.Seek(0, io.SeekCurrent); err == nil {
			k, rest, err := identify(struct{ io.Reader }{file}, path, limit)
			if k != dataFile || err != nil {
				return k, rest, err
			}
			_, err = file.Seek(at, io.SeekStart)
			return k, file, err
		}
	}
	buffered := bufio.NewReaderSize(stream, peekSize)
	start, err := buffered.Peek(peekSize)
	if err != nil && err != io.EOF {
		return dataFile, nil, err
	}
	if bytes.HasPrefix(start, []byte(gzipMark)) {
		k := kindOf(unpackedStart(start), safefile.Extension(strings.TrimSuffix(strings.ToLower(path), ".gz")))
		if k == dataFile {
			return k, buffered, nil
		}
		unpacked, err := gzip.NewReader(buffered)
		return k, &limited{unpacked, min(input.MaxUnpacked, limit)}, err
	}
	k := kindOf(start, extension)
	if k != dataFile || len(start) < peekSize || !strings.HasPrefix(ascii(start), "{") {
		return k, buffered, nil
	}
	// A tool that sorts keys moves the mark to the middle.
	whole, err := io.ReadAll(io.LimitReader(buffered, limit))
	if bytes.Contains(whole, []byte(savedMark)) {
		k = savedFile
	}
	return k, io.MultiReader(bytes.NewReader(whole), buffered), err
}

// ascii returns the ASCII of a text in UTF-8 or UTF-16, from its first visible character.
func ascii(start []byte) string {
	kept := slices.DeleteFunc(slices.Clone(start), func(c byte) bool { return c == 0 || c > unicode.MaxASCII })
	return strings.TrimSpace(string(kept))
}

func kindOf(start []byte, extension string) kind {
	content := ascii(start)
	switch {
	case strings.HasPrefix(content, "{") && strings.Contains(content, savedMark):
		return savedFile
	case strings.HasPrefix(content, persMark), extension == "pers" && !hasShortBars(content):
		return persFile
	}
	return dataFile
}

// hasShortBars reports whether the first bar of a .pers file has two or three values, and so no primes.
func hasShortBars(content string) bool {
	for line := range strings.Lines(content) {
		line, _, _ = strings.Cut(line, "#")
		if values := len(strings.Fields(line)); values > 0 {
			return values == 2 || values == 3
		}
	}
	return false
}

// unpackedStart returns as much as can be had from the start of a gzip file.
func unpackedStart(packed []byte) []byte {
	r, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil
	}
	start, _ := io.ReadAll(io.LimitReader(r, peekSize))
	return start
}

// limited fails, where io.LimitedReader would end.
type limited struct {
	io.Reader
	left int64
}

func (l *limited) Read(p []byte) (int, error) {
	n, err := l.Reader.Read(p)
	l.left -= int64(n)
	if l.left < 0 {
		return n, errors.New("the file unpacks to more than the limit or the memory budget; unpack it first")
	}
	return n, err
}
