package diagram

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"sort"
	"strconv"
	"strings"

	"torsionscope/compute/field"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/notation"
)

// Group is a finitely generated abelian group.
type Group struct {
	Rank int
	// Torsion holds the invariant factors above 1, ascending. If the group is Inferred it holds a prime p for each
	// summand ℤ/p*, whose exponent is unknown.
	Torsion []*big.Int
	// Inferred marks a group that was deduced from bars alone. Off the diagonal it can be wrong.
	Inferred bool
	// Inconsistent marks an inference that counted fewer than no summands.
	Inconsistent bool
}

// Group returns the image of H_k(K_b; ℤ) → H_k(K_death; ℤ), for b ≤ death ≤ the threshold.
func (d *Diagram) Group(k int, b, death float64) (Group, error) {
	switch {
	case k < 0 || k >= len(d.Degrees):
		return Group{}, fmt.Errorf("degree %d was not computed: the top degree is %d", k, len(d.Degrees)-1)
	case d.FieldUnstated:
		return Group{}, errors.New("this diagram does not say which field it is over, so it gives no integral group")
	case !(b <= death):
		return Group{}, fmt.Errorf("(%v, %v) is not a cell: birth must not be after death", b, death)
	case death > d.Threshold:
		return Group{}, fmt.Errorf("the cell (%v, %v) is beyond the threshold %v", b, death, d.Threshold)
	}
	return d.group(k, b, death), nil
}

func (d *Diagram) group(k int, b, death float64) Group {
	g := d.torsion(k, b, death)
	g.Rank = d.Betti(k, field.Field{}, b, death)
	return g
}

// torsion returns the group of a cell without its rank.
func (d *Diagram) torsion(k int, b, death float64) Group {
	if d.Inferred {
		return d.infer(k, b, death)
	}
	stages := d.Degrees[k].Torsion
	stage := sort.Search(len(stages), func(i int) bool { return stages[i].Scale > death }) - 1
	if stage < 0 {
		return Group{}
	}
	return Group{Torsion: stages[stage].factors(b)}
}

// factors returns those of the layer that applies to a birth.
func (s Stage) factors(birth float64) []*big.Int {
	for _, layer := range slices.Backward(s.Layers) {
		if layer.Birth <= birth {
			return layer.Factors
		}
	}
	return nil
}

// infer is the paper's recurrence t(k, p) = β_k(𝔽ₚ) − β_k(ℚ) − t(k−1, p), on the bars that the cell counts.
func (d *Diagram) infer(k int, b, death float64) Group {
	type excess struct {
		prime *big.Int
		count int
	}
	var primes []excess
	for j, sign := k, 1; j >= 0; j, sign = j-1, -sign {
		for i := range d.Degrees[j].Bars {
			bar := &d.Degrees[j].Bars[i]
			if bar.Fields.Every() || !bar.Counts(b, death) {
				continue
			}
			for _, p := range bar.Fields.Members() {
				at, found := slices.BinarySearchFunc(primes, p, func(e excess, p *big.Int) int { return e.prime.Cmp(p) })
				if !found {
					primes = slices.Insert(primes, at, excess{prime: p})
				}
				if bar.Fields.Finite() {
					primes[at].count += sign
				} else {
					primes[at].count -= sign
				}
			}
		}
	}
	g := Group{Inferred: true}
	for _, e := range primes {
		g.Inconsistent = g.Inconsistent || e.count < 0
		for range e.count {
			g.Torsion = append(g.Torsion, e.prime)
		}
	}
	return g
}

// Trivial reports whether the group is 0.
func (g Group) Trivial() bool { return g.Rank == 0 && len(g.Torsion) == 0 && !g.Inconsistent }

// Equal reports whether two groups are written alike.
func (g Group) Equal(h Group) bool {
	return g.Rank == h.Rank && g.Inferred == h.Inferred && g.Inconsistent == h.Inconsistent &&
		slices.EqualFunc(g.Torsion, h.Torsion, bigint.Equal)
}

// String writes the group in ASCII and in full, such as "Z^2 + Z/2 + Z/12".
func (g Group) String() string {
	return g.write("Z", " + ", (*big.Int).String, caret, false)
}

// Compact is String with a power for equal summands, such as "Z^42 + (Z/3)^8".
func (g Group) Compact() string {
	return g.write("Z", " + ", (*big.Int).String, caret, true)
}

func caret(n int) string { return "^" + strconv.Itoa(n) }

// Symbol writes the group for display, such as "ℤ² ⊕ (ℤ/2)³ ⊕ ℤ/12", with the middle of a very long order left out.
func (g Group) Symbol() string {
	return g.write("ℤ", " ⊕ ", notation.Abridged, notation.Superscript, true)
}

func (g Group) write(z, plus string, digits func(*big.Int) string, power func(int) string, gather bool) string {
	var summands []string
	if g.Rank == 1 {
		summands = append(summands, z)
	} else if g.Rank > 1 {
		summands = append(summands, z+power(g.Rank))
	}
	for rest := g.Torsion; len(rest) > 0; {
		summand, count := z+"/"+digits(rest[0]), 1
		if g.Inferred {
			summand += "*"
		}
		for gather && count < len(rest) && bigint.Equal(rest[count], rest[0]) {
			count++
		}
		if count > 1 {
			summand = "(" + summand + ")" + power(count)
		}
		summands, rest = append(summands, summand), rest[count:]
	}
	if g.Inconsistent {
		summands = append(summands, "?")
	}
	if len(summands) == 0 {
		return "0"
	}
	return strings.Join(summands, plus)
}
