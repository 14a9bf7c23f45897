package construction

import (
	"fmt"
	"math"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
)

// In the filtration of Anai et al., with f the distance to measure, a vertex enters at 2f(x), and an edge at
// d(x, y) + f(x) + f(y) or with its later end. Outliers therefore come late.
var dtmKind = Kind{
	Name: "dtm", Caption: "DTM filtration", Distances: true, Density: true,
	Validate: func(data *dataset.Data) error {
		if !data.Has(dataset.AllDistances) {
			return fmt.Errorf("needs points or a full distance matrix, and this is %v", data)
		}
		return nil
	},
	New: func(in Input) (Construction, error) {
		space, err := neighbour.NewSpace(in.Data, in.Metric, in.Parameters)
		if err != nil {
			return nil, err
		}
		births := make([]float64, len(in.Density))
		for v, f := range in.Density {
			if births[v] = 2 * f; !(births[v] < math.MaxFloat64/2) {
				return nil, fmt.Errorf("the point in row %d has too few neighbours for the dtm filtration: ask for fewer", in.Data.Row(v))
			}
		}
		return flag{space.Weighted(in.Density), births}, nil
	},
}
