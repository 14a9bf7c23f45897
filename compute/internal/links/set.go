package links

import "math/bits"

// set holds vertices of a link by their positions: 64 for each of its words. Positions ascend with the vertices.
type set []uint64

func (s set) least() int { return s.from(0) }

// from returns the first position that is not before p, or -1.
func (s set) from(p int) int {
	for i, mask := p>>6, ^uint64(0)<<(p&63); i < len(s); i, mask = i+1, ^uint64(0) {
		if word := s[i] & mask; word != 0 {
			return i<<6 + bits.TrailingZeros64(word)
		}
	}
	return -1
}

func (s set) has(p int) bool { return s[p>>6]&(1<<(p&63)) != 0 }
func (s set) add(p int)      { s[p>>6] |= 1 << (p & 63) }
func (s set) remove(p int)   { s[p>>6] &^= 1 << (p & 63) }

// common returns the size of the intersection.
func (s set) common(t set) (n int) {
	t = t[:len(s)]
	for i, word := range s {
		n += bits.OnesCount64(word & t[i])
	}
	return n
}

// greatest returns the last position of a set that is not empty.
func (s set) greatest() int {
	i := len(s) - 1
	for s[i] == 0 {
		i--
	}
	return i<<6 + bits.Len64(s[i]) - 1
}

// subtract makes s what t has and u lacks, apart from the position p of t. It reports whether that is nothing.
// Only s and t may be the same.
func (s set) subtract(t, u set, p int) (empty bool) {
	word := t[p>>6]
	t.remove(p)
	empty = s.difference(t, u)
	if &s[0] != &t[0] {
		t[p>>6] = word
	}
	return empty
}

// intersectPortable makes s the intersection of t and u.
func intersectPortable(s, t, u set) {
	t, u = t[:len(s)], u[:len(s)]
	for i := range s {
		s[i] = t[i] & u[i]
	}
}

// differencePortable makes s what t has and u lacks, and reports whether that is nothing.
func differencePortable(s, t, u set) bool {
	var left uint64
	t, u = t[:len(s)], u[:len(s)]
	for i := range s {
		s[i] = t[i] &^ u[i]
		left |= s[i]
	}
	return left == 0
}

// coversPortable reports whether s holds all that t and u have in common.
func coversPortable(s, t, u set) bool {
	t, u = t[:len(s)], u[:len(s)]
	for i, word := range s {
		if t[i]&u[i]&^word != 0 {
			return false
		}
	}
	return true
}
