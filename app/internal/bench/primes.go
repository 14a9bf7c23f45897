package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"torsionscope/compute/field"
	"torsionscope/compute/input"
)

func (b bench) primes() {
	p := b.klein()
	m := measure(b.compute(p, "2"), b.compute(p, "first:200"), b.compute(p, "first:100000"), b.compute(p, "all"))
	table(fmt.Sprintf("The cost of more primes: %s, `%s`", p.name, p.flags), "Primes", "Seconds", "Against one")
	for i, name := range []string{"1", "200", "100,000", "all"} {
		fmt.Printf("| %s | %.3f | %.2f× |\n", name, m[i].seconds, m[i].seconds/m[0].seconds)
	}
	gudhi := measure(b.gudhi(p))[0].seconds
	fmt.Printf("\nGUDHI's `rips_multifield_persistence` with 200 primes: %.2f s, %.0f× our time.\n", gudhi, gudhi/m[1].seconds)
}

// gudhi builds the example that Debian ships, and returns its command for a problem of degree 2 with a threshold.
func (b bench) gudhi(p problem) []string {
	const source = "/usr/share/doc/libgudhi-examples/Persistent_cohomology/rips_multifield_persistence.cpp"
	program, points := filepath.Join(b.scratch, "gudhi"), filepath.Join(b.scratch, "gudhi.off")
	once([]string{"g++", "-O3", "-DNDEBUG", "-std=c++17", source, "-o", program, "-lboost_program_options", "-lgmpxx", "-lgmp"})
	reading, err := read(p.path)
	check(err)
	var text bytes.Buffer
	fmt.Fprintf(&text, "nOFF\n%d %d 0 0\n", reading.Data.Points.Dim, reading.Data.Len())
	check(input.Write(&text, reading.Data))
	check(os.WriteFile(points, bytes.ReplaceAll(text.Bytes(), []byte(","), []byte(" ")), 0o600))
	return []string{program, points, "-r", strings.Fields(p.flags)[3], "-d", "3", "-p", "2", "-q", "1223", "-o", points + ".pers"}
}

// models gives the paper's T_r, the time for the first r primes, and R_r, that of r runs with one prime over T_r.
func (b bench) models() {
	table("The paper's random models", "Complex", "T₁", "R₁", "T₅₀", "R₅₀", "T₁₀₀", "R₁₀₀", "T₂₀₀", "R₂₀₀", "Single runs made")
	primes, err := field.ParseChoice("first:200")
	check(err)
	for _, p := range []problem{
		b.generate("R(10000, 0.25)", "cube --ambient 5 --points 10000", "--dim 4 --threshold 0.25"),
		b.generate("X(200, 5000)", "flag --points 200 --simplices 5000", "--dim 4"),
		b.generate("Y(50, 3000)", "linial-meshulam --points 50 --simplices 3000", "--dim 2"),
	} {
		var total, runs float64
		for _, prime := range primes.Primes() {
			if total, runs = total+once(b.compute(p, prime.String())).seconds, runs+1; total > 15 {
				break
			}
		}
		fmt.Printf("| %s |", p.name)
		for _, r := range []int{1, 50, 100, 200} {
			seconds := measure(b.compute(p, fmt.Sprint("first:", r)))[0].seconds
			fmt.Printf(" %.2f | %.1f |", seconds, float64(r)*total/runs/seconds)
		}
		fmt.Printf(" %.0f |\n", runs)
	}
}
