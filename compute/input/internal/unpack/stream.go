package unpack

import (
	"compress/bzip2"
	"compress/gzip"
	"io"
	"strings"
)

// IsGzip reports whether raw has the signature of gzip.
func IsGzip(raw string) bool { return strings.HasPrefix(raw, "\x1f\x8b\x08") }

// IsBzip2 reports whether raw has the signature of bzip2.
func IsBzip2(raw string) bool { return len(raw) > 10 && raw[:3] == "BZh" && raw[4:10] == "1AY&SY" }

// Gzip unpacks a gzip file.
func (a *Allowance) Gzip(raw string) (string, error) {
	return a.measureAndRead(func() (io.Reader, error) { return gzip.NewReader(strings.NewReader(raw)) })
}

// Bzip2 unpacks a bzip2 file.
func (a *Allowance) Bzip2(raw string) (string, error) {
	return a.measureAndRead(func() (io.Reader, error) { return bzip2.NewReader(strings.NewReader(raw)), nil })
}

// measureAndRead unpacks twice, since a stream does not tell its size truly, and one past the limit must take no memory.
func (a *Allowance) measureAndRead(open func() (io.Reader, error)) (string, error) {
	r, err := open()
	if err != nil {
		return "", damaged(err)
	}
	size, err := a.copy(io.Discard, io.LimitReader(r, int64(Limit-a.used)+1))
	if err != nil {
		return "", err
	}
	if r, err = open(); err != nil {
		return "", damaged(err)
	}
	return a.Read(r, size)
}
