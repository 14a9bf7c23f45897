package dataset

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Column is a named value of each vertex. Exactly one of Numbers and Texts is set. A missing number is NaN.
type Column struct {
	Name    string
	Numbers []float64
	Texts   []string
}

// ColumnNames lists what Column finds: the coordinates, and then the other columns.
func (d *Data) ColumnNames() []string {
	names := slices.Clone(d.Axes)
	if d.Has(Coordinates) && names == nil {
		for j := range d.Points.Dim {
			names = append(names, "column "+strconv.Itoa(j+1))
		}
	}
	for _, c := range d.Columns {
		names = append(names, c.Name)
	}
	return names
}

// Column returns a coordinate or another column by its name, in any letter case. A number N stands for "column N",
// and x, y and z for the first coordinates, unless a column has that name.
func (d *Data) Column(name string) (Column, error) {
	names := d.ColumnNames()
	axes := len(names) - len(d.Columns)
	j := slices.Index(names, name)
	for _, spelling := range []string{name, "column " + name} {
		if j < 0 {
			j = slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, spelling) })
		}
	}
	if axis := slices.Index([]string{"x", "y", "z"}, strings.ToLower(name)); j < 0 && axis < axes {
		j = axis
	}
	switch {
	case len(names) == 0:
		return Column{}, fmt.Errorf("there is no column %q: %v has no columns", name, d)
	case j < 0 && len(names) > 12:
		return Column{}, fmt.Errorf("there is no column %q: the columns are %s, …", name, strings.Join(names[:12], ", "))
	case j < 0:
		return Column{}, fmt.Errorf("there is no column %q: the columns are %s", name, strings.Join(names, ", "))
	case j >= axes:
		return d.Columns[j-axes], nil
	}
	c := Column{Name: names[j], Numbers: make([]float64, d.Len())}
	for v := range c.Numbers {
		c.Numbers[v] = d.Points.At(v)[j]
	}
	return c, nil
}
