package main

import "fmt"

// files compares one run on many small clouds with a run for each.
func (b bench) files() {
	table("200 clouds of 100 points", "In one run, s", "In a loop, s")
	together, loop := []string{b.program, "compute"}, 0.0
	for seed := range 200 {
		together = append(together, b.generate("", fmt.Sprint("torus --points 100 --noise 0.05 --seed ", seed), "").path)
	}
	for _, path := range together[2:] {
		loop += once([]string{b.program, "compute", path}).seconds
	}
	fmt.Printf("| %.2f | %.2f |\n", measure(together)[0].seconds, loop)
}
