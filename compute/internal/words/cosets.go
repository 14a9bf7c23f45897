package words

import (
	"slices"

	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/work"
)

// cosets is Todd and Coxeter's enumeration of the elements of a group, in the order of Haselgrove, Leech and Trotter.
// Element 0 is the identity. Whatever it has found equal is equal, even if it stops early.
type cosets struct {
	width int
	table []int32 // the product of each element and the letter of each column, or -1
	same  graph.Sets
	dead  []int32 // whose rows are still to be merged
}

func newCosets(generators int) *cosets {
	c := &cosets{width: 2 * generators}
	c.add()
	return c
}

func (c *cosets) add() int32 {
	for range c.width {
		c.table = append(c.table, -1)
	}
	c.same = append(c.same, int32(len(c.same)))
	return int32(len(c.same) - 1)
}

func (c *cosets) at(x, column int32) *int32 { return &c.table[int(x)*c.width+int(column)] }

func (c *cosets) join(x, column, y int32) { *c.at(x, column), *c.at(y, column^1) = y, x }

// times returns x·w, and adds the elements on the way that are missing.
func (c *cosets) times(x int32, w Word) int32 {
	for _, letter := range w {
		if *c.at(x, column(letter)) < 0 {
			c.join(x, column(letter), c.add())
		}
		x = *c.at(x, column(letter))
	}
	return x
}

// enumerate applies the relators at each element in turn, until done says so or there are too many.
// It reports whether the table is complete.
func (c *cosets) enumerate(job *work.Job, relators []Word, most int, done func() bool) bool {
	for x := int32(0); int(x) < len(c.same); x++ {
		for _, w := range relators {
			if len(c.same) > most || job.Err() != nil || done() {
				return false
			}
			if c.same[x] == x {
				c.close(x, w)
			}
		}
		for j := int32(0); int(j) < c.width && c.same[x] == x; j++ {
			if *c.at(x, j) < 0 {
				c.join(x, j, c.add())
			}
		}
	}
	return true
}

// close makes a relator lead from x back to x. It follows the word from both ends as far as it is known.
func (c *cosets) close(x int32, w Word) {
	for front, back := x, x; ; {
		for len(w) > 0 && *c.at(front, column(w[0])) >= 0 {
			front, w = *c.at(front, column(w[0])), w[1:]
		}
		for len(w) > 0 && *c.at(back, column(-w[len(w)-1])) >= 0 {
			back, w = *c.at(back, column(-w[len(w)-1])), w[:len(w)-1]
		}
		switch len(w) {
		case 0:
			c.identify(front, back)
			return
		case 1:
			c.join(front, column(w[0]), back)
			return
		}
		c.join(front, column(w[0]), c.add())
	}
}

// identify makes two elements one, with all that follows.
func (c *cosets) identify(x, y int32) {
	merge := func(x, y int32) {
		if x, y = c.same.Root(x), c.same.Root(y); c.same.Join(x, y) {
			c.dead = append(c.dead, max(x, y))
		}
	}
	merge(x, y)
	for next := 0; next < len(c.dead); next++ {
		for j := range int32(c.width) {
			to := *c.at(c.dead[next], j)
			if to < 0 {
				continue
			}
			*c.at(to, j^1) = -1
			switch from, to := c.same.Root(c.dead[next]), c.same.Root(to); {
			case *c.at(from, j) >= 0:
				merge(to, *c.at(from, j))
			case *c.at(to, j^1) >= 0:
				merge(from, *c.at(to, j^1))
			default:
				c.join(from, j, to)
			}
		}
	}
	c.dead = c.dead[:0]
}

// follows reports whether an enumeration of so many elements shows that some relators make w the identity.
func follows(job *work.Job, generators int, relators []Word, w Word, most int) bool {
	c := newCosets(generators)
	end := c.times(0, w)
	done := func() bool { return c.same.Root(end) == 0 }
	c.enumerate(job, relators, most, done)
	return done()
}

// finite is a finite group, with a word for each element.
type finite struct {
	*cosets
	elements []int32
	words    map[int32]Word
}

// enumerated returns the group of a presentation, or nil unless a bounded enumeration ends.
func enumerated(job *work.Job, generators int, relators []Word) *finite {
	const mostEntries = 1 << 22
	c := newCosets(generators)
	if len(relators) < generators || !c.enumerate(job, relators, min(mostEntries/(c.width+1), 1<<28/(len(slices.Concat(relators...))+1)), func() bool { return false }) {
		return nil
	}
	g := &finite{cosets: c}
	for x, root := range c.same {
		if int32(x) == root {
			g.elements = append(g.elements, root)
		}
	}
	return g
}

// spell finds the words, which product needs.
func (g *finite) spell() {
	g.words = map[int32]Word{0: nil}
	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		for letter := int32(-g.width / 2); int(letter) <= g.width/2; letter++ {
			if letter == 0 {
				continue
			}
			if y := *g.at(queue[0], column(letter)); y != 0 && g.words[y] == nil {
				g.words[y], queue = Product(g.words[queue[0]], Word{letter}), append(queue, y)
			}
		}
	}
}

func (g *finite) product(x, y int32) int32 { return g.times(x, g.words[y]) }

func (g *finite) power(x int32, n int) (result int32) {
	for range n {
		result = g.product(result, x)
	}
	return result
}

// generatedBy reports whether two elements generate the group.
func (g *finite) generatedBy(s, t int32) bool {
	seen := map[int32]bool{0: true}
	for queue := []int32{0}; len(queue) > 0; queue = queue[1:] {
		for _, y := range [...]int32{g.product(queue[0], s), g.product(queue[0], t)} {
			if !seen[y] {
				seen[y], queue = true, append(queue, y)
			}
		}
	}
	return len(seen) == len(g.elements)
}

// isBinary reports whether the group is generated by s and t with sᵃ = tᵇ = (st)², and so, if it has the order of the binary
// polyhedral group that those relations present, is that group.
func (g *finite) isBinary(a, b int) bool {
	for _, t := range g.elements {
		centre := g.power(t, b)
		if centre == 0 || g.product(centre, centre) != 0 {
			continue
		}
		for _, s := range g.elements {
			if g.power(s, a) == centre && g.power(g.product(s, t), 2) == centre && g.generatedBy(s, t) {
				return true
			}
		}
	}
	return false
}
