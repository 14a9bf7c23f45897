package geometry

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/scaling"
	"torsionscope/compute/internal/work"
)

// scale is classical scaling, by landmarks if the vertices are many.
func (e *Embedding) scale(job *work.Job, data *dataset.Data) error {
	e.Method = "classical scaling"
	n := data.Len()
	landmarks := min(n, 250, max(1e7/n, 8))
	rows, err := landmarkDistances(job, data, landmarks)
	if err != nil {
		return err
	}
	varied := n <= 4
	for i, row := range rows {
		for j := range landmarks {
			varied = varied || i != j && row[j*n/landmarks] != rows[0][n/landmarks]
		}
	}
	if varied {
		e.Positions = scaling.Landmarks(rows)
	} else {
		e.spreadOnSphere()
	}
	if varied && n > 4 && landmarks == n && data.Has(dataset.ListedCells) {
		e.relax(rows)
	}
	return nil
}

// relax lowers the stress of all the distances, the short ones most (Kamada and Kawai). In a symmetric complex, classical
// scaling puts many vertices in one place, and this parts them.
func (e *Embedding) relax(distances [][]float64) {
	const sweeps = 100
	e.Method = "placed by springs"
	random, points := rand.New(rand.NewPCG(1, 1)), make([]r3.Vec, len(e.Positions))
	for v, p := range e.Positions {
		points[v] = r3.Vec{X: p[0] + 0.01*random.Float64(), Y: p[1] + 0.01*random.Float64(), Z: p[2] + 0.01*random.Float64()}
	}
	for range sweeps {
		for v, row := range distances {
			var sum r3.Vec
			total := 0.0
			for u, d := range row {
				if away := r3.Sub(points[v], points[u]); away != (r3.Vec{}) {
					sum, total = r3.Add(sum, r3.Scale(1/(d*d), r3.Add(points[u], r3.Scale(d, r3.Unit(away))))), total+1/(d*d)
				}
			}
			if total > 0 {
				points[v] = r3.Scale(1/total, sum)
			}
		}
	}
	for v, p := range points {
		e.Positions[v] = [3]float64{p.X, p.Y, p.Z}
	}
}

// spreadOnSphere places vertices that are all equally far apart, for which scaling has no best answer.
func (e *Embedding) spreadOnSphere() {
	e.Method = "vertices spread on a sphere"
	for v := range e.Positions {
		z := 1 - (2*float64(v)+1)/float64(len(e.Positions))
		sin, cos := math.Sincos(2 * math.Pi * math.Phi * float64(v))
		e.Positions[v] = [3]float64{math.Sqrt(1-z*z) * cos, math.Sqrt(1-z*z) * sin, z}
	}
}

// landmarkDistances returns the distances from evenly numbered landmarks to every vertex, scaled to at most 1.
// In a graph or a complex they count edges. Vertices that are not joined are put a little farther than any others.
func landmarkDistances(job *work.Job, data *dataset.Data, landmarks int) ([][]float64, error) {
	n := data.Len()
	neighbours := make([][]int32, n)
	for _, e := range listedEdges(data) {
		neighbours[e.U], neighbours[e.V] = append(neighbours[e.U], e.V), append(neighbours[e.V], e.U)
	}
	rows, largest := make([][]float64, landmarks), math.SmallestNonzeroFloat64
	for i := range rows {
		if err := job.Report(placing, i, landmarks); err != nil {
			return nil, err
		}
		from := i * n / landmarks
		row := slices.Repeat([]float64{math.Inf(1)}, n)
		row[from] = 0
		for queue := []int32{int32(from)}; len(queue) > 0; queue = queue[1:] {
			for _, w := range neighbours[queue[0]] {
				if math.IsInf(row[w], 1) {
					row[w], queue = row[queue[0]]+1, append(queue, w)
				}
			}
		}
		for v := range row {
			if data.Has(dataset.AllDistances) {
				row[v] = data.Matrix.At(from, v)
			}
			if !math.IsInf(row[v], 1) {
				largest = max(largest, row[v])
			}
		}
		rows[i] = row
	}
	for _, row := range rows {
		for v, d := range row {
			row[v] = min(d/largest/1.5, 1)
		}
	}
	return rows, nil
}

// listedEdges returns the edges of a graph or a complex.
func listedEdges(data *dataset.Data) (edges []dataset.Edge) {
	if data.Has(dataset.ListedEdges) {
		return data.Graph.Edges
	}
	if data.Has(dataset.ListedCells) {
		for _, s := range data.Complex.Simplices {
			if len(s.Vertices) == 2 {
				edges = append(edges, dataset.Edge{U: s.Vertices[0], V: s.Vertices[1], Length: s.Value})
			}
		}
	}
	return edges
}
