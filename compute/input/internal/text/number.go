package text

import (
	"math"
	"math/bits"
	"strconv"
	"strings"
	"unicode"
)

// Kind says what a field holds.
type Kind uint8

// The kinds of field.
const (
	Number  Kind = iota // finite or infinite
	Empty               // nothing
	Missing             // NaN, NA, #N/A and the like
	Word                // anything else
)

// Parse reads a trimmed field whose decimal mark is '.' or ','. The value is 0 unless the kind is Number.
// The other mark, apostrophes and no-break spaces may group thousands.
func Parse(field string, mark byte) (float64, Kind) {
	if field == "" {
		return 0, Empty
	}
	if value, ok := parsePlain(field, mark); ok {
		return value, Number
	}
	if value, ok := parseTypeset(field, mark); ok {
		return value, Number
	}
	return parseName(field)
}

var powersOfTen = [...]float64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18}

// exactDigits is how many decimal digits always fit in 64 bits.
const exactDigits = 19

var powersOfFive = func() (powers [28]uint64) {
	for k, power := 0, uint64(1); k < len(powers); k, power = k+1, 5*power {
		powers[k] = power
	}
	return powers
}()

// divide returns m / 10ᵏ, rounded correctly, for m > 0. It divides by 5ᵏ to 63 bits or more, and the last of them says
// whether anything remains. Without it, a matrix of 17-digit numbers spends two fifths of its time in strconv.
func divide(m uint64, k int) float64 {
	up, down := bits.LeadingZeros64(m), bits.LeadingZeros64(powersOfFive[k])
	quotient, remainder := bits.Div64(m<<up>>1, m<<up<<63, powersOfFive[k]<<down)
	return float64(quotient|min(remainder, 1)) * math.Float64frombits(uint64(1023+down-up-63-k)<<52)
}

// parsePlain reads the forms that programs write. The field is not empty.
func parsePlain(field string, mark byte) (float64, bool) {
	value, size := parsePrefix(field, mark)
	return value, size == len(field)
}

// parsePrefix reads such a form at the start of s, and returns its size, or 0.
func parsePrefix(s string, mark byte) (value float64, size int) {
	i, sign := 0, 1.0
	if s != "" && s[0] == '-' {
		i, sign = 1, -1
	} else if s != "" && s[0] == '+' {
		i = 1
	}
	start, mantissa, decimals, marks := i, uint64(0), 0, 0
	for ; i < len(s) && isDigit(s[i]); i++ {
		mantissa = 10*mantissa + uint64(s[i]-'0')
	}
	if i < len(s) && s[i] == mark {
		marks = 1
		for i++; i < len(s) && isDigit(s[i]); i++ {
			mantissa = 10*mantissa + uint64(s[i]-'0')
			decimals++
		}
	}
	digits, end := i-start-marks, i
	if digits == 0 || mark == ',' && marks > decimals {
		return 0, 0
	}
	if i < len(s) && s[i]|' ' == 'e' {
		if i++; i < len(s) && (s[i] == '+' || s[i] == '-') {
			i++
		}
		for i < len(s) && isDigit(s[i]) {
			i++
		}
		exponent, err := strconv.ParseInt(s[end+1:i], 10, 16)
		if decimals -= int(exponent); err != nil {
			decimals = -1
		}
	}
	for k := start; digits > exactDigits && (s[k] == '0' || s[k] == mark); k++ {
		if s[k] == '0' {
			digits--
		}
	}
	switch {
	case digits > exactDigits || decimals < 0 || decimals >= len(powersOfFive):
	case mantissa < 1<<53 && decimals < len(powersOfTen):
		// Both operands are exact, so the quotient is rounded correctly.
		return sign * float64(mantissa) / powersOfTen[decimals], i
	case mantissa > 0:
		return sign * divide(mantissa, decimals), i
	}
	number := s[:i]
	if mark == ',' {
		number = strings.Replace(number, ",", ".", 1)
	}
	value, err := strconv.ParseFloat(number, 64)
	if err != nil {
		return 0, 0
	}
	return value, i
}

