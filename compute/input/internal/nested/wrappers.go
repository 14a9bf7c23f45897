package nested

import (
	"regexp"
	"strings"
)

// withoutWrappers takes away the types that Python prints around an item or a row, as in frozenset({np.int64(1)}).
func withoutWrappers(text string) string {
	if strings.Contains(text, "np.") {
		text = regexp.MustCompile(`\bnp\.(?:u?int|float|str_)\d*\(([^()\n]*)\)`).ReplaceAllString(text, "$1")
	}
	if strings.Contains(text, "set(") || strings.Contains(text, "array(") {
		text = regexp.MustCompile(`\b(?:frozenset|set|array)\(([\[{][^][(){}]*[]}])(?:, dtype=\w+)?\)`).ReplaceAllString(text, "$1")
	}
	return text
}
