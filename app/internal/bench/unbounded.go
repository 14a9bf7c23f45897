package main

import (
	"context"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"time"

	"torsionscope/compute"
)

const (
	release      = "b1c6dba"
	releaseLimit = 25 * time.Second
)

// unbounded times large inputs with no threshold, beside the last release where that has a chance.
func (b bench) unbounded() {
	old := b
	old.program = b.releasedProgram()
	table("No threshold, against the last release", "Input", "Degree", "Ours, s", "MB", "Released, s", "MB", "Speed-up")
	ours := map[string]measurement{}
	asked := func(p problem) problem { return p }
	for _, row := range []struct {
		name, shape string
		degree      int
		forRelease  func(problem) problem
	}{
		{"cube, 1,000,000 points", "cube --points 1000000", 0, nil},
		{"square, 100,000 points", "cube --ambient 2 --points 100000", 1, withLeastThreshold},
		{"cube, 100,000 points", "cube --points 100000", 1, withLeastThreshold},
		{"square, 1,000,000 points", "cube --ambient 2 --points 1000000", 1, nil},
		{"Gaussian in ℝ³, 100,000 points", "gaussian --points 100000", 1, nil},
		{"torus, 5,000 points", "torus --points 5000", 1, asked},
		{"Klein bottle, 5,000 points", "klein --points 5000", 1, asked},
		{"torus, 20,000 points", "torus --points 20000", 1, nil},
		{"Klein bottle, 20,000 points", "klein --points 20000", 1, nil},
		{"2-sphere, 500 points", "sphere --points 500", 2, asked},
		{"2-sphere, 1,000 points", "sphere --points 1000", 2, nil},
	} {
		p := b.generate(row.name, row.shape, fmt.Sprint("--dim ", row.degree))
		m := measure(b.compute(p, "all"))[0]
		ours[row.name] = m
		fmt.Printf("| %s | %d | %.2f | %.0f |", row.name, row.degree, m.seconds, m.megabytes)
		if row.forRelease == nil {
			fmt.Println(" not run | | |")
		} else if theirs := within(releaseLimit, old.compute(row.forRelease(p), "all")); theirs.killed {
			fmt.Printf(" %s | | over %.0f× |\n", theirs.time(), math.Floor(theirs.seconds/m.seconds))
		} else {
			fmt.Printf(" %s | %.0f | %.1f× |\n", theirs.time(), theirs.megabytes, theirs.seconds/m.seconds)
		}
	}
	fmt.Printf("\nOn the square and the cube the release is told the least sufficient threshold. 1,000,000 points in the square take %.1f× the time of 100,000.\n",
		ours["square, 1,000,000 points"].seconds/ours["square, 100,000 points"].seconds)
}

// withLeastThreshold ends a problem of degree 1 at its last death.
func withLeastThreshold(p problem) problem {
	reading, err := read(p.path)
	check(err)
	a, err := compute.Analyse(context.Background(), reading.Data, compute.DefaultSettings(), nil)
	check(err)
	var last float64
	for k := range a.Diagram.Degrees {
		for _, bar := range a.Diagram.Bars(k) {
			if !math.IsInf(bar.Death, 1) {
				last = max(last, bar.Death)
			}
		}
	}
	p.flags += fmt.Sprint(" --threshold ", last)
	return p
}

// releasedProgram returns the one that was given, or else builds it from the repository's history.
func (b bench) releasedProgram() string {
	if b.released != "" {
		return b.released
	}
	archive, source := filepath.Join(b.scratch, "released.tar"), filepath.Join(b.scratch, "released")
	check(os.Mkdir(source, 0o700))
	once([]string{"git", "archive", "-o", archive, release})
	once([]string{"tar", "-xf", archive, "-C", source})
	once([]string{"go", "build", "-C", source, "-o", "torsionscope", "."})
	return filepath.Join(source, "torsionscope")
}
