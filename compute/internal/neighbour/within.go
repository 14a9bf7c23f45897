package neighbour

import (
	"context"
	"slices"

	"torsionscope/compute/internal/work"
)

// Within returns a function that lists, ascending, the vertices within a distance of one. It is safe for concurrent use.
func (s *Space) Within() func(v int32, distance float64) []int32 {
	if s.graph != nil {
		return s.withinGraph()
	}
	job := work.Start(context.Background(), 1, 0, nil)
	defer job.Stop()
	tree, err := s.Tree(job)
	if err != nil {
		panic(err) // this job has no budget and is never cancelled
	}
	position := make([]int32, len(tree.Order))
	for i, v := range tree.Order {
		position[v] = int32(i)
	}
	return func(v int32, distance float64) (near []int32) {
		t, from := tree.Fork(), Leaf(position[v])
		var visit func(a Node)
		visit = func(a Node) {
			switch first, second := a.Halves(); {
			case t.AtLeast(from, a) > distance:
			case a.Len() == 1:
				near = append(near, t.Order[a.From])
			default:
				visit(first)
				visit(second)
			}
		}
		visit(t.Root())
		slices.Sort(near)
		return near
	}
}

func (s *Space) withinGraph() func(v int32, distance float64) []int32 {
	incident := make([][]int32, s.Len())
	for i, e := range s.graph.Edges {
		incident[e.U], incident[e.V] = append(incident[e.U], int32(i)), append(incident[e.V], int32(i))
	}
	return func(v int32, distance float64) []int32 {
		near := []int32{v}
		for _, i := range incident[v] {
			if e := s.graph.Edges[i]; e.Length <= distance {
				near = append(near, e.U^e.V^v)
			}
		}
		slices.Sort(near)
		return near
	}
}
