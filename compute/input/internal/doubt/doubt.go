// Package doubt finds what else a table could be, from the shape of its values alone. A file is in doubt when
// another reading explains something that the usual one does not. Whether that reading works is for the caller to try.
//
// A rule stops at the first row that speaks against it, so a table that is what it seems costs next to nothing.
package doubt

import (
	"slices"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
)

// Table is what a reader has seen of a file that does not say what it is.
type Table struct {
	// Row returns the numbers of each of the Rows. A value that is missing, or is a word, is NaN.
	Rows int
	Row  func(i int) []float64
	// Width is the length of every row, or 0 if they differ or are not known to agree.
	Width int
	// Positions numbers the Width columns from 1, as the file has them. Names is nil unless the file names them.
	Positions []int
	Names     []string
	// Others are the columns that Row leaves out.
	Others []dataset.Column
	// Words holds the first rows of a table without any number.
	Words [][]string
	// Distances is set if the table has been read as a distance matrix. Only a small triangle then has Rows too.
	Distances *dataset.Matrix
}

// Weight says how a guess stands beside the usual reading.
type Weight int

// The weights.
const (
	Allowed  Weight = iota // little or nothing speaks for it, but a caller may prefer it
	Faint                  // worth a note, and no question
	Possible               // the file is in doubt
	Likely                 // the file is in doubt, and this comes first
	Certain                // the usual reading is no fair one
)

// Guess is another reading.
type Guess struct {
	// Remedy gives the reading. It is empty for a Certain guess that we cannot read.
	advice.Remedy
	Weight Weight
	// Evidence is a clause about what this reading explains and the usual one does not.
	Evidence string
	// Unexplained completes "it does not explain", or empty.
	Unexplained string
	// Title is empty if the data that is read describes itself.
	Title string
	// Ask names the settings that the user must still give.
	Ask []string
}

// rules run from the most particular to the most general.
var rules = []func(*Table) []Guess{
	grid, countedLists, orientations, namedEnds, wordLists, matrix, diagram, weightedEdges, facets,
	colours, falseCoordinates, listOfDistances, fewLongRows,
}

// Guesses returns the other readings of a table, the weightiest first. A likely one explains the table, and ends the search.
func Guesses(t *Table) (guesses []Guess) {
	rules := rules
	if t.Distances != nil {
		rules = []func(*Table) []Guess{matrix, facets}
	}
	for _, rule := range rules {
		guesses = append(guesses, rule(t)...)
		if slices.ContainsFunc(guesses, func(g Guess) bool { return g.Weight >= Likely }) {
			break
		}
	}
	const manyRows = 10_000 // are not worth reading again for a note
	for i, g := range guesses {
		if g.Weight == Faint && t.Rows > manyRows {
			guesses[i].Weight = Allowed
		}
	}
	slices.SortStableFunc(guesses, func(a, b Guess) int { return int(b.Weight - a.Weight) })
	return guesses
}

// readAs returns the guess that the file has some format.
func readAs(what, format string, weight Weight, evidence string) Guess {
	return Guess{Remedy: advice.Use("read as "+what, "format", format), Weight: weight, Evidence: evidence}
}

// weigh returns strong if that holds, and otherwise Faint.
func weigh(strong Weight, holds bool) Weight {
	if holds {
		return strong
	}
	return Faint
}

// all reports whether every row from the given one passes a test.
func (t *Table) all(from int, test func(row []float64) bool) bool {
	for i := from; i < t.Rows; i++ {
		if !test(t.Row(i)) {
			return false
		}
	}
	return true
}

func (t *Table) at(i, j int) float64 { return t.Row(i)[j] }
