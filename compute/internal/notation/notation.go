// Package notation writes numbers as mathematicians set them.
package notation

import (
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Subscript lowers a string of digits.
func Subscript(digits string) string {
	return shifted(digits, []rune("₀₁₂₃₄₅₆₇₈₉"))
}

// Superscript raises a number that is not negative.
func Superscript(n int) string {
	return shifted(strconv.Itoa(n), []rune("⁰¹²³⁴⁵⁶⁷⁸⁹"))
}

func shifted(digits string, forms []rune) string {
	return strings.Map(func(r rune) rune { return forms[r-'0'] }, digits)
}

// Abridged writes n in full up to 20 digits, and otherwise by its ends and its length.
func Abridged(n *big.Int) string {
	digits := n.String()
	if len(digits) <= 20 {
		return digits
	}
	return fmt.Sprintf("%s…%s [%d digits]", digits[:4], digits[len(digits)-4:], len(digits))
}

// Exact writes x in the fewest digits that read back as x, and +Inf as "inf".
func Exact(x float64) string {
	if math.IsInf(x, 1) {
		return "inf"
	}
	if size := math.Abs(x); size >= 1e-4 && size < 1e15 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'g', -1, 64)
}

// Grouped writes a count with commas between its thousands.
func Grouped(n int) string {
	digits := strconv.Itoa(n)
	for at := len(digits) - 3; at > 0 && digits[at-1] != '-'; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}
