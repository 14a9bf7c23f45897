package doubt

import (
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/input/internal/text"
)

const (
	// sampleRows is how many rows show which vertices recur.
	sampleRows = 2000
	// LargestFacet is the most vertices of a facet whose faces can be listed.
	LargestFacet = 26
)

func areWhole(row []float64) bool {
	return !slices.ContainsFunc(row, func(x float64) bool { return !text.IsWhole(x) })
}

func isFacet(row []float64) bool {
	for j, v := range row {
		if j >= LargestFacet || !text.IsWhole(v) || slices.Contains(row[:j], v) {
			return false
		}
	}
	return true
}

// grid knows Perseus's cubical grid: the number of axes on a line of its own, the size of each, and a value for each cube.
func grid(t *Table) []Guess {
	const mostAxes = 8
	if t.Rows == 0 || t.Names != nil || len(t.Row(0)) != 1 || !text.IsWhole(t.at(0, 0)) || t.at(0, 0) > mostAxes {
		return nil
	}
	axes, values, cubes := int(t.at(0, 0)), 0, 1.0
	for i := 1; i < t.Rows; i++ {
		for _, value := range t.Row(i) {
			if values++; values > axes {
				continue
			}
			size := math.Abs(value) // negative along a periodic axis
			if cubes *= size; !text.IsWhole(size) {
				return nil
			}
		}
	}
	if float64(values-axes) != cubes || cubes < 4 || axes < 2 && t.Width != 1 {
		return nil
	}
	return []Guess{{Weight: Certain, Evidence: fmt.Sprintf("the first lines give the size of a grid of %.0f values, as Perseus "+
		"writes a cubical complex, which cannot be read; write its cubes as a chain complex, in a .cells file", cubes)}}
}

// countedLists knows a first line with the numbers of the vertices and of the edges or faces below it.
func countedLists(t *Table) (guesses []Guess) {
	if t.Rows < 4 || t.Names != nil {
		return nil
	}
	top := t.Row(0)
	if len(top) > 3 || !areWhole(top) {
		return nil
	}
	vertices, below := top[0], float64(t.Rows-1)
	isEdge := func(row []float64) bool {
		return (len(row) == 2 || len(row) == 3) && areWhole(row[:2]) && max(row[0], row[1]) <= vertices
	}
	if len(top) == 1 {
		if !t.all(1, isEdge) || t.all(1, isFacet) && !t.all(1, func(row []float64) bool { return len(row) == 2 }) {
			return nil
		}
		edges := readAs("edges", "edges", Likely, "the first line counts the vertices of the edges below it")
		return append([]Guess{edges}, facets(t)...)
	}
	isFace := func(row []float64) bool { return len(row) > 3 && row[0] >= 3 && row[0] < float64(len(row)) }
	if vertices >= 3 && top[1] > 0 && vertices+top[1] == below && t.all(1+int(vertices), isFace) {
		return []Guess{readAs("a mesh", "off", Likely, "the first line counts the vertices and the faces below it")}
	}
	if top[len(top)-1] != below || len(top) == 3 && top[1] != vertices {
		return nil
	}
	if len(t.Row(1)) > len(top) && t.all(1, isFacet) {
		guesses = append(guesses, readAs("facets", "facets", Likely, "the first line counts the rows of whole numbers below it"))
	}
	if t.all(1, isEdge) {
		guesses = append(guesses, readAs("edges", "edges", Likely, "the first line counts the vertices and the edges below it"))
	}
	return guesses
}

// numbering describes the whole numbers in the first columns of a table as the names of vertices.
type numbering struct {
	// shared says that some number is in two rows, and dense that the numbers run from 0 or 1 with few gaps.
	shared, dense, fromZero bool
}

func (t *Table) numbering(columns int) numbering {
	var mentions []float64
	for i := range t.Rows {
		row := t.Row(i)
		mentions = append(mentions, row[:min(columns, len(row))]...)
	}
	least, most := slices.Min(mentions), slices.Max(mentions)
	if most > float64(len(mentions)) { // they cannot be dense, and the first ones show whether they recur
		mentions = mentions[:min(len(mentions), 4*sampleRows)]
	}
	slices.Sort(mentions)
	distinct := len(slices.Compact(mentions))
	shared := distinct < len(mentions)
	return numbering{shared, shared && least <= 1 && float64(distinct) >= 0.9*most, least == 0}
}

// sharesEdges reports whether most rows have two numbers in common with an earlier row, as facets do and points do not.
func (t *Table) sharesEdges() bool {
	seen, sharing, rows := map[[2]float64]bool{}, 0, min(t.Rows, sampleRows)
	for i := range rows {
		row, shares := t.Row(i), 0
		for j, u := range row {
			for _, v := range row[:j] {
				if pair := [2]float64{min(u, v), max(u, v)}; seen[pair] {
					shares = 1
				} else {
					seen[pair] = true
				}
			}
		}
		sharing += shares
	}
	return 2*sharing > rows
}

// hasAxes reports whether the header names the columns as coordinates.
func (t *Table) hasAxes() bool { return text.HasNames(t.Names, "x", "y") }