// parseTypeset reads typographic minus signs, full-width digits, grouped thousands and Fortran's 1.5D+02.
func parseTypeset(field string, mark byte) (float64, bool) {
	var buffer [32]byte
	plain := buffer[:0]
	for i, r := range field {
		if r >= '！' && r <= '～' {
			r -= '！' - '!'
		}
		switch {
		case r == '−' || r == '–':
			r = '-'
		case r == '\u00A0' || r == '\u202F' || r == '\u2009' || r == '’' || r == '\'':
			r = '\''
		case r == rune(mark):
		case r == '.' || r == ',':
			r = '\''
		case (r == 'D' || r == 'd') && (strings.HasPrefix(field[i+1:], "+") || strings.HasPrefix(field[i+1:], "-")):
			r = 'e'
		case (r < '0' || r > '9') && r != '+' && r != '-' && r != 'e' && r != 'E':
			return 0, false
		}
		plain = append(plain, byte(r))
	}
	plain, ok := ungroup(plain)
	if !ok {
		return 0, false
	}
	return parsePlain(string(plain), mark)
}

// ungroup drops the apostrophes that divide the whole part of a number into thousands, in place.
func ungroup(number []byte) ([]byte, bool) {
	start := 0
	if number[0] == '-' || number[0] == '+' {
		start = 1
	}
	end := start
	for end < len(number) && isDigit(number[end]) {
		end++
	}
	if end == len(number) || number[end] != '\'' {
		return number, true
	}
	if end == start || end-start > 3 || number[start] == '0' {
		return nil, false
	}
	whole, rest := number[:end], number[end:]
	for len(rest) > 0 && rest[0] == '\'' {
		if len(rest) < 4 || !IsDigits(string(rest[1:4])) || len(rest) > 4 && isDigit(rest[4]) {
			return nil, false
		}
		whole, rest = append(whole, rest[1:4]...), rest[4:]
	}
	return append(whole, rest...), true
}

func parseName(field string) (float64, Kind) {
	unsigned, sign := strings.TrimPrefix(field, "+"), 1
	if rest := strings.TrimLeft(field, "-−"); rest != field {
		unsigned, sign = rest, -1
	}
	switch {
	case isOneOf(unsigned, "inf", "infinity", "∞") || isWindowsName(unsigned, "INF"):
		return math.Inf(sign), Number
	case isOneOf(unsigned, "", "nan", "na", "n/a", "<na>", "null", "none", "?", ".") || isErrorValue(field),
		isOneOf(unsigned, "nan(ind)", "nan(snan)", "nanq", "qnan", "snan") || isWindowsName(unsigned, "IND", "QNAN", "SNAN"):
		return 0, Missing
	}
	return 0, Word
}

// isWindowsName reports whether field is such as 1.#IND00, as older C libraries of Windows print what is not finite.
func isWindowsName(field string, names ...string) bool {
	name, ok := strings.CutPrefix(field, "1.#")
	return ok && isOneOf(strings.TrimRight(name, "0"), names...)
}

func isOneOf(field string, names ...string) bool {
	for _, name := range names {
		if len(name) == len(field) && strings.EqualFold(field, name) {
			return true
		}
	}
	return false
}

func isDigit(c byte) bool { return c-'0' < 10 }

// IsDigits reports whether field is one or more ASCII digits.
func IsDigits(field string) bool {
	for i := range len(field) {
		if !isDigit(field[i]) {
			return false
		}
	}
	return field != ""
}

// StartsLikeNumber reports whether a digit comes first in field, apart from signs and brackets.
func StartsLikeNumber(field string) bool {
	field = strings.TrimLeft(field, "+-−.,([{'\"$€£<>~")
	return field != "" && isDigit(field[0])
}

// ResemblesNumber reports whether a Word is a number in some dress, such as (1.5), 12 %, 1.5mm or 2;3,
// rather than a name, a date or a time.
func ResemblesNumber(word string) bool {
	core := strings.Trim(word, " ()[]{}'\"$€£%°<>~;,-")
	if i := strings.IndexAny(core, " \u00A0\t;|"); i >= 0 {
		core = core[:i]
	} else if strings.ContainsAny(core, ".,") {
		core = strings.TrimRightFunc(core, unicode.IsLetter)
	}
	return isNumber(core, '.') || isNumber(core, ',')
}

func isNumber(field string, mark byte) bool {
	_, kind := Parse(field, mark)
	return kind == Number
}

// IsWhole reports whether x is one of 0, 1, 2, ….
func IsWhole(x float64) bool { return x >= 0 && x == math.Trunc(x) && !math.IsInf(x, 0) }

// IsNumber reports whether a field is a number with a decimal point, if any.
func IsNumber(field string) bool { return isNumber(field, '.') }
