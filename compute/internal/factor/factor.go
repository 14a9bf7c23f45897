package factor

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/work"
)

const (
	trialLimit = 1 << 12
	// Steps of Pollard's rho, weighted by the length of the number: for one number, and for all together.
	// They count work and not time, so the result is the same on every machine.
	effortEach  = 1 << 19
	effortTotal = 1 << 22
)

// IsPrime is exact below 2⁶⁴, and the Baillie–PSW test above.
func IsPrime(n *big.Int) bool { return n.ProbablyPrime(0) }

// Atoms returns pairwise coprime numbers above 1, ascending, such that each of the positive moduli either holds every
// prime of an atom or none, and has no other prime. An atom is a prime unless it was too hard to factor.
func Atoms(job *work.Job, moduli []*big.Int) ([]*big.Int, error) {
	var atoms []*big.Int
	for i, m := range moduli {
		if err := job.Report("Factoring", i, 2*len(moduli)); err != nil {
			return nil, err
		}
		atoms = refine(atoms, m)
	}
	slices.SortFunc(atoms, (*big.Int).Cmp)
	var split []*big.Int
	effort := effortTotal
	for i, atom := range atoms {
		if err := job.Report("Factoring", len(atoms)+i, 2*len(atoms)); err != nil {
			return nil, err
		}
		primes, rest := Small(job, atom, trialLimit)
		split = append(split, primes...)
		for pending := []*big.Int{rest}; len(pending) > 0; {
			n := pending[0]
			pending = pending[1:]
			if bigint.IsUnit(n) {
				continue
			}
			if d := divisor(job, n, &effort); d != nil {
				pending = append(pending, refine([]*big.Int{d}, new(big.Int).Quo(n, d))...)
			} else {
				split = append(split, n)
			}
		}
	}
	slices.SortFunc(split, (*big.Int).Cmp)
	return split, job.Err()
}

// refine splits the atoms by m, and adds what is left of m.
func refine(atoms []*big.Int, m *big.Int) []*big.Int {
	for i, atom := range atoms {
		shared := bigint.GCD(atom, m)
		if bigint.IsUnit(shared) {
			continue
		}
		atoms[i], m = shared, bigint.CoprimePart(m, shared)
		if rest := bigint.CoprimePart(atom, shared); !bigint.IsUnit(rest) {
			atoms = append(atoms, rest)
		}
	}
	if !bigint.IsUnit(m) {
		atoms = append(atoms, m)
	}
	return atoms
}

// Small returns the primes up to limit that divide n > 0, and the part of n that is prime to them.
func Small(job *work.Job, n *big.Int, limit uint64) (primes []*big.Int, rest *big.Int) {
	rest = new(big.Int).Set(n)
	var p, quotient, remainder big.Int
	for candidate := range Primes(2, limit) {
		if bigint.IsUnit(rest) || job.Err() != nil {
			break
		}
		p.SetUint64(candidate)
		for first := true; ; first = false {
			quotient.QuoRem(rest, &p, &remainder)
			if remainder.Sign() != 0 {
				break
			}
			rest.Set(&quotient)
			if first {
				primes = append(primes, new(big.Int).Set(&p))
			}
		}
	}
	return primes, rest
}

// divisor returns a proper divisor of n, or nil if n is prime or the effort runs out.
func divisor(job *work.Job, n *big.Int, effort *int) *big.Int {
	cost := (n.BitLen() + 63) / 64
	if cost > 64 || IsPrime(n) {
		return nil
	}
	if root := new(big.Int).Sqrt(n); bigint.Mul(root, root).Cmp(n) == 0 {
		return root
	}
	const batch = 64
	left := min(effortEach, *effort)
	var square, quotient, difference big.Int
	// Brent's form of Pollard's rho, with one gcd for each batch of steps.
	for c := big.NewInt(1); left > 0 && job.Err() == nil; c.Add(c, big.NewInt(1)) {
		x, anchor, product := big.NewInt(2), big.NewInt(2), big.NewInt(1)
		for step := 1; left > 0 && job.Err() == nil; step++ {
			left, *effort = left-cost*(1+cost/8), *effort-cost*(1+cost/8)
			quotient.QuoRem(square.Add(square.Mul(x, x), c), n, x)
			quotient.QuoRem(square.Mul(product, difference.Sub(x, anchor)), n, product)
			if step&(step-1) == 0 {
				anchor.Set(x)
			}
			// A second try means that one batch caught every prime at once, so it looks at each step.
			if step%batch != 0 && bigint.IsUnit(c) {
				continue
			}
			if d := bigint.GCD(product, n); d.Cmp(n) == 0 {
				break
			} else if !bigint.IsUnit(d) {
				return d
			}
		}
	}
	return nil
}
