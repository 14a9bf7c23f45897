package reduction

import (
	"math/big"

	"torsionscope/compute/internal/filtration"
)

// entry is a value of a column that is not zero.
type entry struct {
	row   filtration.Cell
	value integer
}

// integer is small, unless large is set.
type integer struct {
	small int64
	large *big.Int
}

func (x integer) big() *big.Int {
	if x.large != nil {
		return new(big.Int).Set(x.large)
	}
	return big.NewInt(x.small)
}

// within reports whether |x| ≤ limit.
func (x integer) within(limit int64) bool { return x.large == nil && max(x.small, -x.small) <= limit }
