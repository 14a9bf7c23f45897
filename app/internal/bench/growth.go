package main

import (
	"context"
	"flag"
	"fmt"
	"strings"
	"time"

	"torsionscope/compute"
)

func (b bench) scaling() {
	table("A Klein bottle with about 40 neighbours to a point, degree 2", "Points", "Seconds", "MB")
	small := measure(b.compute(b.generate("", "klein --points 90000", "--dim 2 --threshold 0.107"), "all"))[0]
	large := measure(b.compute(b.generate("", "klein --points 900000", "--dim 2 --threshold 0.03384"), "all"))[0]
	fmt.Printf("| 90,000 | %.2f | %.0f |\n| 900,000 | %.2f | %.0f |\n| ratio | %.1f× | %.1f× |\n",
		small.seconds, small.megabytes, large.seconds, large.megabytes, large.seconds/small.seconds, large.megabytes/small.megabytes)
}

func (b bench) burst() {
	table("One run of the burst experiment, on one core, with exact groups", "Vertices", "Seconds", "MB")
	for _, n := range []string{"50", "75", "100", "150"} {
		m := measure([]string{b.program, "burst", "--vertices", n, "--runs", "1"})[0]
		fmt.Printf("| %s | %.2f | %.0f |\n", n, m.seconds, m.megabytes)
	}
}

// labels runs in this process. The Hermite and Smith forms count as time for the labels, though the bars need the first too.
func (b bench) labels() {
	table("Exact labels for the default diagram of every degree", "Input", "Bars, s", "Labels, s", "Share")
	for _, p := range []problem{
		b.klein(),
		b.public("o3_1024.txt", "so3 --points 500", "--dim 3 --threshold 1.8"),
		b.public("rp2_600.lower_distance_matrix.csv", "rp2 --points 400", "--dim 2"),
	} {
		reading, err := read(p.path)
		check(err)
		s, flags := compute.DefaultSettings(), flag.NewFlagSet("", flag.ExitOnError)
		flags.IntVar(&s.Degree, "dim", s.Degree, "")
		flags.Float64Var(&s.Threshold, "threshold", s.Threshold, "")
		check(flags.Parse(strings.Fields(p.flags)))
		var spent [2]time.Duration // on the bars, and on the labels
		current, last := 0, time.Now()
		enter := func(phase string, _ float64) {
			spent[current] += time.Since(last)
			current, last = 0, time.Now()
			if strings.Contains(phase, "torsion") {
				current = 1
			}
		}
		a, err := compute.Analyse(context.Background(), reading.Data, s, enter)
		check(err)
		enter("cells and their torsion", 0)
		for k := range a.Diagram.Degrees {
			a.Diagram.Regions(k, a.Diagram.Noise(k))
		}
		enter("", 0)
		fmt.Printf("| %s | %.3f | %.3f | %.0f%% |\n", p.name, spent[0].Seconds(), spent[1].Seconds(), 100*spent[1].Seconds()/spent[0].Seconds())
	}
}
