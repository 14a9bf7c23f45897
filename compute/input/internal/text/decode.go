// Package text turns text files, as people save them, into records, fields and numbers.
package text

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const byteOrderMark = "\uFEFF"

// Decode returns raw as UTF-8 with "\n" line ends and no byte-order mark.
// Bytes that belong to no Unicode encoding are read as Windows-1252, and then legacy is true.
func Decode(raw string) (decoded string, legacy bool) {
	if wide := wideEncoding(raw); wide != nil {
		if narrow, err := wide.NewDecoder().String(raw); err == nil {
			raw = narrow
		}
	}
	legacy = !utf8.ValidString(raw)
	if legacy {
		raw = mendLegacyBytes(raw)
	}
	if strings.Contains(raw, "\r") {
		raw = strings.ReplaceAll(strings.ReplaceAll(raw, "\r\n", "\n"), "\r", "\n")
	}
	const dosEndOfFile = "\x1a"
	return strings.TrimSuffix(strings.TrimPrefix(raw, byteOrderMark), dosEndOfFile), legacy
}

// DecodingCost estimates the bytes that Decode allocates.
func DecodingCost(raw string) int {
	switch {
	case wideEncoding(raw) != nil || !utf8.ValidString(raw):
		return 2 * len(raw)
	case strings.Contains(raw, "\r"):
		return len(raw)
	}
	return 0
}

// IsBinary reports whether decoded starts with more control characters than text has.
func IsBinary(decoded string) bool {
	head := decoded[:min(len(decoded), 4096)]
	controls := 0
	for _, c := range []byte(head) {
		if c < ' ' && c != '\t' && c != '\n' && c != '\x1b' {
			controls++
		}
	}
	return controls > 1 && controls*40 > len(head)
}

// wideEncoding recognises UTF-16 and UTF-32 by their marks, and unmarked UTF-16 by its zero bytes.
func wideEncoding(raw string) encoding.Encoding {
	switch {
	case strings.HasPrefix(raw, "\xff\xfe\x00\x00"):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(raw, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(raw, "\xff\xfe") || mostlyASCII16(raw, 0):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case strings.HasPrefix(raw, "\xfe\xff") || mostlyASCII16(raw, 1):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// mostlyASCII16 reports whether raw starts as ASCII in 16-bit units whose low byte is at offset low.
func mostlyASCII16(raw string, low int) bool {
	units, ascii := min(len(raw)/2, 256), 0
	for i := range units {
		if c := raw[2*i+low]; c != 0 && c < utf8.RuneSelf && raw[2*i+1-low] == 0 {
			ascii++
		}
	}
	return 4*ascii > 3*units
}

func mendLegacyBytes(raw string) string {
	var mended strings.Builder
	mended.Grow(len(raw) + len(raw)/8)
	for raw != "" {
		r, size := utf8.DecodeRuneInString(raw)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(raw[0])
		}
		mended.WriteRune(r)
		raw = raw[size:]
	}
	return mended.String()
}
