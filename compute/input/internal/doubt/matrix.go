package doubt

import (
	"math"
	"slices"

	"torsionscope/compute/advice"
)

// Rounding is how far, as a part of the largest entry, two entries of a matrix may differ and still be the same.
const Rounding = 1e-4

// matrix knows distances whose zeros mean no edge, and a square of points that is symmetric.
func matrix(t *Table) (guesses []Guess) {
	adjacency := readAs("an adjacency matrix", "adjacency", Likely, "the matrix has zeros that look like missing edges")
	if m := t.Distances; m != nil && slices.Contains(m.Lower, 0) && zerosAreGaps(m.N, m.At) {
		return []Guess{adjacency}
	}
	n := t.Rows
	if n < 3 || t.Width != n {
		return nil
	}
	constant := true
	for i := range n {
		constant = constant && math.Abs(t.at(i, i)-t.at(0, 0)) <= Rounding*math.Abs(t.at(0, 0))
	}
	symmetric := IsSymmetric(n, t.at, Tolerance(t.Row(0)))
	if (symmetric || constant && t.at(0, 0) == 0) && zerosAreGaps(n, t.at) {
		guesses = append(guesses, adjacency)
	}
	if !symmetric {
		return guesses
	}
	bounded := t.all(0, func(row []float64) bool { return slices.Min(row) >= -1-Rounding && slices.Max(row) <= 1+Rounding })
	if constant && bounded && t.at(0, 0) > 1-Rounding && !t.all(0, areWhole) {
		evidence := "the table is symmetric, with 1 on its diagonal and no entry beyond ±1"
		return slices.Insert(guesses, 0, readAs("correlations", "correlation", Likely, evidence))
	}
	distances := readAs("distances", "distance", Possible, "the table is square and symmetric")
	if distances.Unexplained = "why the diagonal is not zero"; constant {
		distances.Weight = Likely
	}
	return append(guesses, distances)
}

// IsSymmetric stops at the first pair of entries that differ by more than the tolerance.
func IsSymmetric(n int, at func(i, j int) float64, tolerance float64) bool {
	for i := range n {
		for j := range i {
			if x, y := at(i, j), at(j, i); x != y && !(math.Abs(x-y) <= tolerance) {
				return false
			}
		}
	}
	return true
}

// Tolerance returns the Rounding of the largest finite value.
func Tolerance(values []float64) float64 { return Rounding * Largest(values) }

// Largest returns the greatest finite value, or 0.
func Largest(values []float64) (most float64) {
	for _, value := range values {
		if value > most && value <= math.MaxFloat64 {
			most = value
		}
	}
	return most
}

// VerticesOfTriangle returns the largest n with n(n-1)/2 ≤ count, and whether they are equal.
func VerticesOfTriangle(count int) (int, bool) {
	n := int((1 + math.Sqrt(1+8*float64(count))) / 2)
	return n, n*(n-1)/2 == count
}

// zerosAreGaps reports whether the zeros of a square matrix may mean no edge: its entries are 0 and 1,
// or its zeros cannot be distances, since they join vertices whose other distances differ.
func zerosAreGaps(n int, at func(i, j int) float64) bool {
	zeros, ones, others := 0, 0, 0
	for i := range n {
		for j := range i {
			switch at(i, j) {
			case 0:
				// A few such zeros are what rounding makes of close points.
				if zeros++; zeros >= n/2 && zeros < 2*n && differ(n, at, i, j) {
					return true
				}
			case 1:
				ones++
			default:
				others++
			}
		}
	}
	return zeros > 0 && ones > 0 && others == 0
}

// differ reports whether only one of two vertices is at 0 from a third.
func differ(n int, at func(i, j int) float64, i, j int) bool {
	for k := range n {
		if k != i && k != j && (at(i, k) == 0) != (at(j, k) == 0) {
			return true
		}
	}
	return false
}

// listOfDistances knows as many distances as a triangle has: in one row, in one column, or broken into rows as R's write does.
func listOfDistances(t *Table) []Guess {
	count := 0
	isList := t.Rows == 1 || t.Width == 1 || t.Rows > 1 && len(t.Row(t.Rows-1)) < len(t.Row(0))
	if !isList || !t.all(0, func(row []float64) bool {
		count += len(row)
		return slices.Min(row) >= 0
	}) {
		return nil
	}
	if _, fills := VerticesOfTriangle(count); count <= 3 || !fills {
		return nil
	}
	const evidence = "there are just as many values as a triangle of distances has"
	weight := weigh(Likely, t.Width != 1) // a signal may have any length
	guesses := []Guess{
		readAs("a lower triangle", "lower-distance", weight, evidence),
		readAs("an upper triangle", "upper-distance", weight, evidence),
	}
	guesses[0].Title, guesses[1].Title = "a lower triangle of distances, as Ripser lists it", "an upper triangle of distances, as SciPy and R list it"
	return guesses
}

func fewLongRows(t *Table) []Guess {
	const fewRows, manyColumns = 4, 8
	if t.Rows > fewRows || t.Width < max(manyColumns, 3*t.Rows) {
		return nil
	}
	return []Guess{{Remedy: advice.Use("read the columns as points", "transpose", "true"), Weight: Likely, Evidence: "the rows are few and long"}}
}
