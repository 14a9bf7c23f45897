package words

import (
	"slices"

	"torsionscope/compute/internal/work"
)

// Builder takes in generators and relators as they arise. A short relator that holds a generator once eliminates it
// straight away, which keeps the later words short. The zero value is the trivial group.
type Builder struct {
	values     []Word // of each generator, which is itself until it is eliminated
	eliminated []bool
	relators   []Word
	letters    int // of the relators
	tidied     int // letters, when they were last tidied
}

// longestEliminating is the length of the longest relator that is used at once.
const longestEliminating = 12

// Generator returns a new one.
func (b *Builder) Generator() Word {
	b.values, b.eliminated = append(b.values, Word{int32(len(b.values) + 1)}), append(b.eliminated, false)
	return b.values[len(b.values)-1]
}

// Current returns w in the generators that are left.
func (b *Builder) Current(w Word) Word {
	if !slices.ContainsFunc(w, func(letter int32) bool { return b.eliminated[generatorOf(letter)-1] }) {
		return w
	}
	return w.Substituted(func(g int32) Word {
		if b.eliminated[g-1] {
			b.values[g-1] = b.Current(b.values[g-1])
		}
		return b.values[g-1]
	})
}

// Relate makes a word the identity. It returns the number of letters in the relators that are kept.
func (b *Builder) Relate(w Word) (letters int) {
	if b.take(w); b.letters > 2*b.tidied+1<<12 {
		b.tidy()
	}
	return b.letters
}

func (b *Builder) take(w Word) {
	if w = b.Current(w).cyclic(); len(w) == 0 {
		return
	}
	if len(w) <= longestEliminating {
		if single := w.single(); single != nil {
			// The youngest goes, as in the elder rule.
			g, value := w.solved(slices.MaxFunc(single, func(i, j int) int { return int(generatorOf(w[i]) - generatorOf(w[j])) }))
			b.values[g-1], b.eliminated[g-1] = value, true
			return
		}
	}
	b.relators, b.letters = append(b.relators, w), b.letters+len(w)
}

// tidy takes the distinct relators in again.
func (b *Builder) tidy() {
	old := distinct(b.relators)
	b.relators, b.letters = nil, 0
	for _, w := range old {
		b.take(w)
	}
	b.tidied = b.letters
}

// distinct uses up some relators, and returns them in canonical form, in order, without repeats and without the empty word.
func distinct(relators []Word) []Word {
	for i, w := range relators {
		relators[i] = w.canonical()
	}
	slices.SortFunc(relators, compare)
	return slices.DeleteFunc(slices.CompactFunc(relators, slices.Equal), func(w Word) bool { return len(w) == 0 })
}

// Presentation returns the group so far, shortened by Tietze moves.
func (b *Builder) Presentation(job *work.Job) *Presentation {
	p, _ := b.unshortened(job)
	p.shorten()
	return p
}

// Translated is Presentation, and also replaces some words by their equals in its generators.
func (b *Builder) Translated(job *work.Job, list []Word) *Presentation {
	p, renumbered := b.unshortened(job)
	for g := range int32(p.Generators) {
		p.images = append(p.images, Word{g + 1})
	}
	p.shorten()
	for i, w := range list {
		list[i] = renumbered(w).Substituted(func(g int32) Word { return p.images[g-1] })
	}
	return p
}

// unshortened presents the group on the generators that are left, and returns the way to write a word in those.
func (b *Builder) unshortened(job *work.Job) (p *Presentation, renumbered func(Word) Word) {
	b.tidy()
	p = &Presentation{job: job, work: mostWork}
	numbers := make([]Word, len(b.values))
	for i, w := range b.values {
		if !b.eliminated[i] {
			p.Generators++
			p.Definitions, numbers[i] = append(p.Definitions, w), Word{int32(p.Generators)}
		}
	}
	renumbered = func(w Word) Word { return b.Current(w).Substituted(func(g int32) Word { return numbers[g-1] }) }
	for _, w := range b.relators {
		p.Relators = append(p.Relators, renumbered(w))
	}
	return p, renumbered
}
