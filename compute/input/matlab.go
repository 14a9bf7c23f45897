package input

import (
	"fmt"

	"torsionscope/compute/input/internal/matlab"
	"torsionscope/compute/input/internal/text"
)

func isMATLAB(raw string) bool { return matlab.IsLevel5(raw) || matlab.IsLevel4(raw) }

func readMATLAB(s *source) (*result, error) {
	variables, err := matlab.Decode(s.raw, &s.allowance)
	if err != nil {
		return nil, err
	}
	members := make([]member, len(variables))
	for i, v := range variables {
		members[i] = member{name: v.Name, unfit: v.Unfit, minor: v.Rows == 1 && v.Columns == 1}
	}
	i, err := s.chooseMember("array", members)
	if err != nil {
		return nil, err
	}
	v := variables[i]
	switch {
	case v.Sparse:
		return readSparseVariable(s, v)
	case v.Triplets:
		return readTriplets(s, packedArray(v.Values.Body, v.Values.Type, v.Rows, v.Columns, true))
	}
	return packedArray(v.Values.Body, v.Values.Type, v.Rows, v.Columns, true).read(s)
}

func readSparseVariable(s *source, v matlab.Variable) (*result, error) {
	list, err := newEdgeList(s, int(v.Starts.At(v.Columns)))
	if err != nil {
		return nil, err
	}
	for j := range v.Columns {
		for k := int(v.Starts.At(j)); k < int(v.Starts.At(j+1)); k++ {
			i := int(v.RowIndexes.At(k))
			list.add(i, j, v.Values.At(k), place{row: i + 1, column: j + 1})
		}
	}
	return list.readMatrix(s, v.Rows, v.Columns, 0)
}

// readTriplets reads a sparse matrix of version 4: a row, a column and a value for each entry, and last the size.
func readTriplets(s *source, a array) (*result, error) {
	last := a.rows - 1
	list, err := newEdgeList(s, last)
	if err != nil {
		return nil, err
	}
	rows, columns := a.at(last, 0), a.at(last, 1)
	within := func(index, most float64) bool { return text.IsWhole(index) && index >= 1 && index <= most }
	for k := range a.rows {
		i, j := a.at(k, 0), a.at(k, 1)
		if !within(i, min(rows, maxSparseVertices)) || !within(j, min(columns, maxSparseVertices)) {
			return nil, fmt.Errorf("the sparse matrix is damaged or too large: it names row %v and column %v", i, j)
		}
		if k < last {
			list.add(int(i)-1, int(j)-1, a.at(k, 2), place{row: int(i), column: int(j)})
		}
	}
	return list.readMatrix(s, int(rows), int(columns), 0)
}
