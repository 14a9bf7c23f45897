//go:build !purego

package graph

import "golang.org/x/sys/cpu"

func scan(ranks []uint32, rows []int, start, end int, least, most uint32) (int, uint32) {
	if cpu.X86.HasAVX2 {
		return scanAVX2(&ranks[0], &rows[0], len(rows), start, end, least, most)
	}
	return scanPortable(ranks, rows, start, end, least, most)
}

// scanAVX2 is the twin of scanPortable.
//
//go:noescape
func scanAVX2(ranks *uint32, rows *int, count, start, end int, least, most uint32) (column int, hits uint32)
