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
		if v.Sparse {
			v.Unfit = "sparse"
		}
		members[i] = member{name: v.Name, unfit: v.Unfit, single: v.Rows == 1 && v.Columns == 1}
	}
	i, err := s.chooseMember("array", members)
	if err != nil {
		return nil, err
	}
	v := variables[i]
	return packedArray(v.Values.Body, v.Values.Type, v.Rows, v.Columns, true).read(s)
}
