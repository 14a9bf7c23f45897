package cli

import (
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/shape"
)

func TestTheHelpListsEveryShape(t *testing.T) {
	var listed []string
	for line := range strings.Lines(shapeHelp) {
		if entry, indented := strings.CutPrefix(line, "  "); indented {
			names, _, _ := strings.Cut(strings.TrimSpace(entry), "  ")
			listed = append(listed, strings.Split(names, ", ")...)
		}
	}
	slices.Sort(listed)
	if want := slices.Sorted(slices.Values(shape.Names())); !slices.Equal(listed, want) {
		t.Errorf("the help lists %v, want %v", listed, want)
	}
}
