// Package cup finds products in cohomology.
//
// A product is known from its values on a basis of cycles: the sum, over the simplices of a cycle, of the one class on
// the front face times the other on the back face (Alexander and Whitney). That costs the size of the cycle.
//
// Modulo p, a summand of finite order n in degree k that p divides gives two classes. Its cycle z has a dual cochain
// in degree k. The chain whose boundary is n·z is a cycle modulo p in degree k+1, and its dual is the coboundary of the
// first, divided by n.
package cup

import (
	"errors"
	"math/big"
	"slices"

	"torsionscope/compute/field"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/space"
)

// Summands is the integral homology of one degree, on simplices.
type Summands struct {
	// Orders is 0 for a free summand.
	Orders []*big.Int
	// Coordinates gives a cycle its coefficient in each summand, up to the order of that.
	Coordinates filtration.SimplicialCochain
	// Cycle generates a summand, and Filling bounds its order times that.
	Cycle, Filling func(summand int) ([]filtration.Summand, error)
}

// Homology holds the summands of each degree, from 0, and remembers the chains that it has asked them for.
type Homology struct {
	job     *work.Job
	Degrees []Summands
	chains  map[class][]filtration.Summand
}

// New returns the homology with no degrees yet.
func New(job *work.Job) *Homology {
	return &Homology{job: job, chains: map[class][]filtration.Summand{}}
}

// class is that of the cycle of a summand in a degree, or that of its filling in the next.
type class struct {
	degree, summand int
	filling         bool
}

// basis lists the classes of a degree modulo p, or for 0 over ℤ modulo torsion.
func (h *Homology) basis(degree int, p *big.Int) (classes []class) {
	for k := degree; k >= max(degree-1, 0); k-- {
		for i, order := range h.Degrees[k].Orders {
			if order.Sign() == 0 && k == degree || order.Sign() != 0 && p.Sign() != 0 && new(big.Int).Mod(order, p).Sign() == 0 {
				classes = append(classes, class{k, i, k < degree})
			}
		}
	}
	return classes
}

// chain returns that of a class, with the vertices of each simplex ascending.
func (h *Homology) chain(c class) (chain []filtration.Summand, err error) {
	if chain, known := h.chains[c]; known {
		return chain, nil
	}
	find := h.Degrees[c.degree].Cycle
	if c.filling {
		find = h.Degrees[c.degree].Filling
	}
	if chain, err = find(c.summand); err != nil {
		return nil, err
	}
	for i, s := range chain {
		vertices := slices.Clone(s.Vertices)
		sign := filtration.Orient(vertices)
		chain[i] = filtration.Summand{Vertices: vertices, Coefficient: new(big.Int).Mul(big.NewInt(sign), s.Coefficient)}
	}
	h.chains[c] = chain
	return chain, nil
}

// cocycles returns the cochain whose components are the duals of some classes, which are of one degree from 1.
func (h *Homology) cocycles(degree int, classes []class) filtration.SimplicialCochain {
	positions := make(map[class]int, len(classes))
	for i, c := range classes {
		positions[c] = i
	}
	fillings := slices.ContainsFunc(classes, func(c class) bool { return c.filling })
	return func(vertices ...int32) (values lattice.Vector) {
		for _, t := range h.Degrees[degree].Coordinates(vertices...) {
			if i, chosen := positions[class{degree, t.Generator, false}]; chosen {
				values = append(values, lattice.Term{Generator: i, Coefficient: t.Coefficient})
			}
		}
		var coboundary lattice.Vector
		for i := 0; fillings && i < len(vertices); i++ {
			facet := slices.Concat(vertices[:i], vertices[i+1:])
			coboundary = lattice.AddMul(coboundary, big.NewInt(int64(filtration.Sign(i))), h.Degrees[degree-1].Coordinates(facet...))
		}
		for _, t := range coboundary {
			if i, chosen := positions[class{degree - 1, t.Generator, true}]; chosen {
				values = append(values, lattice.Term{Generator: i, Coefficient: t.Coefficient.Quo(t.Coefficient, h.Degrees[degree-1].Orders[t.Generator])})
			}
		}
		return values
	}
}

