package input

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/bars"
	"torsionscope/compute/input/internal/complexes"
	"torsionscope/compute/input/internal/distances"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/graph"
	"torsionscope/compute/input/internal/matlab"
	"torsionscope/compute/input/internal/mesh"
	"torsionscope/compute/input/internal/numpy"
	"torsionscope/compute/input/internal/scan"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/xyz"
)

// Format is the name of a file format, as given to --format.
type Format string

// The formats. Those that Ripser has bear its names.
const (
	Detect        Format = ""               // decided by the content and the extension
	PointCloud    Format = "point-cloud"    // a table with one point on each row
	Distance      Format = "distance"       // a square distance matrix
	LowerDistance Format = "lower-distance" // d10, d20, d21, …
	UpperDistance Format = "upper-distance" // d01, d02, …, d12, …
	Correlation   Format = "correlation"    // a matrix of correlations r, for the distances 1 − r
	Sparse        Format = "sparse"         // lines "i j d", with vertices from 0
	Adjacency     Format = "adjacency"      // a square or triangular matrix in which 0 is no edge
	Edges         Format = "edges"          // lines with the names of two vertices, and then any length
	MatrixMarket  Format = "mtx"            // a graph or a dense array in the Matrix Market format
	PHYLIP        Format = "phylip"         // a count, and then a name and its distances on each row
	RDist         Format = "r-dist"         // a dist as R prints it
	XYZ           Format = "xyz"            // a chemist's atoms, or a scanner's x, y and z before other columns
	Scan          Format = "scan"           // crystal orientations, in EDAX's .ang or Oxford's .ctf
	DIPHA         Format = "dipha"          // DIPHA's distance matrix
	Binary        Format = "binary"         // the lower triangle in little-endian float32
	OFF           Format = "off"            // the vertices and faces of an OFF or nOFF file
	PLY           Format = "ply"            // the vertices and faces of a text or binary PLY file
	OBJ           Format = "obj"            // the vertices and faces of a Wavefront OBJ file
	STL           Format = "stl"            // the triangles of a text or binary STL file
	NumPy         Format = "npy"            // a NumPy array of points or distances
	MATLAB        Format = "mat"            // an array in a MAT-file of version 4 to 7
	Complex       Format = "complex"        // lines "dim v0 … v_dim value"
	Facets        Format = "facets"         // the maximal simplices of a complex, in lists or on lines
	Cells         Format = "cells"          // lines "dim birth face coefficient …" of a chain complex
	Diagram       Format = "diagram"        // a table of bars, which Read hands over in a DiagramError
)

type format struct {
	name       Format
	read       func(*file.Source) (*file.Result, error)
	extensions []string
	// signed, if set, reports whether a file declares itself to be of this format.
	signed func(raw string) bool
	// shaped, if set, reports whether a text looks like this format. Unlike a signature, that gives way to the options.
	shaped func(content string) bool
	// serves lists the other formats that a signed or shaped file may be asked for as.
	serves []Format
	// inParts says that it reads a plain table, and so needs only the start of a large file in memory.
	inParts bool
}

// These say what the numbers of a file mean.
var (
	asPoints = []Format{PointCloud}
	asMatrix = []Format{Distance, LowerDistance, UpperDistance, Adjacency, Correlation}
	asArray  = append([]Format{PointCloud}, asMatrix...)
	asTable  = append([]Format{Facets, Edges, Sparse, Diagram}, asArray...)
)

