package field

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"torsionscope/compute/internal/bigint"
)

// Set is "only these primes" or "every field but these primes". The zero value holds every field.
// Members are pairwise coprime. Each is a prime, or a product of primes that was too hard to factor.
type Set struct {
	members []*big.Int
	finite  bool
}

// Only returns the set of the fields of the ascending members.
func Only(members ...*big.Int) Set { return Set{members, true} }

// AllBut returns the set of ℚ and every prime field but those of the ascending members.
func AllBut(members ...*big.Int) Set { return Set{members, false} }

// Members returns the primes that the set holds if it is Finite, and lacks otherwise. The caller must not change them.
func (s Set) Members() []*big.Int { return s.members }

// Finite reports whether the set was made by Only.
func (s Set) Finite() bool { return s.finite }

// Every reports whether the set holds every field.
func (s Set) Every() bool { return !s.finite && len(s.members) == 0 }

// Empty reports whether the set holds no field.
func (s Set) Empty() bool { return s.finite && len(s.members) == 0 }

// Contains reports whether f is in the set.
func (s Set) Contains(f Field) bool {
	if f.p == nil || len(s.members) == 0 {
		return !s.finite
	}
	var remainder big.Int
	return s.finite == slices.ContainsFunc(s.members, func(m *big.Int) bool {
		order := m.Cmp(f.p)
		return order == 0 || order > 0 && remainder.Rem(m, f.p).Sign() == 0
	})
}

// Equal reports whether two sets are written alike.
func (s Set) Equal(t Set) bool {
	return s.finite == t.finite && slices.EqualFunc(s.members, t.members, bigint.Equal)
}

// String describes the set in a few words, such as "𝔽₂ only" or "every field but 𝔽₂, 𝔽₃".
func (s Set) String() string {
	switch {
	case s.Every():
		return "every field"
	case s.Empty():
		return "no field"
	case s.finite:
		return s.Names() + " only"
	}
	return "every field but " + s.Names()
}

// Names lists the first few members as fields, and counts the rest.
func (s Set) Names() string {
	var names []string
	length := 0
	for i, m := range s.members {
		name := Field{m}.String()
		if length += len([]rune(name)); i > 0 && length > 14 {
			return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(s.members)-i)
		}
		names = append(names, name)
	}
	return strings.Join(names, ", ")
}
