package links

import (
	"math/bits"
	"slices"
)

// set holds vertices of a link by their positions: 64 for each of its words.
type set []uint64

// least returns the first position, or -1.
func (s set) least() int {
	for i, word := range s {
		if word != 0 {
			return i<<6 + bits.TrailingZeros64(word)
		}
	}
	return -1
}

func (s set) has(p int) bool { return s[p>>6]&(1<<(p&63)) != 0 }
func (s set) add(p int)      { s[p>>6] |= 1 << (p & 63) }
func (s set) remove(p int)   { s[p>>6] &^= 1 << (p & 63) }

// link is the graph of the older edges among the common neighbours of an edge's ends.
type link struct {
	adjacency
	words, held []int32 // of the matrix, and room for them
	slots       []int32 // by word of the matrix: its position in words, from 1, or 0
	vertices    set

	// Scratch space.
	gathered, reached, unreached, hopefuls, cone, grown, waiting, attached set
	parents                                                                []int32 // by position
}

func newLink(l *layout) *link {
	longest := 0
	for v := range l.starts[1:] {
		longest = max(longest, l.starts[v+1]-l.starts[v])
	}
	k := &link{adjacency: adjacency{layout: l, bits: make([]uint64, len(l.words))}, held: make([]int32, 0, longest+16), parents: make([]int32, 64*longest)}
	k.slots = make([]int32, len(l.starts)/64+1)
	for _, s := range k.sets() {
		*s = make(set, 0, longest+8)
	}
	return k
}

func (k *link) sets() [9]*set {
	return [...]*set{&k.vertices, &k.gathered, &k.reached, &k.unreached, &k.hopefuls, &k.cone, &k.grown, &k.waiting, &k.attached}
}

// of makes k the link of uv, and reports whether that has a vertex.
func (k *link) of(u, v int32) bool {
	words, own := k.row(u)
	k.focus(words)
	k.vertices, k.held = k.vertices[:len(own)], k.held[:len(own)]
	kept := 0
	for i, word := range k.gather(v) {
		k.vertices[kept], k.held[kept] = own[i]&word, words[i]
		if k.full > 0 || own[i]&word != 0 {
			kept++
		}
	}
	k.vertices = k.vertices[:kept]
	k.focus(k.held[:kept])
	return k.vertices.least() >= 0
}

// focus makes some words of the matrix those of the link.
func (k *link) focus(words []int32) {
	if k.full == 0 {
		for _, word := range k.words {
			k.slots[word] = 0
		}
		for i, word := range words {
			k.slots[word] = int32(i) + 1
		}
	}
	k.words = words
}

func (k *link) vertex(p int) int32 { return k.words[p>>6]<<6 + int32(p&63) }

// neighbours returns those of a position, within the words of the link but not only within the link, until the next call.
func (k *link) neighbours(p int) set { return k.gather(k.vertex(p)) }

func (k *link) gather(v int32) set {
	if k.full > 0 {
		return k.bits[int(v)*k.full:][:k.full]
	}
	words, bits := k.row(v)
	gathered := k.gathered[:len(k.words)+1] // the first takes the words that are not the link's
	clear(gathered)
	for j, word := range words {
		gathered[k.slots[word]] = bits[j]
	}
	return gathered[1:]
}

// takeComponent removes from s the component of a position, in the graph on s, and reports whether anything is left.
// Each vertex found to touch it brings all its neighbours, so a few rows usually suffice.
func (k *link) takeComponent(s set, from int) (left bool) {
	reached := k.reached[:len(s)]
	clear(reached)
	take := func(p int, row set) (rest uint64) {
		s.remove(p)
		reached.add(p)
		for i, word := range row[:len(s)] {
			reached[i] |= s[i] & word
			s[i] &^= word
			rest |= s[i]
		}
		return rest
	}
	if take(from, k.neighbours(from)) == 0 {
		return false
	}
	for grew := true; grew; {
		grew = false
		for i := range s {
			for word := s[i]; word != 0; word &= (word - 1) & s[i] {
				p := i<<6 + bits.TrailingZeros64(word)
				row := k.neighbours(p)
				if !meet(row, reached) {
					continue
				}
				if take(p, row) == 0 {
					return false
				}
				grew = true
			}
		}
	}
	return true
}

