// Package unpack decompresses within a limit, so that a small file cannot ask for unbounded memory or time.
package unpack

import (
	"errors"
	"fmt"
	"io"
	"strings"
)

// Limit is the most bytes that one file may unpack to.
const Limit = 512 << 20

// ErrLimit is the refusal of a file that passes Limit.
var ErrLimit = fmt.Errorf("the file unpacks to more than the limit of %d MiB; unpack it first, or save it uncompressed", Limit>>20)

// An Allowance counts the bytes unpacked from one file.
type Allowance struct {
	// Reserve is asked before bytes are allocated, and with 0 as the work goes on. Its error ends the work.
	Reserve func(bytes int) error
	used    uint64
}

// Claim counts bytes that are about to be unpacked.
func (a *Allowance) Claim(size uint64) error {
	if size > Limit-a.used {
		return ErrLimit
	}
	a.used += size
	return a.Reserve(int(size))
}

var errLonger = errors.New("it is longer than it claims")

// Read returns all of r, which claims to hold size bytes.
func (a *Allowance) Read(r io.Reader, size uint64) (string, error) {
	if err := a.Claim(size); err != nil {
		return "", err
	}
	var content strings.Builder
	content.Grow(int(min(size, 1<<20))) // a false claim costs little
	n, err := a.copy(&content, io.LimitReader(r, int64(content.Cap())))
	if err == nil && n < size {
		content.Grow(int(size - n))
		_, err = a.copy(&content, io.LimitReader(r, int64(size-n)))
	}
	if err != nil {
		return "", err
	}
	more, err := a.copy(io.Discard, io.LimitReader(r, 1)) // reaching the end verifies a checksum
	switch {
	case err != nil:
		return "", err
	case more > 0 || uint64(content.Len()) > size:
		return "", damaged(errLonger)
	case uint64(content.Len()) < size:
		return "", damaged(io.ErrUnexpectedEOF)
	}
	return content.String(), nil
}

func (a *Allowance) copy(w io.Writer, r io.Reader) (uint64, error) {
	var total uint64
	for {
		n, err := io.CopyN(w, r, 1<<20)
		total += uint64(n)
		if err == io.EOF {
			return total, nil
		}
		if err != nil {
			return total, damaged(err)
		}
		if err := a.Reserve(0); err != nil {
			return total, err
		}
	}
}

func damaged(err error) error {
	return fmt.Errorf("the compressed data is damaged or cut short: %w", err)
}
