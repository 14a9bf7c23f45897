package reduction

import (
	"math"
	"math/big"

	"torsionscope/compute/internal/filtration"
)

// column is the coboundary of an integer cochain, read once from its oldest row to its youngest.
// Only the rows of a range of ranks are held; the cochain gives the next range when this one runs out.
type column struct {
	*workspace
	source filtration.Coboundary // of this range

	cochain []filtration.Term
	merged  int // the length of the cochain when it last had no repeats
	queue   queue
	started bool // queue.last has been read

	end, width uint32 // of the range
	ranks      uint32
	pushed     int // terms of this range

	// Multiples too large for a Term. A zero term in the queue marks each row of overflow.
	largeCochain []largeTerm
	overflow     map[filtration.Cell]*big.Int
}

type largeTerm struct {
	cell   filtration.Cell
	factor *big.Int
}

// start makes the column the coboundary of s.
func (c *column) start(s filtration.Cell) {
	c.queue.reset()
	clear(c.overflow)
	c.cochain, c.merged, c.started, c.pushed = append(c.cochain[:0], s.Times(1)), 1, false, 0
	c.width, c.ranks = c.filtration.Lookahead()
	c.open(s.Rank)
	c.expand(s.Times(1), 0)
}

// resume makes the column the coboundary of a cochain, read up to a row.
func (c *column) resume(cochain []filtration.Term, row filtration.Cell) {
	c.queue.reset()
	clear(c.overflow)
	c.cochain, c.merged, c.started, c.queue.last = append(c.cochain[:0], cochain...), len(cochain), true, row
	c.width, c.ranks = c.filtration.Lookahead()
	c.open(row.Rank)
	c.refill(row.Rank)
}

// open sets the range that starts at a rank. The source may change only here, where the queue is empty.
func (c *column) open(from uint32) {
	c.prune()
	switch {
	case c.pruned != nil:
		c.source, c.end = c.pruned, filtration.End
	case uint64(from)+uint64(c.width) >= uint64(c.ranks):
		c.source, c.end = c.filtration, filtration.End
	default:
		c.source, c.end = c.filtration, from+c.width
	}
}

// next returns the next row whose entry is not zero. It returns false at the end, or when the job has ended.
func (c *column) next() (entry, bool) {
	for c.job.Err() == nil {
		if c.queue.empty() {
			if c.end == filtration.End {
				break
			}
			c.slide()
			continue
		}
		// One long column can take most of the time, and then its own progress is the one to show.
		c.pops++
		if c.pops%(1<<18) == 0 && len(c.cochain) > 1<<14 && c.ranks != filtration.End {
			c.job.Report(c.phase, int(c.queue.last.Rank), int(c.ranks))
		}
		x := integer{small: c.queue.pop()}
		c.started = true
		if len(c.overflow) > 0 {
			x = c.withOverflow(x.small)
		}
		if x != (integer{}) {
			return entry{c.queue.last, x}, true
		}
	}
	return entry{}, false
}

func (c *column) withOverflow(small int64) integer {
	large := c.overflow[c.queue.last]
	if large == nil {
		return integer{small: small}
	}
	delete(c.overflow, c.queue.last)
	large.Add(large, big.NewInt(small))
	if large.BitLen() < 63 {
		return integer{small: large.Int64()}
	}
	return integer{large: large}
}

// slide moves on to the next range. Its width aims at several terms for each scan of a cell:
// narrower wastes scans, and wider wastes terms beyond the pivot.
func (c *column) slide() {
	if len(c.cochain) > 2*c.merged {
		c.merge()
	}
	switch perScan := c.pushed / (len(c.cochain) + 1); {
	case perScan < 2:
		c.width = uint32(min(4*uint64(c.width), filtration.End))
	case perScan < 12:
		c.width = uint32(min(2*uint64(c.width), filtration.End))
	case perScan > 48:
		c.width = c.width/2 + 1
	}
	from := c.end
	c.open(from)
	c.refill(from)
	for _, t := range c.largeCochain {
		c.expandLarge(t, from)
	}
}

func (c *column) refill(from uint32) {
	c.pushed = 0
	for _, t := range c.cochain {
		if c.job.Err() != nil {
			return
		}
		c.expand(t, from)
	}
}

