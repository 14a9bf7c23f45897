//go:build !amd64 || purego

package graph

func scan(ranks []uint32, rows []int, start, end int, least, most uint32) (int, uint32) {
	return scanPortable(ranks, rows, start, end, least, most)
}
