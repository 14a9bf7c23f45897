package words

import (
	"cmp"
	"slices"

	"torsionscope/compute/internal/work"
)

// Presentation is a group on generators from 1 to Generators.
type Presentation struct {
	Generators int
	Relators   []Word
	// Definitions gives each generator as a word in those of the Builder.
	Definitions []Word

	images []Word // of the generators that the moves began with, if they are wanted

	job  *work.Job
	work int // letters that may still be looked at
}

// mostWork keeps the shortening to about a second.
const mostWork = 1 << 27

func (p *Presentation) letters() (n int) {
	for _, w := range p.Relators {
		n += len(w)
	}
	return n
}

// spend reports whether the search may go on.
func (p *Presentation) spend(work int) bool {
	p.work -= work
	return p.work > 0 && p.job.Err() == nil
}

// shorten tries the cheapest kind of move that gains something, again and again.
func (p *Presentation) shorten() {
	for gained := true; gained; {
		p.Relators = distinct(p.Relators)
		gained = p.spend(24*p.letters()) &&
			(p.eliminate(0) || p.rewrite() || p.whitehead() || p.eliminate(max(p.letters(), 200)) || p.dropConsequences())
	}
	// Generators are turned round so that the relators have few inverses.
	signs := make([]int, p.Generators+1)
	for _, letter := range slices.Concat(p.Relators...) {
		signs[generatorOf(letter)] += cmp.Compare(letter, 0)
	}
	p.substitute(func(g int32) Word {
		if signs[g] < 0 {
			return Word{-g}
		}
		return Word{g}
	})
	for g, sign := range signs {
		if sign < 0 {
			p.Definitions[g-1] = p.Definitions[g-1].Inverse()
		}
	}
	p.Relators = distinct(p.Relators)
}

func (p *Presentation) substitute(value func(generator int32) Word) {
	values := make([]Word, p.Generators+1)
	for _, list := range [][]Word{p.Relators, p.images} {
		for i, w := range list {
			list[i] = w.Substituted(func(g int32) Word {
				if values[g] == nil {
					values[g] = value(g)
				}
				return values[g]
			})
		}
	}
	for _, w := range p.images {
		p.spend(24 * len(w))
	}
}

// eliminate removes a generator that is once in some relator: the one that adds the fewest letters, if they are few enough.
func (p *Presentation) eliminate(mostAdded int) bool {
	counts := make([]int, p.Generators+1)
	for _, w := range p.Relators {
		for _, letter := range w {
			counts[generatorOf(letter)]++
		}
	}
	var best Word
	var bestAt int
	for _, w := range p.Relators[:min(len(p.Relators), 256)] {
		for _, at := range w.single() {
			if added := (len(w)-2)*(counts[generatorOf(w[at])]-1) - len(w); added <= mostAdded {
				best, bestAt, mostAdded = w, at, added-1
			}
		}
	}
	if best == nil {
		return false
	}
	gone, value := best.solved(bestAt)
	renumber := func(g int32) Word { return Word{g - int32(cmp.Compare(g, gone)+1)/2} }
	p.substitute(func(g int32) Word {
		if g == gone {
			return value.Substituted(renumber)
		}
		return renumber(g)
	})
	p.Generators, p.Definitions = p.Generators-1, slices.Delete(p.Definitions, int(gone-1), int(gone))
	return true
}

// rewrite uses the shortest relators on the others: more than half of one is replaced by the inverse of its rest.
func (p *Presentation) rewrite() (gained bool) {
	for i := 0; i < min(len(p.Relators), 48); i++ {
		for _, short := range [...]Word{p.Relators[i], p.Relators[i].Inverse()} {
			for j := i + 1; j < len(p.Relators) && len(short) > 0; j++ {
				for p.spend(len(short) * len(p.Relators[j])) {
					shorter, found := rewritten(p.Relators[j], short)
					if !found {
						break
					}
					p.Relators[j], gained = shorter, true
				}
			}
		}
	}
	return gained
}

// rewritten returns a shorter relator for w, if the two cyclic words share more than half of r.
func rewritten(w, r Word) (Word, bool) {
	for i, letter := range w {
		for j := range r {
			if r[j] != letter {
				continue
			}
			shared := 1
			for shared < min(len(r), len(w)) && w[(i+shared)%len(w)] == r[(j+shared)%len(r)] {
				shared++
			}
			if 2*shared > len(r) {
				return Product(r.rotated(j)[shared:].Inverse(), w.rotated(i)[shared:]).cyclic(), true
			}
		}
	}
	return w, false
}

// dropConsequences leaves out the relators that a short enumeration of cosets derives from the shorter ones.
func (p *Presentation) dropConsequences() bool {
	const cosets = 2000
	var kept []Word
	for _, w := range p.Relators {
		if len(kept) == 0 || len(kept) > 24 || p.Generators > 12 || !p.spend(16*cosets) || !follows(p.job, p.Generators, kept, w, cosets) {
			kept = append(kept, w)
		}
	}
	dropped := len(kept) < len(p.Relators)
	p.Relators = kept
	return dropped
}
