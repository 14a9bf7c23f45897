package words

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/graph"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// Family is a kind of group that has a number N.
type Family int

// The families.
const (
	Unknown       Family = iota
	FreeAbelian          // of rank N, from 1
	Cyclic               // of order N, from 2
	Abelian              // any other abelian group
	Orientable           // of the closed surface of genus N, from 2
	NonOrientable        // of the sum of N projective planes, from 2
	Dicyclic             // of order 4N, from N = 2, which is the quaternion group
	Polyhedral           // binary tetrahedral, octahedral or icosahedral, for N = 3, 4 or 5
)

// Factor is a free factor of a group.
type Factor struct {
	Family Family
	N      int
	// Abelianised is the factor made abelian. Order is 0 unless it is known to be finite.
	Abelianised diagram.Group
	Order       int
}

// Name is empty for an Unknown factor. It ends in "group" unless it is a symbol.
func (f Factor) Name() string {
	switch f.Family {
	case FreeAbelian, Cyclic, Abelian:
		return f.Abelianised.Symbol()
	case Orientable:
		return fmt.Sprintf("genus %d surface group", f.N)
	case NonOrientable:
		if f.N == 2 {
			return "Klein bottle group"
		}
		return fmt.Sprintf("non-orientable genus %d surface group", f.N)
	case Dicyclic:
		if f.N == 2 {
			return "quaternion group"
		}
		if f.N&(f.N-1) == 0 {
			return "generalised quaternion group"
		}
		return "binary dihedral group"
	case Polyhedral:
		return "binary " + []string{"tetrahedral", "octahedral", "icosahedral"}[f.N-3] + " group"
	}
	return ""
}

// Factors splits the group where no relator joins its generators, and recognises each part. It leaves out those that
// are shown to be trivial.
func (p *Presentation) Factors() (factors []Factor, err error) {
	sets := graph.NewSets(p.Generators + 1)
	for _, w := range p.Relators {
		for _, letter := range w {
			sets.Join(generatorOf(w[0]), generatorOf(letter))
		}
	}
	sizes, numbers, relators := make([]int, len(sets)), make([]Word, len(sets)), make([][]Word, len(sets))
	for g := int32(1); int(g) < len(sets); g++ {
		sizes[sets.Root(g)]++
		numbers[g] = Word{int32(sizes[sets.Root(g)])}
	}
	for _, w := range p.Relators {
		root := sets.Root(generatorOf(w[0]))
		relators[root] = append(relators[root], w.Substituted(func(g int32) Word { return numbers[g] }))
	}
	for root, size := range sizes {
		if size == 0 {
			continue
		}
		f, err := recognise(p.job, size, relators[root])
		if err != nil {
			return nil, err
		}
		if f.Order != 1 {
			factors = append(factors, f)
		}
	}
	return factors, p.job.Err()
}

func recognise(job *work.Job, generators int, relators []Word) (f Factor, err error) {
	if f.Abelianised, err = abelianised(job, generators, relators); err != nil {
		return f, err
	}
	rank, torsion := f.Abelianised.Rank, bigint.Product(f.Abelianised.Torsion)
	var group *finite
	if rank == 0 && generators > 1 {
		group = enumerated(job, generators, relators)
	}
	if group != nil {
		f.Order = len(group.elements)
	}
	switch abelian := generators == 1 || group != nil && torsion.Cmp(big.NewInt(int64(f.Order))) == 0; {
	case abelian && rank == 0 && len(f.Abelianised.Torsion) <= 1:
		f.Family, f.N, f.Order = Cyclic, int(torsion.Int64()), int(torsion.Int64())
	case abelian || group == nil && commutes(job, generators, relators):
		if f.Family = Abelian; f.Abelianised.Torsion == nil && rank > 0 {
			f.Family, f.N = FreeAbelian, rank
		}
	case group != nil:
		f.Family, f.N = group.family()
	case len(relators) == 1 && isSurface(generators, relators[0]):
		if f.Family, f.N = NonOrientable, generators; rank == generators {
			f.Family, f.N = Orientable, generators/2
		}
	}
	return f, nil
}

