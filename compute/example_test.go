package compute_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/field"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

func ExampleAnalyse() {
	ctx := context.Background()
	data, err := shape.Generate(ctx, "klein", shape.Parameters{Points: 400, Seed: 1}, nil)
	if err != nil {
		log.Fatal(err)
	}
	a, err := compute.Analyse(ctx, data, compute.DefaultSettings(), nil)
	if err != nil {
		log.Fatal(err)
	}
	group, err := a.Diagram.Group(1, 0.7, 1.5)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(group, a.Diagram.Exceptional())
	// Output: Z + Z/2 [2]
}

func ExampleCycles_Of() {
	ctx := context.Background()
	reading, err := input.Read(ctx, strings.NewReader("x,y\n0,0\n1,0\n1,1\n0,1\n"), "square.csv", input.Options{}, nil)
	if err != nil {
		log.Fatal(err)
	}
	a, err := compute.Analyse(ctx, reading.Data, compute.DefaultSettings(), nil)
	if err != nil {
		log.Fatal(err)
	}
	overTwo, _ := field.Parse("2")
	cycle, err := a.Cycles().Of(ctx, 1, 0, overTwo, nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("[%.3f, %.3f) over %v:", cycle.Bar.Birth, cycle.Bar.Death, cycle.Field)
	for _, term := range cycle.Terms {
		fmt.Print(" ", term.Vertices)
	}
	// Output: [1.000, 1.414) over 𝔽₂: [0 1] [0 3] [1 2] [2 3]
}
