package faces

import (
	"fmt"
	"testing"
)

// Of two tetrahedra on one triangle, 5 vertices, 9 edges, 7 triangles and the two themselves are faces.
func TestMaximalUndoesTheClosure(t *testing.T) {
	var c Set
	for _, simplex := range [][]int32{{0, 1, 2, 3}, {1, 2}, {1, 2, 3, 4}, {0, 1, 2, 3}} {
		c.Add(simplex)
	}
	simplices, err := c.Closure(func(int, int) error { return nil })
	if got := fmt.Sprint(Maximal(simplices)); err != nil || len(simplices) != 5+9+7+2 || got != "[[0 1 2 3] [1 2 3 4]]" {
		t.Errorf("%d simplices under %s, %v", len(simplices), got, err)
	}
}
