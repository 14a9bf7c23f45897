package compute

import (
	"fmt"
	"math"
	"sort"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

// TooLargeError refuses a job that does not fit its memory budget, and proposes smaller ones that should.
type TooLargeError struct {
	Budget int64
	// Threshold and Subsample each replace the setting of that name. Each is 0 if it cannot help.
	Threshold float64
	Subsample int
}

func (e *TooLargeError) Error() string {
	var remedies []string
	if e.Threshold > 0 {
		remedies = append(remedies, fmt.Sprintf("--threshold %v", e.Threshold))
	}
	if e.Subsample > 0 {
		remedies = append(remedies, fmt.Sprintf("--subsample %d", e.Subsample))
	}
	if len(remedies) == 0 {
		remedies = append(remedies, "a lower degree or threshold")
	}
	return fmt.Sprintf("this needs more memory than the budget of %d MB; try %s", e.Budget>>20, strings.Join(remedies, " or "))
}

// bytesPerEdge covers an edge as found and as sorted.
const bytesPerEdge = 32

// reserveEdges refuses at once a job whose edges alone are over the budget.
func reserveEdges(job *work.Job, space *neighbour.Space, scale float64) error {
	edges := space.EdgesAtLeast(scale)
	if edges >= graph.Absent {
		return work.ErrMemory
	}
	return job.Reserve(int64(edges) * bytesPerEdge)
}

// simplices estimates the number of simplices of dimension 1 to degree in a geometric graph.
// Each vertex added to a simplex leaves about half of the common neighbours.
func simplices(n int, edges float64, degree int) (total float64) {
	density := min(2*edges/float64(n)/float64(max(n-1, 1)), 1)
	count, common := edges, 2*edges/float64(n)
	for k := 1; k <= max(degree, 1); k++ {
		total += count
		common = max(common*max(density, 0.6)-1, 0)
		count *= common / float64(k+2)
	}
	return total
}

// expectedBytes is a cautious estimate of the peak memory, garbage included.
func expectedBytes(n int, edges float64, degree int) float64 {
	return 400*float64(n) + 150*edges + 30*simplices(n, edges, degree)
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

func tooLarge(data *dataset.Data, s Settings) error {
	e := &TooLargeError{Budget: s.Memory}
	if s.Memory == 0 {
		e.Budget = graph.Absent * bytesPerEdge
	}
	if data.Complex != nil {
		return e
	}
	space, err := neighbour.NewSpace(data, s.Metric)
	if err != nil {
		return err
	}
	room := 0.8*float64(e.Budget) - float64(work.LiveBytes())
	fits := func(n int, edges float64) bool { return expectedBytes(n, edges, s.Degree) <= room }
	n, used := data.Len(), data.Len()
	if s.Subsample > 0 {
		used = min(n, s.Subsample)
	}
	// Whatever the estimate says, what just failed must shrink.
	if data.Graph == nil {
		e.Subsample = largestSample(used*2/3, fits)
	}
	edges := float64(sort.Search(int(min(float64(used)*float64(used)/6, 1<<31)), func(m int) bool { return !fits(used, float64(m)) }))
	if edges > 0 {
		// A scale is chosen on all the data, whose edges outnumber those of a sample by the square of the ratio.
		ratio := float64(n) / float64(used)
		if scale := min(space.ScaleWith(edges*ratio*ratio)*(1-1e-9), 0.8*s.Threshold); !math.IsInf(scale, 1) {
			e.Threshold = roundedDown(scale)
		}
	}
	return e
}