func meet(s, t set) bool {
	for i, word := range t {
		if s[i]&word != 0 {
			return true
		}
	}
	return false
}

// appendRoots appends a corner in each component, ascending, unless there is only one.
func (k *link) appendRoots(roots []corner, rank uint32) []corner {
	rest := append(k.unreached[:0], k.vertices...)
	for p, first := rest.least(), true; p >= 0; p, first = rest.least(), false {
		if !k.takeComponent(rest, p) && first {
			break
		}
		roots = append(roots, corner{rank, k.vertex(p)})
	}
	return roots
}

// centre returns a position of s that few others of s are not joined to, and their number.
// A vertex that is joined to all is also joined to each one tried, and to what that one misses.
func (k *link) centre(s set) (best, fewest int) {
	hopefuls := append(k.hopefuls[:0], s...)
	fewest = 64 * len(s)
	for p := hopefuls.least(); p >= 0; p = hopefuls.least() {
		missed, last := -1, -1
		for i, word := range k.neighbours(p)[:len(s)] {
			hopefuls[i] &= word
			word = s[i] &^ word
			missed += bits.OnesCount64(word)
			if i == p>>6 {
				word &^= 1 << (p & 63)
			}
			if word != 0 {
				last = i<<6 + bits.Len64(word) - 1
			}
		}
		if missed < fewest {
			best, fewest = p, missed
		}
		if missed == 0 {
			break
		}
		for i, word := range k.neighbours(last)[:len(s)] {
			hopefuls[i] &= word
		}
	}
	return best, fewest
}

// appendLoops appends loops that generate the first homology of the link's flag complex.
//
// It grows each component from a cone. A vertex whose neighbours so far are connected adds no class. One whose
// neighbours are not waits while any other can be added, as most such loops would be filled in.
func (k *link) appendLoops(loops [][]int32) [][]int32 {
	waiting := append(k.waiting[:0], k.vertices...)
	for waiting.least() >= 0 {
		apex, missed := k.centre(waiting)
		if missed == 0 {
			break
		}
		cone := k.cone[:len(waiting)]
		for i, word := range k.neighbours(apex)[:len(cone)] {
			cone[i] = waiting[i] & word
			waiting[i] &^= word
		}
		waiting.remove(apex)
		k.grown = append(k.grown[:0], cone...) // no vertex that waits is joined to the apex
		for p := k.grow(waiting); p >= 0; p = k.grow(waiting) {
			attached, first := k.attachment(p)
			for k.takeComponent(attached, first); attached.least() >= 0; k.takeComponent(attached, attached.least()) {
				loop := k.appendPath([]int32{k.vertex(p)}, first, cone)
				back := k.appendPath(nil, attached.least(), cone)
				slices.Reverse(back)
				loops = append(loops, slices.Concat(loop, []int32{k.vertex(apex)}, back))
			}
			k.admit(p, first, waiting)
		}
	}
	return loops
}

// grow adds the waiting vertices that add no class. It returns one that touches the component and may, or else -1.
func (k *link) grow(waiting set) (blocked int) {
	for grew := true; grew; {
		grew, blocked = false, -1
		for i := range waiting {
			for word := waiting[i]; word != 0; word &= word - 1 {
				p := i<<6 + bits.TrailingZeros64(word)
				switch attached, first := k.attachment(p); {
				case first < 0:
				case k.takeComponent(attached, first):
					blocked = p
				default:
					k.admit(p, first, waiting)
					grew = true
				}
			}
		}
	}
	return blocked
}

// attachment returns the neighbours of a position in the component so far, and the first of them or -1.
func (k *link) attachment(p int) (attached set, first int) {
	attached = k.attached[:len(k.grown)]
	for i, word := range k.neighbours(p)[:len(attached)] {
		attached[i] = k.grown[i] & word
	}
	return attached, attached.least()
}

func (k *link) admit(p, parent int, waiting set) {
	waiting.remove(p)
	k.grown.add(p)
	k.parents[p] = int32(parent)
}

// appendPath appends the vertices from a position to the cone.
func (k *link) appendPath(path []int32, p int, cone set) []int32 {
	for ; !cone.has(p); p = int(k.parents[p]) {
		path = append(path, k.vertex(p))
	}
	return append(path, k.vertex(p))
}
