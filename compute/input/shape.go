package input

import (
	"fmt"
	"slices"
	"strings"
)

// readByShape reads a text file that does not say what it is.
func readByShape(s *source) (*Reading, error) {
	if s.wantsPoints() {
		return readPointCloud(s)
	}
	return readTriangleOr(s, func(t *table, g *grid) (*Reading, error) {
		if g.holdsDistances() {
			t.labelMatrix(g)
			return g.likelyMatrix(s)
		}
		t.noteDoubts(s, g)
		ways := g.lookalikes(s)
		if ways != "" {
			s.note("read as points; " + ways)
		}
		reading, err := g.likelyPoints(s)
		if err != nil && ways != "" {
			return nil, fmt.Errorf("%w; %s", err, ways)
		}
		return reading, err
	})
}

// holdsDistances reports whether the grid is meant as a distance matrix, be it a faulty one.
func (g *grid) holdsDistances() bool {
	n := g.rows
	if n != g.width() || n < 2 {
		return false
	}
	tolerance := g.tolerance()
	zeros := diagonalZeros(n, g.at, tolerance)
	return zeros == n || 2*zeros > n && isSymmetric(n, g.at, tolerance)
}

// likelyMatrix reads the grid as distances, and adds the other readings to a refusal.
func (g *grid) likelyMatrix(s *source) (*Reading, error) {
	reading, err := s.orPoints(g.matrix(s))
	if err != nil && slices.Min(g.values) == 0 && hasAdjacencyShape(g.rows, g.at) {
		err = fmt.Errorf("%w; %s", err, s.suggestAdjacency())
	}
	return reading, err
}

// orPoints adds the way out to an error from a matrix that was only detected.
func (s *source) orPoints(reading *Reading, err error) (*Reading, error) {
	if err != nil {
		s.offerFormat("Read as points", PointCloud)
		return nil, fmt.Errorf("%w; if the rows are points, use --format point-cloud", err)
	}
	return reading, nil
}

// likelyPoints reads the grid as points, and says what else it resembles.
func (g *grid) likelyPoints(s *source) (*Reading, error) {
	n := min(g.rows, g.width())
	_, triangular := verticesOfTriangle(len(g.values))
	switch {
	case g.rows == g.width() && n > 2 && isSymmetric(n, g.at, g.tolerance()):
		s.note("read as points: the table is symmetric, but its diagonal is not zero (see --format distance)")
		s.offerFormat("Read as distances", Distance)
		if hasAdjacencyShape(n, g.at) {
			s.note(s.suggestAdjacency())
		}
	case g.isCutMatrix():
		return s.orPoints(nil, fmt.Errorf("the table starts as a distance matrix, but has %d rows and %d columns",
			g.rows, g.width()))
	case n == 1 && len(g.values) > 3 && triangular && slices.Min(g.values) >= 0:
		s.note("read as coordinates; " + s.suggestTriangles())
	default:
		g.noteWide(s)
	}
	return g.points(s)
}

// suggestTriangles returns the ways to read numbers as a list of distances.
func (s *source) suggestTriangles() string {
	s.offerFormat("Read as a lower triangle", LowerDistance)
	s.offerFormat("Read as an upper triangle", UpperDistance)
	return "for a list of distances, use --format lower-distance or upper-distance"
}

// lookalikes offers and names the formats whose rows look as these points do.
func (g *grid) lookalikes(s *source) string {
	var ways []string
	facets, triples := g.labels == nil && hasFacetShape(g.rows, g.row), g.hasSparseShape()
	if facets {
		ways = append(ways, s.suggestFacets())
	}
	if triples {
		s.offerFormat("Read as edges", Sparse)
		ways = append(ways, "if the rows are edges \"i j distance\", use --format sparse")
	}
	if g.hasEdgeShape() || hasEndNames(g.names) || facets && g.width() == 2 || triples && !facets && !g.namesVertexZero() {
		ways = append(ways, s.suggestEdges())
	}
	if g.hasDiagramShape() {
		ways = append(ways, s.suggestDiagram())
	}
	if g.hasColours() {
		s.offerFormat("Leave out the colours", XYZ)
		ways = append(ways, "if x, y and z are followed by a colour, use --format xyz")
	}
	return strings.Join(ways, "; ")
}

// isCutMatrix reports whether the grid is a distance matrix with rows or columns lost.
// Points can start like a small one by chance, the corners of a cube among them.
func (g *grid) isCutMatrix() bool {
	n := min(g.rows, g.width())
	if n < 3 || n == 3 && g.rows > n || diagonalZeros(n, g.at, 0) < n {
		return false
	}
	return g.at(1, 0) > 0 && g.at(2, 0) > 0 && isSymmetric(n, g.at, g.tolerance())
}
