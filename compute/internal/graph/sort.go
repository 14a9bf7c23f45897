package graph

import (
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
)

const sorting = "Sorting the edges"

// Before is a total order of edges, by length, then by V and then by U.
func Before(e, f dataset.Edge) bool {
	if e.Length != f.Length {
		return e.Length < f.Length
	}
	return e.V < f.V || e.V == f.V && e.U < f.U
}

// Join returns the edge between two distinct vertices.
func Join(u, v int32, length float64) dataset.Edge {
	return dataset.Edge{U: min(u, v), V: max(u, v), Length: length}
}

// Sort returns the edges of all the parts by ascending length. Equal lengths keep their order, so the result does
// not depend on the number of threads. The parts are left as they are.
func Sort(job *work.Job, parts [][]dataset.Edge) ([]dataset.Edge, error) {
	total := 0
	for _, part := range parts {
		total += len(part)
	}
	sorted, err := work.Make[dataset.Edge](job, total)
	if err != nil {
		return nil, err
	}
	starts := distribute(job, sorted, parts)
	spares := make([][]dataset.Edge, job.Threads())
	return sorted, job.Each(sorting, len(starts)-1, 4, func(worker, from, to int) error {
		for b := from; b < to; b++ {
			sortBucket(job, sorted[starts[b]:starts[b+1]], &spares[worker])
		}
		return nil
	})
}

func sortBucket(job *work.Job, edges []dataset.Edge, spare *[]dataset.Edge) {
	if len(edges) <= 24 {
		for i := 1; i < len(edges); i++ {
			e, j := edges[i], i
			for ; j > 0 && edges[j-1].Length > e.Length; j-- {
				edges[j] = edges[j-1]
			}
			edges[j] = e
		}
		return
	}
	*spare = append((*spare)[:0], edges...)
	starts := distribute(job, edges, [][]dataset.Edge{*spare})
	for b := 0; b+1 < len(starts); b++ {
		sortBucket(job, edges[starts[b]:starts[b+1]], spare)
	}
}

// distribute copies the parts into dst by buckets of equal width, and returns where the buckets start.
// It returns nil if no sorting is left to do, or the job has ended.
func distribute(job *work.Job, dst []dataset.Edge, parts [][]dataset.Edge) []int {
	var pieces [][]dataset.Edge
	for _, part := range parts {
		for ; len(part) > 0; part = part[min(len(part), 1<<18):] {
			pieces = append(pieces, part[:min(len(part), 1<<18)])
		}
	}
	if len(pieces) == 0 {
		return nil
	}
	least, most := pieces[0][0].Length, pieces[0][0].Length
	for _, piece := range pieces {
		if job.Err() != nil {
			return nil
		}
		for _, e := range piece {
			if e.Length < least {
				least = e.Length
			} else if e.Length > most {
				most = e.Length
			}
		}
	}
	if least == most {
		for _, piece := range pieces {
			dst = dst[copy(dst, piece):]
		}
		return nil
	}
	last := min(len(dst)/2+1, 2047)
	bucket := func(e dataset.Edge) int { return int((e.Length - least) / (most - least) * float64(last)) }
	starts := make([]int, last+3)
	for _, piece := range pieces {
		if job.Err() != nil {
			return nil
		}
		for _, e := range piece {
			starts[bucket(e)+2]++
		}
	}
	for b := 2; b < len(starts); b++ {
		starts[b] += starts[b-1]
	}
	for _, piece := range pieces {
		if job.Err() != nil {
			return nil
		}
		for _, e := range piece {
			next := &starts[bucket(e)+1]
			dst[*next] = e
			*next++
		}
	}
	return starts[:last+2]
}
