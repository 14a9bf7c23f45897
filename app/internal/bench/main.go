// Bench times the program, as whole processes, beside Debian's Ripser, GUDHI and polymake,
// and prints Markdown tables.
//
// usage: bench [-data FOLDER] [-only PARTS] PROGRAM
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"
)

// bench is one run of the benchmarks.
type bench struct{ program, data, scratch string }

func main() {
	data := flag.String("data", "", "a folder of data files to race too")
	only := flag.String("only", "", "the parts to run, with commas: ripser, data, primes, labels, scaling, models, burst, unbounded, generators, files, complexes")
	flag.Parse()
	log.SetFlags(0)
	program, err := filepath.Abs(flag.Arg(0))
	check(err)
	scratch, err := os.MkdirTemp("", "torsionscope-bench")
	check(err)
	defer os.RemoveAll(scratch)
	b := bench{program, *data, scratch}
	for _, part := range []struct {
		name string
		run  func()
	}{
		{"ripser", b.raceGenerated}, {"data", b.raceData}, {"primes", b.primes}, {"labels", b.labels},
		{"scaling", b.scaling}, {"models", b.models}, {"burst", b.burst}, {"unbounded", b.unbounded}, {"generators", b.generators}, {"files", b.files}, {"complexes", b.complexes},
	} {
		if *only == "" || strings.Contains(*only, part.name) {
			part.run()
		}
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}

func table(title string, columns ...string) {
	fmt.Printf("\n%s\n\n| %s |\n|%s\n", title, strings.Join(columns, " | "), strings.Repeat("---|", len(columns)))
}