func abelianised(job *work.Job, generators int, relators []Word) (g diagram.Group, err error) {
	h := lattice.NewHermite(generators)
	g.Rank = generators
	for _, w := range relators {
		var v lattice.Vector
		for _, letter := range w {
			v = lattice.AddMul(v, big.NewInt(int64(cmp.Compare(letter, 0))), lattice.Unit(int(generatorOf(letter))-1))
		}
		lead, err := h.Insert(job, h.Remainder(v))
		if err != nil {
			return g, err
		}
		if lead.Coefficient != nil {
			g.Rank--
		}
	}
	if g.Torsion, err = lattice.Torsion(job, h.NonUnitRows()); len(g.Torsion) == 0 {
		g.Torsion = nil
	}
	return g, err
}

// commutes reports whether short enumerations show that all the generators do.
func commutes(job *work.Job, generators int, relators []Word) bool {
	const mostGenerators, cosets = 10, 20_000
	relators = slices.Clone(relators)
	var left []Word
	for a := int32(1); int(a) <= generators && generators <= mostGenerators; a++ {
		for b := int32(1); b < a; b++ {
			left = append(left, Word{b, a, -b, -a})
		}
	}
	for before := len(left) + 1; 0 < len(left) && len(left) < before; {
		before = len(left)
		left = slices.DeleteFunc(left, func(w Word) bool {
			shown := follows(job, generators, relators, w, cosets)
			if shown {
				relators = slices.Insert(relators, 0, w)
			}
			return shown
		})
	}
	return len(left) == 0 && generators <= mostGenerators
}

// IsSurface reports whether there is one relator, and that is the rim of a polygon that glues to a closed surface.
func (p *Presentation) IsSurface() bool {
	return len(p.Relators) == 1 && isSurface(p.Generators, p.Relators[0])
}

// isSurface reports whether a polygon whose sides spell w makes a closed surface with one vertex.
func isSurface(generators int, w Word) bool {
	counts, corners := make([]int, generators+1), graph.NewSets(2*generators)
	parts := 2 * generators
	for i, letter := range w {
		if counts[generatorOf(letter)]++; corners.Join(column(letter), column(-w[(i+1)%len(w)])) {
			parts--
		}
	}
	return parts == 1 && !slices.ContainsFunc(counts[1:], func(n int) bool { return n != 2 })
}

// family recognises a finite group that is not abelian.
func (g *finite) family() (Family, int) {
	const largest = 400
	order := len(g.elements)
	if order > largest || order%4 != 0 {
		return Unknown, 0
	}
	g.spell()
	if n := map[int]int{24: 3, 48: 4, 120: 5}[order]; n > 0 && g.isBinary(3, n) {
		return Polyhedral, n
	}
	if g.isBinary(2, order/4) {
		return Dicyclic, order / 4
	}
	return Unknown, 0
}

// Describe returns the name of the free product of some factors, or nothing, and its order if that is known.
func Describe(factors []Factor) (name string, order int, infinite bool) {
	var names []string
	free, nontrivial := 0, 0
	for _, f := range factors {
		if f.Order > 1 || !f.Abelianised.Trivial() {
			nontrivial++
		}
		infinite = infinite || f.Abelianised.Rank > 0 || nontrivial > 1
		switch {
		case f.Family == FreeAbelian && f.N == 1:
			free++
		case len(factors) > 1 && strings.Contains(f.Name(), " "):
			names = append(names, "("+f.Name()+")")
		default:
			names = append(names, f.Name())
		}
	}
	switch {
	case len(factors) == 0:
		return "trivial group", 1, false
	case len(factors) == 1:
		return factors[0].Name(), factors[0].Order, infinite
	case slices.Contains(names, ""):
		return "", 0, infinite
	case names == nil:
		return fmt.Sprintf("free group of rank %d", free), 0, infinite
	case free > 2:
		names = append(names, fmt.Sprintf("(free group of rank %d)", free))
	default:
		names = append(names, slices.Repeat([]string{"ℤ"}, free)...)
	}
	return strings.Join(names, " ∗ "), 0, infinite
}
