package lunes

import (
	"iter"
	"math/bits"
	"slices"

	"torsionscope/compute/internal/neighbour"
)

// cluster is a node of the tree that counts as one vertex. It is known by its first vertex.
type cluster struct {
	// blocks holds the neighbours, by ascending word.
	blocks []block
	end    int32 // of the node, or 0 if this vertex starts no cluster
	// marked is set if some block may have a class other than zero.
	marked bool
	split  int32 // the last band in which it came from a split
	// few holds the blocks while they fit, which spares a second wait for memory.
	few [6]block
}

// block is those of 64 consecutive vertices to which the edges from a cluster have one class.
type block struct {
	word  int32
	class class
	bits  uint64
}

func (s *sweep) node(a int32) neighbour.Node { return neighbour.Node{From: a, To: s.clusters[a].end} }

// first returns the position of the first block of a word, or of where it would be.
func (c *cluster) first(word int32) int {
	from, n := 0, len(c.blocks)
	for n > 4 {
		from += n / 2 & int((c.blocks[from+n/2].word-word)>>31) // without a branch, so that waits for memory overlap
		n -= n / 2
	}
	for from < len(c.blocks) && c.blocks[from].word < word {
		from++
	}
	return from
}

// find returns the position of the block that holds b, or -1.
func (c *cluster) find(b int32) int {
	for i := c.first(b >> 6); i < len(c.blocks) && c.blocks[i].word == b>>6; i++ {
		if c.blocks[i].bits&(1<<(b&63)) != 0 {
			return i
		}
	}
	return -1
}

func (c *cluster) add(b int32, x class) {
	c.marked = c.marked || x != 0
	i := c.first(b >> 6)
	for ; i < len(c.blocks) && c.blocks[i].word == b>>6; i++ {
		if c.blocks[i].class == x {
			c.blocks[i].bits |= 1 << (b & 63)
			return
		}
	}
	if c.blocks == nil {
		c.blocks = c.few[:0]
	} else if len(c.blocks) == cap(c.blocks) {
		c.blocks = append(make([]block, 0, len(c.blocks)+len(c.blocks)/2+4), c.blocks...)
	}
	c.blocks = c.blocks[:len(c.blocks)+1]
	copy(c.blocks[i+1:], c.blocks[i:])
	c.blocks[i] = block{b >> 6, x, 1 << (b & 63)}
}

func (c *cluster) remove(b int32) {
	i := c.find(b)
	c.blocks[i].bits &^= 1 << (b & 63)
	if c.blocks[i].bits == 0 {
		c.blocks = slices.Delete(c.blocks, i, i+1)
	}
}

func (c *cluster) degree() (n int) {
	for _, b := range c.blocks {
		n += bits.OnesCount64(b.bits)
	}
	return n
}

// neighbours yields each with the class of the edge to it.
func neighbours(blocks []block) iter.Seq2[int32, class] {
	return func(yield func(int32, class) bool) {
		for _, b := range blocks {
			for word := b.bits; word != 0; word &= word - 1 {
				if !yield(b.word<<6+int32(bits.TrailingZeros64(word)), b.class) {
					return
				}
			}
		}
	}
}

// connect adds the edge from a to b with a current class.
func (s *sweep) connect(a, b int32, x class) {
	s.clusters[a].add(b, x)
	s.clusters[b].add(a, s.minus(0, x))
}

// connectAll connects a to many clusters. It first reads its way through the blocks of a few at once, only so that
// the waits for memory overlap.
func (s *sweep) connectAll(a int32, edges []path) {
	for some := range slices.Chunk(edges, 16) {
		var left [16][]block
		longest := 0
		for i, e := range some {
			left[i] = s.clusters[e.through].blocks
			longest = max(longest, len(left[i]))
		}
		for ; longest > 2; longest -= longest / 2 {
			for i, blocks := range left[:len(some)] {
				if half := len(blocks) / 2; half > 0 {
					from := half & int((blocks[half].word-a>>6)>>31)
					left[i] = blocks[from : from+len(blocks)-half]
				}
			}
		}
		for _, e := range some {
			s.connect(a, e.through, e.class)
		}
	}
}

func (s *sweep) disconnect(a, b int32) {
	s.clusters[a].remove(b)
	s.clusters[b].remove(a)
}

// tidy returns a cluster with its classes current.
func (s *sweep) tidy(a int32) *cluster {
	c := &s.clusters[a]
	if !c.marked {
		return c
	}
	c.marked = false
	kept := c.blocks[:0]
	for _, b := range c.blocks {
		b.class = s.current(b.class)
		c.marked = c.marked || b.class != 0
		i := len(kept) - 1
		for i >= 0 && kept[i].word == b.word && kept[i].class != b.class {
			i--
		}
		if i >= 0 && kept[i].word == b.word {
			kept[i].bits |= b.bits
		} else {
			kept = append(kept, b)
		}
	}
	c.blocks = kept
	return c
}

// path is the class of the way from one cluster to another through a common neighbour.
type path struct {
	through int32
	class   class
}

// paths returns a path from a to b, and one of another class. Each is through -1 if there is none.
func (s *sweep) paths(a, b *cluster) (one, other path) {
	one.through, other.through = -1, -1
	var lastFrom, lastTo class = -1, -1
	rest := b.blocks
	for _, from := range a.blocks {
		for len(rest) > 0 && rest[0].word < from.word {
			rest = rest[1:]
		}
		for _, to := range rest {
			if to.word != from.word {
				break
			}
			common := from.bits & to.bits
			if common == 0 || from.class == lastFrom && to.class == lastTo {
				continue
			}
			lastFrom, lastTo = from.class, to.class
			p := path{from.word<<6 + int32(bits.TrailingZeros64(common)), s.minus(s.current(from.class), s.current(to.class))}
			if one.through < 0 {
				one = p
			} else if p.class != one.class {
				return one, p
			}
		}
	}
	return one, other
}
