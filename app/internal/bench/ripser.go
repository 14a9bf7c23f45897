package main

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
)

func (b bench) raceGenerated() {
	b.race("Every prime against Ripser over ℤ/2: generated samples", []problem{
		b.generate("2-sphere, 300 points", "sphere --points 300", "--dim 2"),
		b.generate("3-sphere, 120 points", "sphere --ambient 4 --points 120", "--dim 3"),
		b.generate("Gaussian in ℝ³, 2,000 points", "gaussian --points 2000", "--dim 1"),
		b.generate("Gaussian in ℝ¹⁰, 400 points", "gaussian --ambient 10 --points 400", "--dim 2"),
		b.generate("Gaussian in ℝ⁵⁰, 300 points", "gaussian --ambient 50 --points 300", "--dim 2"),
		b.generate("noisy circle, 1,000 points", "circle --points 1000 --noise 0.1", "--dim 1"),
		b.generate("noisy circle, 300 points", "circle --points 300 --noise 0.1", "--dim 2"),
		b.generate("torus, 2,000 points", "torus --points 2000", "--dim 1"),
		b.generate("torus, 5,000 points", "torus --points 5000", "--dim 2 --threshold 0.7"),
		b.generate("projective plane, 300 points", "rp2 --points 300", "--dim 2"),
		b.generate("circle, 50 points", "circle --points 50 --noise 0.1", "--dim 1"),
	})
}

// raceData races the public sets in the folder or, if it has none, all its files in degree 1.
func (b bench) raceData() {
	if b.data == "" {
		return
	}
	entries, err := os.ReadDir(b.data)
	check(err)
	var public, others []problem
	for _, e := range entries {
		if flags, known := publicSets[e.Name()]; known {
			public = append(public, problem{e.Name(), filepath.Join(b.data, e.Name()), flags})
		} else if !e.IsDir() {
			others = append(others, problem{e.Name(), filepath.Join(b.data, e.Name()), "--dim 1"})
		}
	}
	if public == nil {
		public = others
	}
	b.race("Every prime against Ripser over ℤ/2: data files", public)
}

func (b bench) race(title string, problems []problem) {
	table(title, "Input", "Flags", "Ours, s", "MB", "Ripser, s", "MB", "Speed-up")
	var logarithms float64
	raced := 0
	for _, p := range problems {
		reading, err := read(p.path)
		if err != nil || reading.Data.Has(dataset.ListedCells) {
			fmt.Printf("| %s | not an input for both | | | | | |\n", p.name)
			continue
		}
		m := measure(b.compute(p, "all"), append(b.ripser(p.path, reading), strings.Fields(p.flags)...))
		speedUp := m[1].seconds / m[0].seconds
		logarithms, raced = logarithms+math.Log(speedUp), raced+1
		fmt.Printf("| %s | `%s` | %.3f | %.0f | %.3f | %.0f | %.1f× |\n", p.name, p.flags, m[0].seconds, m[0].megabytes, m[1].seconds, m[1].megabytes, speedUp)
	}
	fmt.Printf("\nGeometric mean: %.1f×.\n", math.Exp(logarithms/float64(raced)))
}

func read(path string) (*input.Reading, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return input.Read(context.Background(), file, path, input.Options{}, nil)
}

// ripser returns the command for a file, which is rewritten if Ripser could not read it as it is.
func (b bench) ripser(path string, r *input.Reading) []string {
	format := r.Format
	if len(r.Notes) > 0 || slices.Contains([]input.Format{input.OFF, input.PLY, input.NumPy}, format) {
		var text bytes.Buffer
		check(input.Write(&text, r.Data))
		path = filepath.Join(b.scratch, "ripser.txt")
		check(os.WriteFile(path, text.Bytes(), 0o600))
		if r.Data.Has(dataset.Coordinates) {
			format = input.PointCloud
		} else if r.Data.Has(dataset.AllDistances) {
			format = input.Distance
		}
	}
	return []string{"ripser", "--format", string(format), path}
}
