package construction

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"torsionscope/compute/dataset"
)

// The simplices or cells of a complex enter at their own values. Those of a mesh enter at 0, or at the largest value on their vertices.
var facesKind = Kind{
	Name: "faces", Caption: "faces",
	Validate: func(data *dataset.Data) error {
		if !data.Has(dataset.ListedCells | dataset.Surface) {
			return fmt.Errorf("needs a mesh or a complex, and this is %v with no faces", data)
		}
		return nil
	},
	New: func(in Input) (Construction, error) {
		switch {
		case !in.Data.Has(dataset.Vertices):
			return chains{in.Data.Chains}, nil
		case in.Data.Has(dataset.ListedCells):
			return listed{in.Data.Complex}, nil
		}
		values, err := vertexValues(in)
		if err != nil {
			return nil, err
		}
		return listed{surface(in.Data.Faces, values)}, nil
	},
}

func vertexValues(in Input) ([]float64, error) {
	if in.Values == "" {
		return make([]float64, in.Data.Len()), nil
	}
	column, err := in.Data.Column(in.Values)
	if err != nil {
		return nil, fmt.Errorf("the faces cannot be filtered: %w", err)
	}
	if column.Numbers == nil {
		return nil, fmt.Errorf("the faces cannot be filtered: the column %q holds text", column.Name)
	}
	if v := slices.IndexFunc(column.Numbers, func(x float64) bool { return !(math.Abs(x) <= math.MaxFloat64) }); v >= 0 {
		return nil, fmt.Errorf("the faces cannot be filtered: the column %q has no finite number in row %d", column.Name, in.Data.Row(v))
	}
	return column.Numbers, nil
}

// surface lists the triangles with their edges and vertices, each once. A vertex that is on no triangle is left out.
func surface(faces [][3]int32, values []float64) *dataset.Complex {
	var simplices [][3]int32 // padded with -1
	for _, f := range faces {
		slices.Sort(f[:])
		simplices = append(simplices, f, [3]int32{f[0], f[1], -1}, [3]int32{f[0], f[2], -1}, [3]int32{f[1], f[2], -1},
			[3]int32{f[0], -1, -1}, [3]int32{f[1], -1, -1}, [3]int32{f[2], -1, -1})
	}
	slices.SortFunc(simplices, func(s, t [3]int32) int {
		return cmp.Or(cmp.Compare(s[0], t[0]), cmp.Compare(s[1], t[1]), cmp.Compare(s[2], t[2]))
	})
	simplices = slices.Clone(slices.Compact(simplices))
	c := &dataset.Complex{N: len(values), Simplices: make([]dataset.Simplex, len(simplices))}
	for i := range simplices {
		s := dataset.Simplex{Vertices: slices.DeleteFunc(simplices[i][:], func(v int32) bool { return v < 0 }), Value: math.Inf(-1)}
		for _, v := range s.Vertices {
			s.Value = max(s.Value, values[v])
		}
		c.Simplices[i] = s
	}
	return c
}
