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

// symmetries are the eleven rotation groups of crystals, and the icosahedron's, which quasicrystals have. Each has an axis
// of some order along z, and some of three further rotations.
var symmetries = []struct {
	name    string
	order   float64
	further []Quaternion
}{
	{"1", 1, nil}, {"2", 2, nil}, {"222", 2, []Quaternion{twofold}}, {"3", 3, nil}, {"32", 3, []Quaternion{twofold}},
	{"4", 4, nil}, {"422", 4, []Quaternion{twofold}}, {"6", 6, nil}, {"622", 6, []Quaternion{twofold}},
	{"23", 2, []Quaternion{twofold, threefold}}, {"432", 4, []Quaternion{twofold, threefold}},
	{"532", 2, []Quaternion{twofold, threefold, fivefold}},
}

// The axes of these are x, (1, 1, 1) and (1, φ, 0), for the golden ratio φ.
var (
	twofold   = Quaternion{0, 1, 0, 0}
	threefold = Quaternion{0.5, 0.5, 0.5, 0.5}
	fivefold  = Quaternion{math.Phi / 2, 0.5 / math.Phi, 0.5, 0}
)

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
	generators := append([]Quaternion{about(3, 2*math.Pi/symmetries[i].order)}, symmetries[i].further...)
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