func facets(t *Table) []Guess {
	if t.Rows == 0 || t.Width == 1 || slices.ContainsFunc(t.Others, isText) || !t.all(0, isFacet) {
		return nil
	}
	if t.Rows > 2 && t.Width == t.Rows && t.at(0, 0)+t.at(1, 1)+t.at(2, 2) == 0 { // a faulty distance matrix
		return nil
	}
	n := t.numbering(LargestFacet)
	g := readAs("facets", "facets", Allowed, "each row holds only whole numbers, none of them twice")
	if !n.shared {
		return []Guess{g}
	}
	if t.Distances != nil { // few lists of facets have just the lengths of a triangle
		g.Weight = weigh(Possible, n.dense && t.Rows > 2)
		return []Guess{g}
	}
	weight := weigh(Likely, !t.hasAxes() && (n.dense || t.Width != 2 && t.sharesEdges()))
	if t.Width == 2 {
		return []Guess{readAs("edges", "edges", weight, "each row holds two different whole numbers, and these recur"), g}
	}
	g.Weight = weight
	if t.Width == 3 && weight == Likely {
		return append([]Guess{g}, t.edges(Possible)...)
	}
	return []Guess{g}
}

// weightedEdges leaves rows that may be facets to that rule.
func weightedEdges(t *Table) []Guess {
	if t.Width != 3 || t.Rows < 2 || t.all(0, isFacet) {
		return nil
	}
	return t.edges(Likely)
}

// edges knows rows "i j length". A loop of length 0 declares a vertex.
func (t *Table) edges(strong Weight) []Guess {
	if !t.all(0, func(row []float64) bool { return areWhole(row[:2]) && row[2] >= 0 && (row[0] != row[1] || row[2] == 0) }) {
		return nil
	}
	const evidence = "the first two columns hold whole numbers that recur, and the third a length"
	switch n := t.numbering(2); {
	case !n.shared, t.all(0, func(row []float64) bool { return row[2] == 0 }):
		return nil
	case n.fromZero && n.dense:
		return []Guess{readAs("edges", "sparse", weigh(strong, !t.hasAxes()), evidence)}
	default:
		return []Guess{readAs("edges", "edges", weigh(strong, n.dense && !t.hasAxes()), evidence)}
	}
}

// namedEnds knows two columns that name the same things, and columns that are headed as the ends of an edge are.
func namedEnds(t *Table) []Guess {
	var texts [][]string
	names := slices.Clone(t.Names)
	for _, c := range t.Others {
		if names = append(names, c.Name); isText(c) {
			texts = append(texts, c.Texts[:min(len(c.Texts), sampleRows)])
		}
	}
	if len(texts) >= 2 && AreEnds(texts[0], texts[1]) {
		g := readAs("edges", "edges", Certain, "two columns name the same things")
		if t.Width > 1 {
			g.Weight, g.Unexplained = Likely, "the numbers beside the length"
		}
		return []Guess{g}
	}
	for _, ends := range text.EndNames {
		if text.HasNames(names, ends[:]...) {
			numbered := len(texts) == 0 && t.Width >= 2 && t.all(0, func(row []float64) bool { return areWhole(row[:2]) })
			return []Guess{readAs("edges", "edges", weigh(Likely, numbered || len(texts) == 2 && t.Width == 1),
				fmt.Sprintf("two columns are headed %s and %s", ends[0], ends[1]))}
		}
	}
	return nil
}

// AreEnds reports whether two columns overlap, and few pairs recur, as they would between two kinds of class.
func AreEnds(from, to []string) bool {
	starts, pairs := map[string]bool{}, map[[2]string]bool{}
	for i, name := range from {
		starts[name], pairs[[2]string{name, to[i]}] = true, true
	}
	return 10*len(pairs) > 9*len(from) && !slices.Equal(from, to) &&
		slices.ContainsFunc(to, func(name string) bool { return name != "" && starts[name] })
}

// wordLists knows rows of names, many of which recur.
func wordLists(t *Table) []Guess {
	words := slices.Concat(t.Words...)
	if len(t.Words) < 3 || 4*len(slices.Compact(slices.Sorted(slices.Values(words)))) > 3*len(words) {
		return nil
	}
	const evidence = "each row holds names, and these recur"
	if len(words) == 2*len(t.Words) {
		return []Guess{readAs("edges", "edges", Likely, evidence), readAs("facets", "facets", Allowed, evidence)}
	}
	return []Guess{readAs("facets", "facets", Likely, evidence)}
}

// diagram knows a column that is never below another, with any column of degrees before or after them.
func diagram(t *Table) []Guess {
	if text.HasNames(t.Names, "birth", "death") {
		return []Guess{readAs("a diagram", "diagram", Possible, "two columns are headed birth and death")}
	}
	const enough = 8 // points are in that order once in 2⁸ times
	for birth := t.Width - 2; birth >= 0 && t.Width <= 3; birth-- {
		fractions, endless, zeros, lastBirth, firstDeath := false, false, 0, math.Inf(-1), math.Inf(1)
		ordered := t.all(0, func(row []float64) bool {
			b, d, degree := row[birth], row[birth+1], row[(birth+2)%t.Width]
			fractions, endless = fractions || d != math.Trunc(d), endless || math.IsInf(d, 1)
			lastBirth, firstDeath = max(lastBirth, b), min(firstDeath, d)
			if b == 0 {
				zeros++
			}
			return b <= d && (t.Width == 2 || text.IsWhole(degree) && degree <= 9)
		})
		// Two measurements in different ranges are in order too.
		interleaved := lastBirth > firstDeath || zeros > 1
		switch evidence := "one column is never below another, as deaths are never before births"; {
		case !ordered:
		case endless:
			return []Guess{readAs("a diagram", "diagram", Likely, evidence+", and it holds inf")}
		case t.Names != nil: // other names speak against it
		case fractions && t.Width == 3 && t.Rows >= 3 && (t.Rows >= enough || zeros > 0):
			return []Guess{readAs("a diagram", "diagram", weigh(Likely, interleaved), evidence+", and a third holds small whole numbers")}
		case fractions && t.Rows >= enough:
			return []Guess{readAs("a diagram", "diagram", weigh(Possible, interleaved), evidence)}
		}
	}
	return nil
}
