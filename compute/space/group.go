package space

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/notation"
)

// Group is a presentation of a fundamental group.
type Group struct {
	Generators int
	// Relators are words in the generators, which count from 1. −k is the inverse of k.
	Relators [][]int
	// Order is 0 if it is Infinite, or if a bounded enumeration did not find it.
	Order    int
	Infinite bool
	// Name is such as "binary octahedral group" or "ℤ/2 ∗ ℤ", or empty if the group is not recognised.
	Name string
	// Loops holds a closed path for each generator, through the vertices of the analysis's Data. All start and end at
	// one vertex. It is nil if the generators are very many.
	Loops [][]int
}

// Letter returns the name of a generator: a, b, c, …, or x₁, x₂, … if there are more than 26.
func (g Group) Letter(generator int) string {
	if g.Generators <= 26 {
		return string(rune('a' + generator - 1))
	}
	return "x" + notation.Subscript(strconv.Itoa(generator))
}

// eachPower visits the runs of one letter in a word.
func eachPower(word []int, visit func(generator, exponent int)) {
	for start, end := 0, 0; start < len(word); start = end {
		for end < len(word) && word[end] == word[start] {
			end++
		}
		visit(max(word[start], -word[start]), (end-start)*cmp.Compare(word[start], 0))
	}
}

// Word writes a word, such as "a²b⁻¹".
func (g Group) Word(word []int) string {
	var text strings.Builder
	eachPower(word, func(generator, exponent int) {
		if text.WriteString(g.Letter(generator)); exponent < 0 {
			text.WriteString("⁻")
		}
		if exponent != 1 {
			text.WriteString(notation.Superscript(max(exponent, -exponent)))
		}
	})
	return text.String()
}

// String writes the presentation, such as "⟨a, b | abab⁻¹⟩", or only its size if it is too long to read.
func (g Group) String() string {
	const longest = 60 // letters and powers
	var letters, words []string
	length := g.Generators
	for _, r := range g.Relators {
		eachPower(r, func(_, _ int) { length++ })
	}
	switch {
	case g.Generators == 0:
		return "1"
	case length > longest || g.Generators > 12:
		return fmt.Sprintf("⟨%s generators | %s relators⟩", diagram.Count(g.Generators), diagram.Count(len(g.Relators)))
	}
	for generator := range g.Generators {
		letters = append(letters, g.Letter(generator+1))
	}
	for _, r := range g.Relators {
		words = append(words, g.Word(r))
	}
	return "⟨" + strings.TrimSuffix(strings.Join(letters, ", ")+" | "+strings.Join(words, ", "), " | ") + "⟩"
}

// GAP returns input for the system GAP that defines the group as G.
func (g Group) GAP() string {
	var words []string
	for _, r := range g.Relators {
		var powers []string
		eachPower(r, func(generator, exponent int) {
			powers = append(powers, strings.TrimSuffix(fmt.Sprintf("F.%d^%d", generator, exponent), "^1"))
		})
		words = append(words, strings.Join(powers, "*"))
	}
	return fmt.Sprintf("F := FreeGroup(%d);; G := F / [%s];;", g.Generators, strings.Join(words, ", "))
}
