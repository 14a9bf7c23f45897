package cutopen

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"torsionscope/compute/internal/words"
)

// surfaceRelators returns random words that hold each generator twice, and glue to a surface with one vertex.
func surfaceRelators(random *rand.Rand) (relators []words.Word) {
	for len(relators) < 60 {
		p := words.Presentation{Generators: 2 + random.IntN(7), Relators: make([]words.Word, 1)}
		twists := random.IntN(2)
		for g := range int32(p.Generators) {
			p.Relators[0] = append(p.Relators[0], g+1, (g+1)*int32(2*twists*random.IntN(2)-1))
		}
		w := p.Relators[0]
		random.Shuffle(len(w), func(i, j int) { w[i], w[j] = w[j], w[i] })
		if p.IsSurface() {
			relators = append(relators, w)
		}
	}
	return relators
}

// onSide returns the point at a part of the way along the arrow of a side.
func onSide(t *tiling, side int, part float64) r3.Vec {
	corner := func(i int) r3.Vec {
		z := onCircle(float64(i), len(t.sides)) * complex(t.slope/math.Cos(t.halfAngle()), 0)
		return t.mean(r3.Vec{X: real(z), Y: imag(z), Z: 1}, 0)
	}
	if t.sides[side].label < 0 {
		part = 1 - part
	}
	return t.between(corner(side), corner(side+1), part)
}

func TestTheGroupGluesTheSidesAlongTheirArrows(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, relator := range surfaceRelators(random) {
		tiles := newTiling(sidesOf(relator))
		if p := tiles.over(0.1, 0.2); r3.Norm(r3.Sub(tiles.moved(relator, p), p)) > 1e-5 {
			t.Fatalf("the relator %v moves %v to %v", relator, p, tiles.moved(relator, p))
		}
		for i, s := range tiles.sides {
			part := random.Float64()
			if got, want := tiles.moved(words.Word{s.letter}, onSide(tiles, tiles.twin(i), part)), onSide(tiles, i, part); tiles.distance(got, want) > 1e-4 {
				t.Fatalf("for %v, side %d of %v is glued at %v, and its arrow says %v", relator, i, tiles.sides, got, want)
			}
		}
	}
}

func TestAGeodesicCrossesTheSidesThatSpellItsWord(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, relator := range surfaceRelators(random) {
		tiles := newTiling(sidesOf(relator))
		w := words.Word{relator[random.IntN(len(relator))], relator[random.IntN(len(relator))]}
		p, q := tiles.over(0.3*random.Float64(), 0.2), tiles.over(-0.1, 0.3*random.Float64())
		var crossed words.Word
		length := 0.0
		for _, s := range tiles.stretches(p, tiles.moved(w, q)) {
			if length += tiles.distance(s.from, s.to); s.exit >= 0 {
				crossed = append(crossed, tiles.sides[s.exit].letter)
			}
		}
		if back := tiles.moved(slices.Concat(crossed.Inverse(), w), q); tiles.distance(back, q) > 1e-3 || math.Abs(length-tiles.distance(p, tiles.moved(w, q))) > 1e-3 {
			t.Fatalf("for %v, the geodesic of %v crosses %v, in stretches of length %v", relator, w, crossed, length)
		}
	}
}

func TestTheDrawingKeepsTheRatiosOfAreas(t *testing.T) {
	const step = 1e-5
	random, tiles := rand.New(rand.NewPCG(5, 6)), newTiling(sidesOf(words.Word{1, 2, -1, -2, 3, 4, -3, -4}))
	want := 2 * math.Sqrt2 / (4 * math.Pi) // the octagon in the unit circle, and the surface of genus 2 by Gauss and Bonnet
	for range 50 {
		x, y := 3*random.Float64()-1.5, 3*random.Float64()-1.5
		at := tiles.drawn(tiles.over(x, y))
		u, v := minus(tiles.drawn(tiles.over(x+step, y)), at), minus(tiles.drawn(tiles.over(x, y+step)), at)
		if got := (u[0]*v[1] - u[1]*v[0]) / (step * step) * tiles.over(x, y).Z; math.Abs(got/want-1) > 1e-3 {
			t.Errorf("over (%v, %v) areas are multiplied by %v, want %v", x, y, got, want)
		}
	}
}