// condense builds the queue again if the cochain has mostly repeats, as then so has the queue.
func (c *column) condense() {
	if c.largest < math.MaxInt32 && len(c.overflow) > 0 {
		return // some of the overflow may come from the cochain, and would count twice
	}
	length := len(c.cochain)
	if 2*len(c.merge()) > length {
		return
	}
	last := c.queue.last
	c.queue.reset()
	c.queue.last = last
	for row := range c.overflow {
		c.queue.push(row.Times(0))
	}
	c.refill(last.Rank)
}

// merge sums the terms of the cochain on one cell. A sum that no Term holds stays in pieces.
func (c *column) merge() []filtration.Term {
	if len(c.cochain) < 2 {
		return c.cochain
	}
	c.sorter.reset()
	for _, t := range c.cochain {
		c.sorter.push(t)
	}
	c.cochain = c.cochain[:0]
	for !c.sorter.empty() && c.job.Err() == nil {
		for sum := c.sorter.pop(); sum != 0; {
			piece := min(max(sum, -math.MaxInt32), math.MaxInt32)
			c.cochain, sum = append(c.cochain, c.sorter.last.Times(int32(piece))), sum-piece
		}
	}
	c.merged = len(c.cochain)
	return c.cochain
}

// subtract takes x times the coboundary of a cochain from the column. That coboundary is zero before the last row
// read and 1 on it, where the column is x, so only later rows are touched. Factors above limit go to the overflow.
func (c *column) subtract(x integer, cochain []filtration.Term, limit int64) {
	for i, t := range cochain {
		if i&1023 == 1023 && c.job.Err() != nil {
			return
		}
		if x.within(limit) {
			t.Coefficient *= -int32(x.small)
			c.expand(t, c.queue.last.Rank)
			c.cochain = append(c.cochain, t)
			continue
		}
		factor := x.big()
		large := largeTerm{t.Cell(), factor.Mul(factor, big.NewInt(-int64(t.Coefficient)))}
		c.expandLarge(large, c.queue.last.Rank)
		if c.end != filtration.End {
			c.largeCochain = append(c.largeCochain, large)
		}
	}
	// Only a stored cochain can repeat a cell.
	if len(cochain) > 1 && len(c.cochain) > 4*c.merged+256 {
		c.condense()
	}
}

func (c *column) unread(t filtration.Term) bool {
	return !c.started || c.queue.last.Before(t.Cell())
}

// expand queues the unread cofacets of t from a rank to the end of the range.
func (c *column) expand(t filtration.Term, from uint32) {
	if max(t.Coefficient, -t.Coefficient) > c.largest {
		c.expandLarge(largeTerm{t.Cell(), big.NewInt(int64(t.Coefficient))}, from)
		return
	}
	c.cofacets = c.source.Cofacets(c.cofacets[:0], c.degree, t, from, c.end)
	for _, cofacet := range c.cofacets {
		if c.unread(cofacet) {
			c.queue.push(cofacet)
		}
	}
	c.pushed, c.scans = c.pushed+len(c.cofacets), c.scans+1
}

func (c *column) expandLarge(t largeTerm, from uint32) {
	if c.overflow == nil {
		c.overflow = map[filtration.Cell]*big.Int{}
	}
	c.cofacets = c.source.Cofacets(c.cofacets[:0], c.degree, t.cell.Times(1), from, c.end)
	for _, cofacet := range c.cofacets {
		if !c.unread(cofacet) {
			continue
		}
		sum := c.overflow[cofacet.Cell()]
		if sum == nil {
			sum = new(big.Int)
			c.overflow[cofacet.Cell()] = sum
			c.queue.push(cofacet.Cell().Times(0))
		}
		switch cofacet.Coefficient {
		case 1:
			sum.Add(sum, t.factor)
		case -1:
			sum.Sub(sum, t.factor)
		case filtration.Large:
			sum.Add(sum, new(big.Int).Mul(t.factor, c.filtration.Incidence(c.degree, t.cell, cofacet.Cell())))
		default:
			sum.Add(sum, new(big.Int).Mul(t.factor, big.NewInt(int64(cofacet.Coefficient))))
		}
	}
}