// formats are tried in this order.
var formats = []format{
	{name: PointCloud, read: table.ReadPointCloud, inParts: true},
	{name: Distance, read: table.ReadDistance, extensions: []string{".distance_matrix"}, inParts: true},
	{name: LowerDistance, read: table.ReadLower, extensions: []string{".lower_distance_matrix"}, inParts: true},
	{name: UpperDistance, read: table.ReadUpper, extensions: []string{".upper_distance_matrix"}, inParts: true},
	{name: Correlation, read: table.ReadDistance, inParts: true},
	{name: Sparse, read: graph.ReadSparse, extensions: []string{".sparse"}, signed: graph.IsSparse},
	{name: Adjacency, read: table.ReadDistance, inParts: true},
	{name: Edges, read: graph.ReadEdges, extensions: []string{".edgelist"}, shaped: graph.HasEdgeListShape, serves: []Format{Adjacency}},
	{name: MatrixMarket, read: graph.ReadMatrixMarket, signed: graph.IsMatrixMarket, serves: asTable},
	{name: PHYLIP, read: distances.ReadPHYLIP, shaped: distances.HasPHYLIPShape, serves: asMatrix},
	{name: RDist, read: distances.ReadPrintedDist, shaped: distances.HasPrintedDistShape, serves: []Format{Distance, LowerDistance, Adjacency}},
	{name: XYZ, read: xyz.Read, extensions: []string{".xyz", ".xyzrgb", ".xyzn", ".extxyz", ".pts"}, shaped: xyz.HasMoleculeShape, serves: asPoints},
	{name: Scan, read: scan.Read, extensions: []string{".ang", ".ctf"}, shaped: scan.HasShape, serves: asPoints},
	{name: DIPHA, read: distances.ReadDIPHA, extensions: []string{".dipha"}, signed: distances.IsDIPHA, serves: []Format{Distance, Adjacency}},
	{name: Binary, read: distances.ReadBinary},
	{name: OFF, read: mesh.ReadOFF, extensions: []string{".off", ".noff"}, signed: mesh.IsOFF, serves: asPoints},
	{name: PLY, read: mesh.ReadPLY, extensions: []string{".ply"}, signed: mesh.IsPLY, serves: asPoints},
	{name: OBJ, read: mesh.ReadOBJ, extensions: []string{".obj"}, shaped: mesh.HasOBJShape, serves: asPoints},
	{name: NumPy, read: numpy.Read, extensions: []string{".npy"}, signed: numpy.IsSigned, serves: asTable},
	{name: MATLAB, read: matlab.Read, signed: matlab.IsSigned, serves: asTable},
	{name: STL, read: mesh.ReadSTL, extensions: []string{".stl"}, signed: mesh.IsSTL, serves: asPoints},
	{name: Complex, read: complexes.ReadComplex, extensions: []string{".fsc"}, shaped: complexes.HasComplexShape},
	{name: Cells, read: complexes.ReadCells, extensions: []string{".cells"}, signed: complexes.IsCells},
	{name: Diagram, read: bars.Read, extensions: []string{".pers"}, shaped: bars.HasShape},
	{name: Facets, read: complexes.ReadFacets, extensions: []string{".json"}, signed: complexes.IsFacets, shaped: complexes.HasLists,
		serves: append([]Format{Complex}, asTable...)},
}

// Formats returns every format but Detect.
func Formats() []Format {
	names := make([]Format, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return names
}

func parseFormat(given Format) (Format, error) {
	name := Format(strings.ToLower(strings.TrimSpace(string(given))))
	if name == Detect || slices.Contains(Formats(), name) {
		return name, nil
	}
	var known []string
	for _, f := range formats {
		known = append(known, string(f.name))
	}
	return Detect, fmt.Errorf("unknown format %q; the formats are %s", given, strings.Join(known, ", "))
}

// chooseFormat goes by the file's signature, then the format asked for, then the extension, then the shape.
func chooseFormat(s *file.Source, name string) (format, error) {
	asked := Format(s.Format)
	for _, f := range formats {
		if f.signed == nil || !f.signed(s.Raw) {
			continue
		}
		if asked != Detect && asked != f.name && !slices.Contains(f.serves, asked) {
			return f, s.Offer(fmt.Errorf("the file says that its format is %s, not %s", f.name, asked), file.ReadAs(string(f.name), string(f.name)))
		}
		return f, nil
	}
	extension := strings.ToLower(filepath.Ext(name))
	chosen := format{name: Detect, read: table.ReadByShape, inParts: true}
	for _, f := range formats {
		if asked == Detect && slices.Contains(f.extensions, extension) {
			return f, nil
		}
		if f.name == asked {
			chosen = f
		}
	}
	wanted := asked
	if wanted == Detect && s.WantsPoints() {
		wanted = PointCloud
	}
	for _, f := range formats {
		if f.shaped == nil || wanted != Detect && wanted != f.name && !slices.Contains(f.serves, wanted) {
			continue
		}
		content, err := s.Text()
		if err != nil || f.shaped(content) {
			return f, err
		}
	}
	return chosen, nil
}
