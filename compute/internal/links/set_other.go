//go:build !amd64 || purego

package links

func (s set) intersect(t, u set)       { intersectPortable(s, t, u) }
func (s set) difference(t, u set) bool { return differencePortable(s, t, u) }
func covers(s, t, u set) bool          { return coversPortable(s, t, u) }