// evaluate tells add of each term of the products, on the chain of a class, of the components of x, of degree i, and of y.
func (h *Homology) evaluate(c class, i int, x, y filtration.SimplicialCochain, add func(a, b int, term *big.Int)) error {
	chain, err := h.chain(c)
	var term big.Int
	for n := 0; n < len(chain) && err == nil; n++ {
		if front := x(chain[n].Vertices[:i+1]...); len(front) > 0 {
			for _, t := range y(chain[n].Vertices[i:]...) {
				for _, s := range front {
					add(s.Generator, t.Generator, term.Mul(term.Mul(s.Coefficient, t.Coefficient), chain[n].Coefficient))
				}
			}
		}
		err = h.job.Report("Multiplying", n, len(chain))
	}
	return err
}

// ErrLarge refuses a ring whose tables would be too large to hold or to read.
var ErrLarge = errors.New("the groups are too large for a table of their products")

// Ring returns the cohomology ring over a field, or for ℚ over ℤ modulo torsion, if its tables have at most so many entries.
func (h *Homology) Ring(f field.Field, mostEntries int) (space.Ring, error) {
	r, p := space.Ring{Field: f}, f.Characteristic()
	var bases [][]class
	for k := range h.Degrees {
		bases = append(bases, h.basis(k, p))
		r.Betti = append(r.Betti, len(bases[k]))
		for i := 1; 2*i <= k; i++ {
			if mostEntries -= r.Betti[i] * r.Betti[k-i] * (r.Betti[k] + 1); mostEntries < 0 {
				return r, ErrLarge
			}
		}
	}
	for i := 1; 2*i < len(bases); i++ {
		for j := i; i+j < len(bases); j++ {
			table, err := h.table(i, j, bases, p)
			if err != nil {
				return r, err
			}
			r.Products = append(r.Products, space.Product{Degrees: [2]int{i, j}, Table: table})
		}
	}
	return r, h.job.Err()
}

func (h *Homology) table(i, j int, bases [][]class, p *big.Int) ([][][]*big.Int, error) {
	x, y, targets := h.cocycles(i, bases[i]), h.cocycles(j, bases[j]), bases[i+j]
	table := make([][][]*big.Int, len(bases[i]))
	for a := range table {
		table[a] = make([][]*big.Int, len(bases[j]))
		for b := range table[a] {
			for range targets {
				table[a][b] = append(table[a][b], new(big.Int))
			}
		}
	}
	entries := slices.Concat(table...)
	for c := 0; c < len(targets) && len(entries) > 0; c++ {
		if err := h.evaluate(targets[c], i, x, y, func(a, b int, term *big.Int) { table[a][b][c].Add(table[a][b][c], term) }); err != nil {
			return nil, err
		}
		// The duals of the cycles need not be zero on a filling, and that part of the value is theirs.
		for _, t := range h.dualsOn(targets[c], targets) {
			for _, entry := range entries {
				entry[c].Sub(entry[c], new(big.Int).Mul(t.Coefficient, entry[t.Generator]))
			}
		}
		for n := 0; n < len(entries) && p.Sign() != 0; n++ {
			entries[n][c].Mod(entries[n][c], p)
		}
	}
	return table, nil
}

// dualsOn returns the values on a filling, whose chain is known, of the duals of the cycles in a basis. Those come first in it.
func (h *Homology) dualsOn(c class, basis []class) (values lattice.Vector) {
	if !c.filling || basis[0].filling {
		return nil
	}
	duals := h.cocycles(c.degree+1, basis[:slices.IndexFunc(basis, func(c class) bool { return c.filling })])
	for _, s := range h.chains[c] {
		values = lattice.AddMul(values, s.Coefficient, duals(s.Vertices...))
	}
	return values
}
