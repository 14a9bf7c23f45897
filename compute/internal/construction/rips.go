package construction

import (
	"fmt"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
)

// In the Rips filtration a simplex enters at its diameter.
var ripsKind = Kind{
	Name: "rips", Caption: "Rips filtration", Distances: true, Diameter: true, Stable: true,
	Validate: func(data *dataset.Data) error {
		if data.Has(dataset.ListedCells) {
			return fmt.Errorf("needs points or distances, and this is %v", data)
		}
		return nil
	},
	New: func(in Input) (Construction, error) {
		space, err := neighbour.NewSpace(in.Data, in.Metric, in.Parameters)
		return flag{Space: space}, err
	},
}
