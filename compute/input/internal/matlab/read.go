package matlab

import (
	"fmt"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/text"
)

// IsSigned reports whether a file starts as a MAT-file of either level.
func IsSigned(raw string) bool { return isLevel5(raw) || isLevel4(raw) }

// Read reads the variable that is asked for, or the only one that can be data.
func Read(s *file.Source) (*file.Result, error) {
	variables, err := decode(s.Raw, &s.Allowance)
	if err != nil {
		return nil, err
	}
	members := make([]file.Member, len(variables))
	for i, v := range variables {
		members[i] = file.Member{Name: v.Name, Unfit: v.Unfit, Minor: v.Rows == 1 && v.Columns == 1}
	}
	i, err := s.ChooseMember("array", members)
	if err != nil {
		return nil, err
	}
	v := variables[i]
	switch {
	case v.Sparse:
		return readSparseVariable(s, v)
	case v.Triplets:
		return readTriplets(s, grid.PackedArray(v.Values.Body, v.Values.Type, v.Rows, v.Columns, true))
	}
	return grid.PackedArray(v.Values.Body, v.Values.Type, v.Rows, v.Columns, true).Read(s)
}

func readSparseVariable(s *file.Source, v Variable) (*file.Result, error) {
	list, err := grid.NewEdgeList(s, int(v.Starts.At(v.Columns)))
	if err != nil {
		return nil, err
	}
	for j := range v.Columns {
		for k := int(v.Starts.At(j)); k < int(v.Starts.At(j+1)); k++ {
			i := int(v.RowIndexes.At(k))
			list.Add(i, j, v.Values.At(k), file.Place{Row: i + 1, Column: j + 1})
		}
	}
	return list.ReadMatrix(s, v.Rows, v.Columns, 0)
}

// readTriplets reads a sparse matrix of version 4: a row, a column and a value for each entry, and last the size.
func readTriplets(s *file.Source, a grid.Array) (*file.Result, error) {
	last := a.Rows - 1
	list, err := grid.NewEdgeList(s, last)
	if err != nil {
		return nil, err
	}
	rows, columns := a.At(last, 0), a.At(last, 1)
	within := func(index, most float64) bool { return text.IsWhole(index) && index >= 1 && index <= most }
	for k := range a.Rows {
		i, j := a.At(k, 0), a.At(k, 1)
		if !within(i, min(rows, grid.MaxSparseVertices)) || !within(j, min(columns, grid.MaxSparseVertices)) {
			return nil, fmt.Errorf("the sparse matrix is damaged or too large: it names row %v and column %v", i, j)
		}
		if k < last {
			list.Add(int(i)-1, int(j)-1, a.At(k, 2), file.Place{Row: int(i), Column: int(j)})
		}
	}
	return list.ReadMatrix(s, int(rows), int(columns), 0)
}
