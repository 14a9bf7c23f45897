package main

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

// unbounded times large inputs with no threshold. Beside those whose distances all fit in memory it runs Ripser and, from
// degree 2 on, our own reduction of all the simplices.
func (b bench) unbounded() {
	table("No threshold", "Input", "Degree", "Ours, s", "MB", "On the simplices, s", "Ripser, s")
	shape := func(arguments string) func() string {
		return func() string { return b.generate("", arguments, "").path }
	}
	for _, row := range []struct {
		name   string
		degree int
		file   func() string
	}{
		{"1,000,000 points in a cube", 0, shape("cube --points 1000000")},
		{"100,000 points in a square", 1, shape("cube --ambient 2 --points 100000")},
		{"1,000,000 points in a square", 1, shape("cube --ambient 2 --points 1000000")},
		{"20,000 points on a Klein bottle", 1, shape("klein --points 20000")},
		{"10,000 on a Klein bottle, turned into ℝ²⁰⁰, with noise", 1, func() string { return b.write(embedded(10_000, 200, false)) }},
		{"6,000 on a Klein bottle, curved in ℝ¹⁵⁰, with noise", 1, func() string { return b.write(embedded(6000, 150, true)) }},
		{"The distances of 5,000 such points, as text", 1, func() string { return b.write(distances(embedded(5000, 8, false).Points)) }},
		{"1,000 unit vectors in ℝ⁵⁰", 1, shape("sphere --ambient 50 --points 1000")},
		{"5,000 Gaussian points in ℝ⁵⁰", 1, shape("gaussian --ambient 50 --points 5000")},
		{"10,000 Gaussian points in ℝ¹⁰", 1, shape("gaussian --ambient 10 --points 10000")},
		{"6,000 points in a cube", 2, shape("cube --points 6000")},
		{"100,000 points in a cube", 2, shape("cube --points 100000")},
		{"6,000 points on a sphere", 2, shape("sphere --points 6000")},
		{"300 points of L(5,1)", 3, shape("lens:5 --points 300")},
		{"250 rotations", 3, shape("so3 --points 250")},
	} {
		p := problem{row.name, row.file(), fmt.Sprint("--dim ", row.degree)}
		m, plain, theirs := measure(b.compute(p, "all"))[0], "", ""
		reading, err := read(p.path)
		check(err)
		if reading.Data.Len() <= 10_000 {
			theirs = within(peerLimit, append(b.ripser(p.path, reading), strings.Fields(p.flags)...)).time()
			if row.degree >= 2 {
				plain = within(peerLimit, append(b.compute(p, "all"), "--collapse", "off")).time()
			}
		}
		fmt.Printf("| %s | %d | %.2f | %.0f | %s | %s |\n", row.name, row.degree, m.seconds, m.megabytes, plain, theirs)
	}
}

// embedded returns a Klein bottle in many coordinates. Each is a random linear function of it, or the sine of one, with noise.
func embedded(n, dim int, curved bool) *dataset.Data {
	klein, err := shape.Generate(context.Background(), "klein", shape.Parameters{Points: n, Independent: true}, nil)
	check(err)
	random, points := rand.New(rand.NewPCG(1, 1)), &dataset.Points{Dim: dim, Coords: make([]float64, n*dim)}
	for j := range dim {
		direction := []float64{random.NormFloat64(), random.NormFloat64(), random.NormFloat64(), random.NormFloat64()}
		for v := range n {
			x := floats.Dot(direction, klein.Points.At(v)) / 2
			if curved {
				x = math.Sin(x + float64(j))
			}
			points.At(v)[j] = x + 0.05*random.NormFloat64()
		}
	}
	return &dataset.Data{Points: points}
}

func distances(points *dataset.Points) *dataset.Data {
	m := &dataset.Matrix{N: points.Len()}
	for v := range m.N {
		for u := range v {
			m.Lower = append(m.Lower, math.Round(1e6*floats.Distance(points.At(u), points.At(v), 2))/1e6)
		}
	}
	return &dataset.Data{Matrix: m}
}

// write saves data as text, and returns the path.
func (b bench) write(data *dataset.Data) string {
	var text bytes.Buffer
	check(input.Write(&text, data))
	return b.save("data.csv", text.Bytes())
}
