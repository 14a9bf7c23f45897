package rotation

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
)

// Group is a finite group of rotations, with one of the two quaternions of each.
type Group []Quaternion

// symmetries are the eleven rotation groups of crystals. Each has an axis of some order along z, and may have a
// two-fold axis along x and a three-fold one along (1, 1, 1).
var symmetries = []struct {
	name        string
	order       float64
	x, diagonal bool
}{
	{"1", 1, false, false}, {"2", 2, false, false}, {"222", 2, true, false}, {"3", 3, false, false}, {"32", 3, true, false},
	{"4", 4, false, false}, {"422", 4, true, false}, {"6", 6, false, false}, {"622", 6, true, false},
	{"23", 2, true, true}, {"432", 4, true, true},
}

// Symmetries lists the names that Symmetry reads.
func Symmetries() (names []string) {
	for _, s := range symmetries {
		names = append(names, s.name)
	}
	return names
}

// Symmetry returns a group by its Hermann–Mauguin symbol. No name means "1".
func Symmetry(name string) (Group, error) {
	i := slices.Index(Symmetries(), cmp.Or(name, "1"))
	if i < 0 {
		return nil, fmt.Errorf("unknown symmetry %q: the symmetries are %s", name, strings.Join(Symmetries(), ", "))
	}
	generators := []Quaternion{about(3, 2*math.Pi/symmetries[i].order)}
	if symmetries[i].x {
		generators = append(generators, Quaternion{0, 1, 0, 0})
	}
	if symmetries[i].diagonal {
		generators = append(generators, Quaternion{0.5, 0.5, 0.5, 0.5})
	}
	group := Group{{1, 0, 0, 0}}
	for next := 0; next < len(group); next++ {
		for _, g := range generators {
			if product := group[next].Times(g); !group.holds(product) {
				group = append(group, product)
			}
		}
	}
	return group, nil
}

func (group Group) holds(q Quaternion) bool {
	return slices.ContainsFunc(group, func(g Quaternion) bool { return g.Inverse().Times(q).Angle() < 0.1 })
}

// Least returns the rotation q·g of least angle, with a scalar that is not negative.
func (group Group) Least(q Quaternion) Quaternion {
	best, largest := 0, 0.0
	for i := range group {
		g := &group[i]
		if scalar := math.Abs(float64(q[0]*g[0]) - float64(q[1]*g[1]) - float64(q[2]*g[2]) - float64(q[3]*g[3])); scalar > largest {
			best, largest = i, scalar
		}
	}
	q = q.Times(group[best])
	if q[0] < 0 {
		return Quaternion{-q[0], -q[1], -q[2], -q[3]}
	}
	return q
}
