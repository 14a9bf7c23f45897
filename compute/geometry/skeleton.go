package geometry

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// More than these cannot be told apart in a picture.
const (
	mostEdges     = 12_000
	mostTriangles = 8_000
)

// Skeleton holds edges and triangles of the complex at one Scale, on the vertices of an analysis's Data.
type Skeleton struct {
	Scale     float64
	Edges     [][2]int32
	Triangles [][3]int32
	// Thinned says that there are too many, and these are a selection.
	Thinned bool
}

// SkeletonAt returns the skeleton of the complex of a, which has data, at a scale.
func SkeletonAt(ctx context.Context, a *compute.Analysis, scale float64, report progress.Func) (*Skeleton, error) {
	job := work.Start(ctx, 0, 0, report)
	defer job.Stop()
	s := &Skeleton{Scale: scale}
	random := rand.New(rand.NewPCG(1, 1))
	edges, err := s.edges(job, a, random)
	if err != nil {
		return nil, err
	}
	var seenEdges, seenTriangles int
	higher := map[int32][]int32{}
	for _, e := range edges {
		if e.Length <= scale {
			s.Edges = reservoir(s.Edges, [2]int32{min(e.U, e.V), max(e.U, e.V)}, &seenEdges, mostEdges, random)
		}
	}
	if c := a.Data.Complex; c != nil {
		for _, x := range c.Simplices {
			if len(x.Vertices) == 3 && x.Value <= scale {
				s.Triangles = reservoir(s.Triangles, [3]int32(x.Vertices), &seenTriangles, mostTriangles, random)
			}
		}
	} else {
		for _, e := range s.Edges {
			higher[e[0]] = append(higher[e[0]], e[1])
		}
		for _, list := range higher {
			slices.Sort(list)
		}
		for _, e := range s.Edges {
			for _, w := range higher[e[1]] {
				if _, joined := slices.BinarySearch(higher[e[0]], w); joined {
					s.Triangles = reservoir(s.Triangles, [3]int32{e[0], e[1], w}, &seenTriangles, mostTriangles, random)
				}
			}
		}
	}
	s.Thinned = s.Thinned || seenEdges > mostEdges || seenTriangles > mostTriangles
	return s, job.Err()
}

// reservoir keeps a uniform selection of at most size of the items that it is shown.
func reservoir[T [2]int32 | [3]int32](kept []T, item T, seen *int, size int, random *rand.Rand) []T {
	if *seen++; len(kept) < size {
		return append(kept, item)
	}
	if i := random.IntN(*seen); i < size {
		kept[i] = item
	}
	return kept
}

// edges thins points and matrices by their vertices, which leaves whole triangles and never lists all the edges.
func (s *Skeleton) edges(job *work.Job, a *compute.Analysis, random *rand.Rand) ([]dataset.Edge, error) {
	if a.Data.Points == nil && a.Data.Matrix == nil {
		return listedEdges(a.Data), nil
	}
	part := *a
	space, err := neighbour.NewSpace(part.Sampled(), a.Settings.Metric)
	if err != nil {
		return nil, err
	}
	if estimate := space.EdgesAtLeast(s.Scale); estimate > mostEdges || space.Len() > 20_000 {
		size := min(int(float64(space.Len())*math.Sqrt(0.8*mostEdges/max(estimate, mostEdges))), 20_000)
		part.Sample, s.Thinned = random.Perm(space.Len())[:size], true
		for i, v := range part.Sample {
			if a.Sample != nil {
				part.Sample[i] = a.Sample[v]
			}
		}
		if space, err = neighbour.NewSpace(part.Sampled(), a.Settings.Metric); err != nil {
			return nil, err
		}
	}
	parts, order, err := space.Edges(job, s.Scale)
	edges := slices.Concat(parts...)
	original := func(v int32) int32 {
		if order != nil {
			v = order[v]
		}
		if part.Sample != nil {
			v = int32(part.Sample[v])
		}
		return v
	}
	for i, e := range edges {
		edges[i].U, edges[i].V = original(e.U), original(e.V)
	}
	return edges, err
}
