package input

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"

	"torsionscope/compute/dataset"
)

// Write writes points as CSV without a header, a matrix as square CSV, a graph in Ripser's sparse format and a
// complex as .fsc. Read gives the same numbers back, but needs PointCloud for points that form a distance matrix.
// Vertices are numbered from 0; Rows and Labels are not written.
func Write(w io.Writer, d *dataset.Data) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	switch {
	case d == nil || d.Len() == 0:
		return errors.New("there is no data to write")
	case d.Points != nil:
		writePoints(out, d.Points)
	case d.Matrix != nil:
		writeMatrix(out, d.Matrix)
	case d.Graph != nil:
		writeGraph(out, d.Graph)
	default:
		writeComplex(out, d.Complex)
	}
	return out.Flush()
}

func writeFloat(out *bufio.Writer, value float64) {
	switch {
	case math.IsInf(value, 1):
		out.WriteString("inf")
	case value == 0 && math.Signbit(value):
		out.WriteString("-0.0") // "-0,5" would look like a decimal comma
	default:
		out.Write(strconv.AppendFloat(out.AvailableBuffer(), value, 'g', -1, 64))
	}
}

func writePoints(out *bufio.Writer, p *dataset.Points) {
	for i := range p.Len() {
		for j, value := range p.At(i) {
			if j > 0 {
				out.WriteByte(',')
			}
			if i == 0 && j == 1 && isWhole(value) && value == p.Coords[0]+1 {
				fmt.Fprintf(out, "%.1f", value) // "0,1,2" would look like a header
			} else {
				writeFloat(out, value)
			}
		}
		out.WriteByte('\n')
	}
}

func writeMatrix(out *bufio.Writer, m *dataset.Matrix) {
	for i := range m.N {
		for j := range m.N {
			if j > 0 {
				out.WriteByte(',')
			}
			writeFloat(out, m.At(i, j))
		}
		out.WriteByte('\n')
	}
}

// writeGraph declares the last vertex first, since it may have no edge.
func writeGraph(out *bufio.Writer, g *dataset.Graph) {
	fmt.Fprintf(out, "%d %[1]d 0 %s\n", g.N-1, sparseSignature)
	for _, e := range g.Edges {
		fmt.Fprintf(out, "%d %d ", e.U, e.V)
		writeFloat(out, e.Length)
		out.WriteByte('\n')
	}
}

func writeComplex(out *bufio.Writer, c *dataset.Complex) {
	for _, simplex := range c.Simplices {
		fmt.Fprintf(out, "%d ", len(simplex.Vertices)-1)
		for _, v := range simplex.Vertices {
			fmt.Fprintf(out, "%d ", v)
		}
		writeFloat(out, simplex.Value)
		out.WriteByte('\n')
	}
}
