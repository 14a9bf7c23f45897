package input

import "torsionscope/compute/input/internal/matlab"

func isMATLAB(raw string) bool { return matlab.IsLevel5(raw) || matlab.IsLevel4(raw) }

func readMATLAB(s *source) (*Reading, error) {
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
	if v.Sparse {
		return readSparseVariable(s, v)
	}
	return packedArray(v.Values.Body, v.Values.Type, v.Rows, v.Columns, true).read(s)
}

func readSparseVariable(s *source, v matlab.Variable) (*Reading, error) {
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
	return list.readMatrix(s, v.Rows, v.Columns, false)
}
