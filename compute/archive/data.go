package archive

import (
	"fmt"
	"math/big"
	"slices"

	"torsionscope/compute/dataset"
)

// dataKind saves and opens one kind of data. Saving reports whether the data is of that kind.
type dataKind struct {
	name string
	save func(d *dataset.Data, s *savedData) bool
	open func(s *savedData, d *dataset.Data) error
}

var dataKinds = []dataKind{
	{"points", savePoints, openPoints}, {"matrix", saveMatrix, openMatrix}, {"graph", saveGraph, openGraph},
	{"complex", saveComplex, openComplex}, {"cells", saveChains, openChains},
}

func saveData(d *dataset.Data) *savedData {
	if d == nil {
		return nil
	}
	saved := &savedData{Vertices: d.Len(), Rows: d.Rows, Labels: d.Labels, Axes: d.Axes, Faces: d.Faces}
	for _, c := range d.Columns {
		saved.Columns = append(saved.Columns, savedColumn{c.Name, c.Numbers, c.Texts})
	}
	if i := slices.IndexFunc(dataKinds, func(k dataKind) bool { return k.save(d, saved) }); i >= 0 {
		saved.Kind = dataKinds[i].name
	}
	return saved
}

func (s *savedData) data() (*dataset.Data, error) {
	d := &dataset.Data{Rows: s.Rows, Labels: s.Labels, Axes: s.Axes, Faces: s.Faces}
	for _, c := range s.Columns {
		d.Columns = append(d.Columns, dataset.Column{Name: c.Name, Numbers: c.Numbers, Texts: c.Texts})
	}
	if listed := len(s.Simplices) + len(s.Cells); listed > 0 && listed != len(s.Values) {
		return nil, fmt.Errorf("%d simplices or cells have %d values", listed, len(s.Values))
	}
	i := slices.IndexFunc(dataKinds, func(k dataKind) bool { return k.name == s.Kind })
	if i < 0 {
		return nil, fmt.Errorf("its data is of the unknown kind %q", s.Kind)
	}
	return d, dataKinds[i].open(s, d)
}

func savePoints(d *dataset.Data, s *savedData) bool {
	if !d.Has(dataset.Coordinates) {
		return false
	}
	s.Dimension, s.Values = d.Points.Dim, d.Points.Coords
	return true
}

func openPoints(s *savedData, d *dataset.Data) error {
	d.Points = &dataset.Points{Dim: s.Dimension, Coords: s.Values}
	return nil
}

func saveMatrix(d *dataset.Data, s *savedData) bool {
	if !d.Has(dataset.AllDistances) {
		return false
	}
	s.Values = d.Matrix.Lower
	return true
}

func openMatrix(s *savedData, d *dataset.Data) error {
	d.Matrix = &dataset.Matrix{N: s.Vertices, Lower: s.Values}
	return nil
}

func saveGraph(d *dataset.Data, s *savedData) bool {
	if !d.Has(dataset.ListedEdges) {
		return false
	}
	for _, e := range d.Graph.Edges {
		s.Simplices, s.Values = append(s.Simplices, []int32{e.U, e.V}), append(s.Values, e.Length)
	}
	return true
}

func openGraph(s *savedData, d *dataset.Data) error {
	if s.Vertices > 1<<27 {
		return fmt.Errorf("a graph claims %d vertices", s.Vertices)
	}
	d.Graph = &dataset.Graph{N: s.Vertices}
	for i, ends := range s.Simplices {
		if len(ends) != 2 {
			return fmt.Errorf("edge %d has %d ends", i+1, len(ends))
		}
		d.Graph.Edges = append(d.Graph.Edges, dataset.Edge{U: ends[0], V: ends[1], Length: s.Values[i]})
	}
	return nil
}

func saveComplex(d *dataset.Data, s *savedData) bool {
	if !d.Has(dataset.Vertices) {
		return false
	}
	for _, simplex := range d.Complex.Simplices {
		s.Simplices, s.Values = append(s.Simplices, simplex.Vertices), append(s.Values, simplex.Value)
	}
	return true
}

func openComplex(s *savedData, d *dataset.Data) error {
	d.Complex = &dataset.Complex{N: s.Vertices}
	for i, vertices := range s.Simplices {
		d.Complex.Simplices = append(d.Complex.Simplices, dataset.Simplex{Vertices: vertices, Value: s.Values[i]})
	}
	return nil
}

func saveChains(d *dataset.Data, s *savedData) bool {
	if !d.Has(dataset.ListedCells) {
		return false
	}
	for _, cell := range d.Chains.Cells {
		saved := savedChainCell{Dimension: cell.Dimension}
		for _, t := range cell.Boundary {
			saved.Faces, saved.Coefficients = append(saved.Faces, t.Face), append(saved.Coefficients, t.Coefficient.String())
		}
		s.Cells, s.Values = append(s.Cells, saved), append(s.Values, cell.Birth)
	}
	return true
}

func openChains(s *savedData, d *dataset.Data) error {
	d.Chains = &dataset.ChainComplex{}
	for i, saved := range s.Cells {
		cell := dataset.Cell{Dimension: saved.Dimension, Birth: s.Values[i]}
		for j, text := range saved.Coefficients {
			if x, ok := new(big.Int).SetString(text, 10); ok && j < len(saved.Faces) {
				cell.Boundary = append(cell.Boundary, dataset.Incidence{Face: saved.Faces[j], Coefficient: x})
			}
		}
		if len(cell.Boundary) != len(saved.Faces) || len(cell.Boundary) != len(saved.Coefficients) {
			return fmt.Errorf("cell %d does not have one whole number for each face", i)
		}
		d.Chains.Cells = append(d.Chains.Cells, cell)
	}
	return nil
}
