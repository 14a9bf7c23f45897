package main

import "fmt"

// generators compares them, and the name, with the groups at the same scale.
func (b bench) generators() {
	table("At one scale", "Input", "Degree", "Scale", "homology, s", "generators, s", "The same with the scale for a threshold, s", "identify, s")
	for _, row := range []struct{ name, shape, degree, scale string }{
		{"3,000 points on a Klein bottle", "klein --points 3000", "1", "0.7"},
		{"3,000 points on a sphere", "sphere --points 3000", "2", "0.4"},
		{"400 points of L(5,2)", "lens:5,2 --points 400", "3", "0.4"},
	} {
		p := b.generate(row.name, row.shape+" --independent=false", "")
		at := func(command string, more ...string) []string {
			return append([]string{b.program, command, p.path, "--dim", row.degree, "--at", row.scale}, more...)
		}
		m := measure(at("homology"), at("generators"), at("generators", "--threshold", row.scale), at("identify"))
		fmt.Printf("| %s | %s | %s | %.2f | %.2f | %.2f | %.2f |\n", row.name, row.degree, row.scale, m[0].seconds, m[1].seconds, m[2].seconds, m[3].seconds)
	}
}
