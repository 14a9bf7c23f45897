package main

import (
	"bytes"
	"context"
	"fmt"
	"math/bits"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

// complexes times the integral homology, in every degree, of large complexes that are given by their facets.
func (b bench) complexes() {
	table("Complexes with many ties, in every degree", "Complex", "Simplices", "Ours, s", "MB", "Renumbered, s", "polymake, s")
	for _, name := range []string{"chessboard:6x7", "chessboard:7x7", "matching:11", "matching:12"} {
		b.raceComplex(name, generateComplex(name))
	}
	// The 3-sphere is the suspension of the boundary of a tetrahedron.
	var sphere []uint
	for face := uint(1); face < 1<<6; face++ {
		if face&0b1111 != 0b1111 && face>>4 != 0b11 {
			sphere = append(sphere, face)
		}
	}
	b.raceComplex("ℝP² × S³, subdivided", subdividedProduct(vertexSets(generateComplex("rp2-6")), sphere))
}

func generateComplex(name string) *dataset.Complex {
	data, err := shape.Generate(context.Background(), name, shape.Parameters{}, nil)
	check(err)
	return data.Complex
}

func (b bench) raceComplex(name string, c *dataset.Complex) {
	top := 0
	for _, s := range c.Simplices {
		top = max(top, len(s.Vertices)-1)
	}
	ours := func(c *dataset.Complex) measurement {
		var text bytes.Buffer
		check(input.WriteReadable(&text, &dataset.Data{Complex: c}))
		return once(b.compute(problem{name, b.save("complex.txt", text.Bytes()), fmt.Sprint("--dim ", top)}, "all"))
	}
	first, second, theirs := ours(c), ours(renumbered(c)), within(peerLimit, b.polymake(c, top))
	fmt.Printf("| %s | %d | %.2f | %.0f | %.2f | %s |\n", name, len(c.Simplices), first.seconds, first.megabytes, second.seconds, theirs.time())
}

// polymake returns the command that finds the homology of a pure complex from its facets.
func (b bench) polymake(c *dataset.Complex, top int) []string {
	var facets bytes.Buffer
	for _, s := range c.Simplices {
		if len(s.Vertices) == top+1 {
			fmt.Fprintln(&facets, strings.Trim(fmt.Sprint(s.Vertices), "[]"))
		}
	}
	const script = `use application "topaz";
open my $in, "<", $ARGV[0] or die;
print new SimplicialComplex(FACETS => [map { [split] } <$in>])->HOMOLOGY;
`
	return []string{"polymake", "--script", b.save("homology.pl", []byte(script)), b.save("facets.txt", facets.Bytes())}
}

// save writes a scratch file and returns its path.
func (b bench) save(name string, content []byte) string {
	path := filepath.Join(b.scratch, name)
	check(os.WriteFile(path, content, 0o600))
	return path
}

// renumbered shuffles the vertices and the simplices.
func renumbered(c *dataset.Complex) *dataset.Complex {
	random := rand.New(rand.NewPCG(1, 1))
	numbers, shuffled := random.Perm(c.N), &dataset.Complex{N: c.N}
	for _, i := range random.Perm(len(c.Simplices)) {
		var vertices []int32
		for _, v := range c.Simplices[i].Vertices {
			vertices = append(vertices, int32(numbers[v]))
		}
		slices.Sort(vertices)
		shuffled.Simplices = append(shuffled.Simplices, dataset.Simplex{Vertices: vertices})
	}
	return shuffled
}

// vertexSets gives each simplex of a small complex as a set of bits.
func vertexSets(c *dataset.Complex) (sets []uint) {
	for _, s := range c.Simplices {
		var set uint
		for _, v := range s.Vertices {
			set |= 1 << v
		}
		sets = append(sets, set)
	}
	return sets
}

// subdividedProduct returns the barycentric subdivision of the product of two complexes: the chains of its cells.
func subdividedProduct(first, second []uint) *dataset.Complex {
	var cells []uint
	for _, s := range first {
		for _, t := range second {
			cells = append(cells, s<<16|t)
		}
	}
	slices.SortStableFunc(cells, func(s, t uint) int { return bits.OnesCount(s) - bits.OnesCount(t) })
	c := &dataset.Complex{N: len(cells)}
	var extend func(chain []int32)
	extend = func(chain []int32) {
		c.Simplices = append(c.Simplices, dataset.Simplex{Vertices: chain})
		for face := range chain[0] {
			if cells[face]&^cells[chain[0]] == 0 {
				extend(slices.Concat([]int32{face}, chain))
			}
		}
	}
	for cell := range cells {
		extend([]int32{int32(cell)})
	}
	return c
}
