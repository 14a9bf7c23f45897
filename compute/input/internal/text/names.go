package text

import (
	"slices"
	"strings"

	"torsionscope/compute/internal/notation"
)

// EndNames head the two ends of an edge, in lower case and the best first.
var EndNames = [][2]string{{"source", "target"}, {"from", "to"}, {"src", "dst"}, {"node1", "node2"}}

// HasNames reports whether all the wanted names are among names, in any letter case.
func HasNames(names []string, wanted ...string) bool {
	for _, w := range wanted {
		if !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, w) }) {
			return false
		}
	}
	return true
}

// Plural writes a count for a title, with commas between thousands.
func Plural(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return notation.Grouped(n) + " " + many
}
