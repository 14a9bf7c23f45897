package matlab

import (
	"fmt"
	"strings"

	"torsionscope/compute/input/internal/file"
)

// An octaveVariable is one of those in the text that Octave saves by default.
type octaveVariable struct {
	// about holds its lines "# key: value", such as name, type and rows.
	about map[string]string
	// Its numbers are the bytes from start to end, below so many lines.
	start, end, above int
}

func splitOctave(s *file.Source) (variables []octaveVariable, err error) {
	offset, lines := 0, 0
	for line := range strings.Lines(s.Raw) {
		offset, lines = offset+len(line), lines+1
		key, value, _ := strings.Cut(strings.TrimSpace(line), ": ")
		key, described := strings.CutPrefix(key, "# ")
		if described && key == "name" {
			variables = append(variables, octaveVariable{about: map[string]string{}})
		}
		if last := len(variables) - 1; last >= 0 && described {
			v := &variables[last]
			v.about[key], v.start, v.end, v.above = strings.TrimPrefix(value, "global "), offset, offset, lines
			err = s.Grow(256)
		} else if last >= 0 {
			variables[last].end = offset
		}
		if err != nil {
			return nil, err
		}
	}
	return variables, nil
}

func (v octaveVariable) member() file.Member {
	m := file.Member{Name: v.about["name"]}
	switch kind := strings.TrimPrefix(v.about["type"], "float "); {
	case kind == "scalar":
		m.Minor = true
	case strings.HasSuffix(kind, "string"):
		m.Unfit = file.IsText
	case strings.HasSuffix(kind, "struct") || kind == "cell": // what it holds follows as variables
		m.Unfit = file.IsContainer
	case kind == "matrix" && v.about["ndims"] != "":
		m.Unfit = "an array with more than two axes"
	case kind != "matrix" && kind != "sparse matrix" && kind != "sparse bool matrix":
		m.Unfit = fmt.Sprintf("of the type %.40q, which is not read from Octave's text; try save -v7", v.about["type"])
	}
	return m
}

// OpenOctave returns one variable, on the lines that it has in the file: as a table or, if it is sparse, as Matrix Market has it.
func OpenOctave(s *file.Source, _ string) (raw, inner string, err error) {
	variables, err := splitOctave(s)
	if err != nil {
		return "", "", err
	}
	members := make([]file.Member, len(variables))
	for i, v := range variables {
		members[i] = v.member()
	}
	i, err := s.ChooseMember("array", members)
	if err != nil {
		return "", "", err
	}
	v := variables[i]
	top := strings.Repeat("\n", v.above)
	if strings.HasPrefix(v.about["type"], "sparse") {
		top = fmt.Sprintf("%%%%MatrixMarket matrix coordinate real general\n%s %s %s%s", v.about["rows"], v.about["columns"], v.about["nnz"], top[1:])
	}
	return top + s.Raw[v.start:v.end], "", s.Reserve(v.end-v.start, 1)
}
