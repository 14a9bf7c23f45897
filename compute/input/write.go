package input

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/complexes"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/graph"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
)

// Write writes points as CSV, a matrix as square CSV, a graph in Ripser's sparse format, a complex as .fsc
// and a chain complex as .cells: bare
// numbers, which other programs read. Read gives the same numbers back, but needs PointCloud for points that form a
// distance matrix. Vertices are numbered from 0; Rows, Labels, Axes, Columns and Faces are not written.
func Write(w io.Writer, d *dataset.Data) error { return write(w, d, false) }

// WriteReadable is Write for people. Points with Axes or Columns get a header, and their Columns after the coordinates,
// which Read leaves out of the coordinates only if they are text. A complex whose values are all 0 is a list of facets.
func WriteReadable(w io.Writer, d *dataset.Data) error { return write(w, d, true) }

func write(w io.Writer, d *dataset.Data, readable bool) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	switch {
	case d.Len() == 0:
		return errors.New("there is no data to write")
	case d.Has(dataset.Coordinates) && readable:
		writePoints(out, d)
	case d.Has(dataset.Coordinates):
		writePoints(out, &dataset.Data{Points: d.Points})
	case d.Has(dataset.AllDistances):
		writeMatrix(out, d.Matrix)
	case d.Has(dataset.ListedEdges):
		writeGraph(out, d.Graph)
	case !d.Has(dataset.Vertices):
		writeCells(out, d.Chains)
	case readable && !slices.ContainsFunc(d.Complex.Simplices, func(s dataset.Simplex) bool { return s.Value != 0 }):
		writeFacets(out, d.Complex)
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

// writeText quotes a text that could be taken for several fields or for a comment.
func writeText(out *bufio.Writer, field string) {
	if strings.ContainsAny(field, "\",;|\t\r\n#%/`") {
		field = `"` + strings.ReplaceAll(field, `"`, `""`) + `"`
	}
	out.WriteString(field)
}

func writeHeader(out *bufio.Writer, d *dataset.Data) {
	for j, name := range d.ColumnNames() {
		if j > 0 {
			out.WriteByte(',')
		}
		_, kind := text.Parse(name, '.')
		if j < d.Points.Dim && (kind != text.Word || text.StartsLikeNumber(name) || table.IsIndexName(name)) {
			name = "column " + name // or else the header would look like a point, or the coordinate like an index
		}
		writeText(out, name)
	}
	out.WriteByte('\n')
}

func writePoints(out *bufio.Writer, d *dataset.Data) {
	if d.Axes != nil || len(d.Columns) > 0 {
		writeHeader(out, d)
	}
	p := d.Points
	for i := range p.Len() {
		for j, value := range p.At(i) {
			if j > 0 {
				out.WriteByte(',')
			}
			if i == 0 && j == 1 && text.IsWhole(value) && value == p.Coords[0]+1 {
				fmt.Fprintf(out, "%.1f", value) // "0,1,2" would look like a header
			} else {
				writeFloat(out, value)
			}
		}
		for _, c := range d.Columns {
			out.WriteByte(',')
			if c.Texts != nil {
				writeText(out, c.Texts[i])
			} else {
				writeFloat(out, c.Numbers[i])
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
	fmt.Fprintf(out, "%d %[1]d 0 %s\n", g.N-1, graph.SparseSignature)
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

// writeFacets writes the maximal simplices.
func writeFacets(out *bufio.Writer, c *dataset.Complex) {
	out.WriteString(complexes.FacetsSignature)
	for i, facet := range faces.Maximal(c.Simplices) {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString("\n[")
		for k, v := range facet {
			if k > 0 {
				out.WriteByte(',')
			}
			out.Write(strconv.AppendInt(out.AvailableBuffer(), int64(v), 10))
		}
		out.WriteByte(']')
	}
	out.WriteString("\n];\n")
}

func writeCells(out *bufio.Writer, c *dataset.ChainComplex) {
	fmt.Fprintln(out, complexes.CellsSignature)
	for _, cell := range c.Cells {
		fmt.Fprintf(out, "%d ", cell.Dimension)
		writeFloat(out, cell.Birth)
		for _, term := range cell.Boundary {
			fmt.Fprintf(out, " %d %v", term.Face, term.Coefficient)
		}
		out.WriteByte('\n')
	}
}
