//go:build !purego

package links

import "golang.org/x/sys/cpu"

// wide reports whether a set is worth the vector twins of the portable functions.
func (s set) wide() bool { return len(s) >= 8 && cpu.X86.HasAVX2 }

func (s set) intersect(t, u set) {
	if s.wide() {
		intersectAVX2(&s[0], &t[:len(s)][0], &u[:len(s)][0], len(s))
	} else {
		intersectPortable(s, t, u)
	}
}

func (s set) difference(t, u set) bool {
	if s.wide() {
		return differenceAVX2(&s[0], &t[:len(s)][0], &u[:len(s)][0], len(s))
	}
	return differencePortable(s, t, u)
}

func covers(s, t, u set) bool {
	if s.wide() {
		return coversAVX2(&s[0], &t[:len(s)][0], &u[:len(s)][0], len(s))
	}
	return coversPortable(s, t, u)
}

//go:noescape
func intersectAVX2(s, t, u *uint64, words int)

//go:noescape
func differenceAVX2(s, t, u *uint64, words int) (empty bool)

//go:noescape
func coversAVX2(s, t, u *uint64, words int) (all bool)
