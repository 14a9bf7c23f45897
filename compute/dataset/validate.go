package dataset

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// Validate returns an error if d has no vertices or breaks the rules stated for its type.
// Whether the faces of a complex are listed is checked when it is analysed.
func (d *Data) Validate() error {
	kinds := 0
	for _, set := range []bool{d.Points != nil, d.Matrix != nil, d.Graph != nil, d.Complex != nil, d.Chains != nil} {
		if set {
			kinds++
		}
	}
	switch {
	case kinds != 1:
		return errors.New("the data must be exactly one of points, a matrix, a graph, a complex and a chain complex")
	case d.Has(Coordinates) && d.Len() < 1 && d.Points.validate() != nil:
		return d.Points.validate()
	case d.Len() < 1:
		return errors.New("the data is empty")
	case d.Len() > math.MaxInt32:
		return fmt.Errorf("%d vertices are too many", d.Len())
	case d.Rows != nil && len(d.Rows) != d.Len(), d.Labels != nil && len(d.Labels) != d.Len():
		return errors.New("the row numbers or labels are not one for each vertex")
	case slices.ContainsFunc(d.Columns, func(c Column) bool { return !c.covers(d.Len()) }):
		return errors.New("a column does not have one value for each vertex")
	case d.Axes != nil && (!d.Has(Coordinates) || len(d.Axes) != d.Points.Dim):
		return errors.New("the axes are not one for each coordinate")
	case d.Faces != nil && !d.Has(Coordinates):
		return errors.New("only points can have faces")
	}
	return errors.Join(d.content().validate(), validateFaces(d.Faces, d.Len()))
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func (c Column) covers(n int) bool {
	return len(c.Numbers) == n && c.Texts == nil || len(c.Texts) == n && c.Numbers == nil
}

func validateFaces(faces [][3]int32, n int) error {
	for i, f := range faces {
		if min(f[0], f[1], f[2]) < 0 || int(max(f[0], f[1], f[2])) >= n || f[0] == f[1] || f[1] == f[2] || f[0] == f[2] {
			return fmt.Errorf("face %d, on %v, is not valid", i+1, f)
		}
	}
	return nil
}
