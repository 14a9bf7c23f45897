// Package shape generates seeded samples of spaces whose homology is known, and the random complexes of the paper.
package shape

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Parameters adjust a shape. A shape ignores those that do not apply to it.
type Parameters struct {
	// Points is the number of points or vertices, or 0 for the shape's usual number.
	Points int
	// Noise is the standard deviation of the Gaussian noise on each coordinate or distance.
	Noise float64
	Seed  uint64
	// Independent draws the points of a manifold independently. Otherwise up to 5,000 points are spread evenly.
	Independent bool
	// Dimension is that of the space around "sphere", "cube" and "gaussian", or 0 for 3.
	Dimension int
	// Simplices is the number of edges of "flag" or triangles of "linial-meshulam", or 0 for a usual number.
	Simplices int
}

// generator is the state of one call of Generate.
type generator struct {
	Parameters
	job      *work.Job
	random   *rand.Rand
	argument string // what follows the colon of the name
	usual    bool   // Points is the shape's usual number
}

type shape struct {
	name   string
	points int
	make   func(*generator) (*dataset.Data, error)
}

var shapes = []shape{
	{"circle", 60, manifold(circle)},
	{"sphere", 150, manifold(sphere)},
	{"torus", 400, manifold(torus)},
	{"klein", 400, manifold(klein)},
	{"rp2", 150, manifold(projectivePlane)},
	{"moebius", 200, manifold(moebiusBand)},
	{"genus:G", 400, genus},
	{"moore:N", 150, moore},
	{"rp2-wedge-circle", 200, manifold(planeAndCircle)},
	{"sphere-wedge-circles", 200, manifold(sphereAndCircles)},
	{"so3", 250, manifold(rotationMatrix)},
	{"lens:P", 300, lens},
	{"lens:P,Q", 300, lens},
	{"seven-points", 7, sevenPoints},
	{"cube-corners", 8, cubeCorners},
	{"cube", 500, cloud((*rand.Rand).Float64)},
	{"gaussian", 500, cloud((*rand.Rand).NormFloat64)},
	{"flag", 40, randomFlag},
	{"linial-meshulam", 30, linialMeshulam},
	{"cyclooctane", 6000, cyclooctane},
	{"orientations:G", 500, orientations},
	{"klein-outliers", 2000, kleinAmongOutliers},
	{"signal", 600, signal},
	{"rp2-6", 6, sixVertexPlane},
	{"matching:N", 1, matching},
	{"chessboard:MxN", 1, chessboard},
}

// Names lists the shapes. A capital letter after a colon stands for a number, or in orientations:G for a symmetry such as 432.
func Names() []string {
	var names []string
	for _, s := range shapes {
		names = append(names, s.name)
	}
	return names
}

// mostValues bounds the coordinates, distances or simplices of a result.
const mostValues = 100_000_000

// Generate returns the named shape. The same parameters give the same data.
func Generate(ctx context.Context, name string, p Parameters, report progress.Func) (*dataset.Data, error) {
	g := &generator{Parameters: p, job: work.Start(ctx, 1, 0, report), random: rand.New(rand.NewPCG(p.Seed, 0x70727369))}
	defer g.job.Stop()
	family, argument, hasArgument := strings.Cut(strings.ToLower(name), ":")
	g.argument = argument
	i := slices.IndexFunc(shapes, func(s shape) bool {
		before, _, takesArgument := strings.Cut(s.name, ":")
		return before == family && takesArgument == hasArgument
	})
	if i < 0 {
		return nil, fmt.Errorf("unknown shape %q: the shapes are %s", name, strings.Join(Names(), ", "))
	}
	if g.Points == 0 {
		g.Points, g.usual = shapes[i].points, true
	}
	if g.Dimension == 0 {
		g.Dimension = 3
	}
	switch {
	case g.Dimension < 1 || g.Dimension > 1000:
		return nil, fmt.Errorf("the dimension must be from 1 to 1000, not %d", g.Dimension)
	case g.Points < 1 || g.Points > mostValues/max(g.Dimension, 10):
		return nil, fmt.Errorf("the number of points must be from 1 to %d, not %d", mostValues/max(g.Dimension, 10), g.Points)
	case !(g.Noise >= 0) || g.Noise > math.MaxFloat32:
		return nil, fmt.Errorf("the noise must be a finite number of 0 or more, not %v", g.Noise)
	}
	return shapes[i].make(g)
}

func (g *generator) report(done, total int) error { return g.job.Report("Generating", done, total) }

// number reads the argument of the shape that is written as form.
func (g *generator) number(form string, least, most int) (int, error) {
	n, _ := strconv.Atoi(g.argument)
	if n < least || n > most {
		return 0, fmt.Errorf("%s needs a whole number %s from %d to %d, not %q", form, form[len(form)-1:], least, most, g.argument)
	}
	return n, nil
}

// scaleUsualPoints multiplies the number of points of a shape that grows with its argument, unless that number was given.
func (g *generator) scaleUsualPoints(factor int) {
	if g.usual {
		g.Points *= factor
	}
}
