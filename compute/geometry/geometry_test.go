package geometry

import (
	"context"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/shape"
)

var ctx = context.Background()

func TestEmbeddingKeepsTheShapeOfFlatData(t *testing.T) {
	for _, dimension := range []int{2, 3} {
		cloud, _ := shape.Generate(ctx, "gaussian", shape.Parameters{Points: 400, Dimension: dimension}, nil)
		distance := func(i, j int) float64 { return floats.Distance(cloud.Points.At(i), cloud.Points.At(j), 2) }
		matrix, doubled := &dataset.Matrix{N: 400}, &dataset.Points{Dim: 2 * dimension}
		for i := range 400 {
			doubled.Coords = append(append(doubled.Coords, cloud.Points.At(i)...), cloud.Points.At(i)...)
			for j := range i {
				matrix.Lower = append(matrix.Lower, distance(i, j))
			}
		}
		for _, data := range []*dataset.Data{cloud, {Matrix: matrix}, {Points: doubled}} {
			e, err := Embed(ctx, data, nil, nil)
			if err != nil || e.Planar != (dimension == 2) {
				t.Fatalf("%v: %v, planar %v", data, err, e.Planar)
			}
			ratio := func(i, j int) float64 {
				return floats.Distance(e.Positions[i][:], e.Positions[j][:], 2) / distance(i, j)
			}
			for i := 2; i < 400; i++ {
				if math.Abs(ratio(i, i-1)/ratio(0, 1)-1) > 1e-6 || floats.Norm(e.Positions[i][:], 2) > 1+1e-9 {
					t.Fatalf("%v: point %d is misplaced by %s", data, i, e.Method)
				}
			}
		}
	}
}

func TestDegenerateDataIsPlaced(t *testing.T) {
	for _, data := range []*dataset.Data{
		{Matrix: &dataset.Matrix{N: 1}}, {Matrix: &dataset.Matrix{N: 3, Lower: []float64{0, 0, 0}}},
		{Matrix: &dataset.Matrix{N: 3, Lower: []float64{1, math.Inf(1), 1e300}}}, {Graph: &dataset.Graph{N: 9}},
		{Points: &dataset.Points{Dim: 4, Coords: make([]float64, 8)}}, {Points: &dataset.Points{Dim: 5, Coords: make([]float64, 5)}},
	} {
		if e, err := Embed(ctx, data, nil, nil); err != nil || !(floats.Norm(e.Positions[0][:], 2) <= 1+1e-9) {
			t.Errorf("%v gives %v, %v", data, e, err)
		}
	}
}

func TestSkeleton(t *testing.T) {
	cube, _ := shape.Generate(ctx, "cube-corners", shape.Parameters{}, nil)
	if s, err := SkeletonAt(ctx, &compute.Analysis{Data: cube}, 1.5, nil); err != nil || len(s.Edges) != 24 || len(s.Triangles) != 32 || s.Thinned {
		t.Errorf("the cross-polytope is %v, %v", s, err)
	}
	torus, _ := shape.Generate(ctx, "torus", shape.Parameters{Points: 30_000}, nil)
	s, err := SkeletonAt(ctx, &compute.Analysis{Data: torus}, 1, nil)
	if err != nil || !s.Thinned || len(s.Edges) < construction.MostEdges/3 || len(s.Edges) > construction.MostEdges || len(s.Triangles) != construction.MostTriangles {
		t.Fatalf("a large complex has %d edges and %d triangles: %v", len(s.Edges), len(s.Triangles), err)
	}
	for _, e := range s.Edges {
		if floats.Distance(torus.Points.At(int(e[0])), torus.Points.At(int(e[1])), 2) > 1+1e-12 {
			t.Fatalf("%v is no edge", e)
		}
	}
}
