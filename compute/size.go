package compute

import (
	"fmt"
	"math"
	"sort"
	"strconv"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/notation"
	"torsionscope/compute/internal/work"
)

// TooLargeError refuses a job that does not fit its memory budget, and proposes smaller ones that should.
type TooLargeError struct {
	Budget int64
	// Threshold and Subsample each replace the setting of that name. Each is 0 if it cannot help.
	Threshold float64
	Subsample int
}

func (e *TooLargeError) Error() string { return e.Unwrap().Error() }

// Unwrap returns the same refusal as an *advice.Refusal.
func (e *TooLargeError) Unwrap() error {
	text := fmt.Sprintf("this needs more memory than the budget of %d MB", e.Budget>>20)
	var remedies []advice.Remedy
	if threshold := notation.Exact(e.Threshold); e.Threshold > 0 {
		remedies = append(remedies, advice.Use("stop at the scale "+threshold, "threshold", threshold))
	}
	if e.Subsample > 0 {
		remedies = append(remedies, advice.Use("keep "+notation.Grouped(e.Subsample)+" points", "subsample", strconv.Itoa(e.Subsample)))
	}
	if len(remedies) == 0 {
		text += "; try a lower degree or threshold"
	}
	return advice.Refuse(text, remedies...)
}

// expectedBytes is a cautious estimate of the peak memory, garbage included. Below degree 2 the edges are listed only if
// they are given so, or if they fit. From degree 2 on, few of the simplices are ever met: in samples of manifolds, each
// further degree has taken up to 40 times as much for an edge.
func expectedBytes(n int, edges float64, degree int, given bool) float64 {
	met := min(30*construction.SimplicesIn(n, edges, degree), 50*edges*math.Pow(40, float64(degree-2)))
	listed := 400*float64(n) + 150*edges + met
	switch {
	case given || degree > 1:
		return listed
	case degree == 0:
		return 800 * float64(n)
	}
	return min(listed, 150e6+4000*float64(n)+edges)
}

// largestSample returns the most points, up to n, whose full graph is accepted.
func largestSample(n int, accept func(n int, edges float64) bool) int {
	size := sort.Search(n, func(i int) bool { return !accept(i+1, float64(i)*float64(i+1)/2) })
	if size == n {
		return n
	}
	return int(roundedDown(float64(size)))
}

// roundedDown keeps two significant digits of x.
func roundedDown(x float64) float64 {
	if x <= 0 || math.IsInf(x, 1) {
		return x
	}
	text := strconv.FormatFloat(x, 'e', 15, 64)
	rounded, _ := strconv.ParseFloat(text[:3]+text[17:], 64)
	return rounded
}

// tooLarge refuses the analysis of the points that a keeps.
func (a *Analysis) tooLarge() error {
	s := a.Settings
	e := &TooLargeError{Budget: s.Memory}
	if s.Memory == 0 {
		e.Budget = graph.Absent * construction.BytesPerEdge
	}
	c, err := a.construct(a.Kept)
	if err != nil {
		return err
	}
	free := 0.8*float64(e.Budget) - float64(work.LiveBytes())
	fits := func(n int, edges float64) bool {
		return expectedBytes(n, edges, s.Degree, a.Data.Has(dataset.ListedEdges)) <= free
	}
	n, used := a.count(a.Kept), a.count(a.Kept)
	if s.Subsample > 0 {
		used = min(n, s.Subsample)
	}
	// Whatever the estimate says, what just failed must shrink.
	if subsampleSetting.Applies(s, a.Data) == nil {
		e.Subsample = largestSample(used*2/3, fits)
	}
	edges := float64(sort.Search(int(min(float64(used)*float64(used)/6, 1<<31)), func(m int) bool { return !fits(used, float64(m)) }))
	if edges > 0 && (s.Degree > 0 || a.Data.Has(dataset.ListedEdges)) {
		// A scale is chosen on all the data, whose edges outnumber those of a sample by the square of the ratio.
		ratio := float64(n) / float64(used)
		if scale := min(c.ScaleWith(edges*ratio*ratio)*(1-1e-9), 0.8*s.Threshold); scale > 0 && !math.IsInf(scale, 1) {
			e.Threshold = roundedDown(scale)
		}
	}
	return e
}
