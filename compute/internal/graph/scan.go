package graph

// block is the number of columns that one step of a scan covers.
const block = 32

// scanPortable finds the first block, from the column start and beginning before end, with columns whose maximum over
// the rows is in [least, most]. It returns the block's first column and a bit for each such column, or no bits.
func scanPortable(ranks []uint32, rows []int, start, end int, least, most uint32) (int, uint32) {
	for ; start < end; start += block {
		latest := [block]uint32(ranks[rows[0]+start:])
		for _, row := range rows[1:] {
			for i, r := range (*[block]uint32)(ranks[row+start:]) {
				latest[i] = max(latest[i], r)
			}
		}
		var hits uint32
		for i, r := range &latest {
			hits |= uint32((uint64(r-least)-uint64(most-least)-1)>>63) << i
		}
		if hits != 0 {
			return start, hits
		}
	}
	return start, 0
}
