package words

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode"

	"torsionscope/compute/internal/work"
)

// parse reads words in which a capital is an inverse.
func parse(text string) (relators []Word) {
	for field := range strings.FieldsSeq(text) {
		var w Word
		for _, r := range field {
			letter := unicode.ToLower(r) - 'a' + 1
			if unicode.IsUpper(r) {
				letter = -letter
			}
			w = append(w, letter)
		}
		relators = append(relators, w)
	}
	return relators
}

// Each group is hidden by a random automorphism, a needless generator and a needless relator.
func TestGroupsAreRecognisedInAnyPresentation(t *testing.T) {
	job := work.Start(t.Context(), 2, 0, nil)
	for _, c := range []struct {
		generators     int
		relators, want string
	}{
		{2, "abABB baBAA", "trivial group 1 false"},
		{2, "aaa bbbbb abAB", "ℤ/15 15 false"},
		{2, "aa bb abab", "(ℤ/2)² 4 false"},
		{3, "", "free group of rank 3 0 true"},
		{3, "abAB acAC bcBC", "ℤ³ 0 true"},
		{2, "abaB", "Klein bottle group 0 true"},
		{4, "abABcdCD", "genus 2 surface group 0 true"},
		{3, "aabbcc", "non-orientable genus 3 surface group 0 true"},
		{2, "aa", "ℤ/2 ∗ ℤ 0 true"},
		{2, "aaBB ababBB", "quaternion group 8 false"},
		{2, "aaBBB ababAA", "binary dihedral group 12 false"},
		{2, "aaBBBB ababAA", "generalised quaternion group 16 false"},
		{2, "aaaBBB ababAAA", "binary tetrahedral group 24 false"},
		{2, "aaaBBBB ababAAA", "binary octahedral group 48 false"},
		{2, "aaaBBBBB ababAAA", "binary icosahedral group 120 false"},
		// These have the orders or the abelianisations of some above.
		{2, "aaaa bb abab", " 8 false"},
		{2, "aaaa bb ababab", " 24 false"},
		{2, "aaaaa bb abababab AbabAbabAbab", " 120 false"},
		{2, "aaBBB", " 0 true"},
		{2, "abbbABBB", " 0 true"},
	} {
		for seed := range uint64(6) {
			random := rand.New(rand.NewPCG(seed, 1))
			var b Builder
			var images []Word
			for range c.generators {
				images = append(images, b.Generator())
			}
			for range 2 * seed {
				if i, j := random.IntN(len(images)), random.IntN(len(images)); i != j {
					images[i] = Product(images[i], []Word{images[j], images[j].Inverse()}[random.IntN(2)])
				}
			}
			b.Relate(Product(b.Generator(), images[0], images[1]))
			var product Word
			for _, w := range parse(c.relators) {
				w = w.Substituted(func(g int32) Word { return images[g-1] })
				product = Product(product, images[1], w, images[1].Inverse())
				b.Relate(w)
			}
			b.Relate(product)
			factors, err := b.Presentation(job).Factors()
			if name, order, infinite := Describe(factors); err != nil || fmt.Sprint(name, " ", order, " ", infinite) != c.want {
				t.Errorf("%s, seed %d: got %q of order %d, %v", c.relators, seed, name, order, err)
			}
		}
	}
}

// The old relators stay in the free group, so each new one must be a conjugate of the old one, or its inverse.
func TestDefinitionsFollowTheMoves(t *testing.T) {
	for _, w := range parse("ababbabbabab abcabcabc aBcaBcabAB") {
		var b Builder
		for range 3 {
			b.Generator()
		}
		b.Relate(w)
		p := b.Presentation(work.Start(t.Context(), 2, 0, nil))
		if len(p.Relators) != 1 {
			t.Fatalf("%v gives %v", w, p.Relators)
		}
		if back := p.Relators[0].Substituted(func(g int32) Word { return p.Definitions[g-1] }); !slices.Equal(back.canonical(), w.canonical()) {
			t.Errorf("%v became %v, which stands for %v", w, p.Relators, back)
		}
	}
}
