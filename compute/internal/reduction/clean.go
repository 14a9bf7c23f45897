package reduction

import "torsionscope/compute/internal/filtration"

// bytesPerColumn covers a clean column in byPivot.
const bytesPerColumn = 64

// cleanColumns keeps, for each clean pivot, a cochain whose coboundary starts with 1 in that row.
type cleanColumns struct {
	byPivot map[filtration.Cell]span
	chunks  [][]filtration.Term
}

type span struct{ chunk, from, to uint32 }

func newCleanColumns(columns int) *cleanColumns {
	return &cleanColumns{byPivot: make(map[filtration.Cell]span, min(columns, 1<<22))}
}

func (c *cleanColumns) add(r reduced) {
	last := len(c.chunks) - 1
	if last < 0 || len(c.chunks[last])+len(r.cochain) > cap(c.chunks[last]) {
		last++
		c.chunks = append(c.chunks, make([]filtration.Term, 0, max(len(r.cochain), 256<<min(last, 8))))
	}
	from := len(c.chunks[last])
	for _, t := range r.cochain {
		c.chunks[last] = append(c.chunks[last], t.Cell().Times(int32(r.pivot.value.small)*t.Coefficient))
	}
	c.byPivot[r.pivot.row] = span{uint32(last), uint32(from), uint32(from + len(r.cochain))}
}

func (c *cleanColumns) owns(row filtration.Cell) bool {
	_, ok := c.byPivot[row]
	return ok
}

// owner returns the cochain of the clean or apparent column whose pivot is row, or nil.
func (c *cleanColumns) owner(w *workspace, row filtration.Cell) []filtration.Term {
	if facet, ok := w.filtration.ApparentFacet(w.degree+1, row); ok {
		w.apparent[0] = facet
		return w.apparent[:]
	}
	if at, ok := c.byPivot[row]; ok {
		return c.chunks[at.chunk][at.from:at.to]
	}
	return nil
}

// bytes returns the size of the cochains.
func (c *cleanColumns) bytes() (total int64) {
	for _, chunk := range c.chunks {
		total += 16 * int64(len(chunk))
	}
	return total
}
