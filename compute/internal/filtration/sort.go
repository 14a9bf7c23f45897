package filtration

import (
	"slices"

	"torsionscope/compute/internal/work"
)

// Merge returns the cells of all the parts, oldest first. Their ranks are below ranks.
func Merge(job *work.Job, phase string, parts [][]Cell, ranks int) ([]Cell, error) {
	total := 0
	for _, part := range parts {
		total += len(part)
	}
	sorted, err := work.Make[Cell](job, total)
	if err != nil {
		return nil, err
	}
	shift := 0
	for ranks>>shift > min(total/8, 1<<14) {
		shift++
	}
	ends := make([]int, ranks>>shift+2)
	for _, part := range parts {
		for _, s := range part {
			ends[s.Rank>>shift+1]++
		}
	}
	for b := 1; b < len(ends); b++ {
		ends[b] += ends[b-1]
	}
	starts := slices.Clone(ends)
	for _, part := range parts {
		if err := job.Err(); err != nil {
			return nil, err
		}
		for _, s := range part {
			sorted[ends[s.Rank>>shift]] = s
			ends[s.Rank>>shift]++
		}
	}
	return sorted, job.Each(phase, len(starts)-1, 16, func(_, from, to int) error {
		for b := from; b < to; b++ {
			slices.SortFunc(sorted[starts[b]:starts[b+1]], Compare)
		}
		return nil
	})
}
