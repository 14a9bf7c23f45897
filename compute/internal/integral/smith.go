package integral

import (
	"math/big"
	"slices"

	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/work"
)

// smith is the Smith form U·A·V of a matrix A, with its changes of basis. It is dense, on the columns that are not zero.
type smith struct {
	entries [][]*big.Int
	// columns holds the generator of each column of A.
	columns []int
	// rank is the length of the diagonal, which is positive and in which each entry divides the next.
	rank int
	// rows holds the rows of U, over the rows of A. Basis holds those of V⁻¹, and dual the columns of V, over the generators.
	rows, basis, dual []lattice.Vector
	// dualRows holds the columns of U⁻¹.
	dualRows []lattice.Vector
}

func newSmith(job *work.Job, a []lattice.Vector) (*smith, error) {
	s := &smith{}
	for i, v := range a {
		s.rows, s.dualRows = append(s.rows, lattice.Unit(i)), append(s.dualRows, lattice.Unit(i))
		for _, t := range v {
			s.columns = append(s.columns, t.Generator)
		}
	}
	slices.Sort(s.columns)
	s.columns = slices.Compact(s.columns)
	for _, g := range s.columns {
		s.basis, s.dual = append(s.basis, lattice.Unit(g)), append(s.dual, lattice.Unit(g))
	}
	for _, v := range a {
		row := make([]*big.Int, len(s.columns))
		for j, g := range s.columns {
			row[j] = new(big.Int).Set(v.At(g))
		}
		s.entries = append(s.entries, row)
	}
	for s.bringSmallest() {
		if err := job.Report("Finding the summands", s.rank, len(a)); err != nil {
			return nil, err
		}
		if s.clearCross() && s.dividesTheRest() {
			s.rank++
		}
	}
	return s, nil
}

// bringSmallest moves the least entry that is not zero to the next place on the diagonal, and makes it positive.
func (s *smith) bringSmallest() bool {
	k, row, column := s.rank, -1, -1
	for i := k; i < len(s.entries); i++ {
		for j := k; j < len(s.columns); j++ {
			if x := s.entries[i][j]; x.Sign() != 0 && (row < 0 || x.CmpAbs(s.entries[row][column]) < 0) {
				row, column = i, j
			}
		}
	}
	if row < 0 {
		return false
	}
	s.entries[k], s.entries[row], s.rows[k], s.rows[row] = s.entries[row], s.entries[k], s.rows[row], s.rows[k]
	s.dualRows[k], s.dualRows[row] = s.dualRows[row], s.dualRows[k]
	s.basis[k], s.basis[column], s.dual[k], s.dual[column] = s.basis[column], s.basis[k], s.dual[column], s.dual[k]
	for _, entries := range s.entries {
		entries[k], entries[column] = entries[column], entries[k]
	}
	if s.entries[k][k].Sign() < 0 {
		for _, x := range s.entries[k] {
			x.Neg(x)
		}
		s.rows[k], s.dualRows[k] = lattice.AddMul(nil, big.NewInt(-1), s.rows[k]), lattice.AddMul(nil, big.NewInt(-1), s.dualRows[k])
	}
	return true
}

// nearest returns x/d, rounded to the nearest integer, for d > 0.
func nearest(x, d *big.Int) *big.Int {
	q := new(big.Int).Rsh(d, 1)
	return q.Div(q.Add(q, x), d)
}

// clearCross reduces the column of the pivot and, once that is clear, its row. It reports whether both are.
func (s *smith) clearCross() bool {
	k, cleared := s.rank, true
	pivot := s.entries[k][k]
	for i := k + 1; i < len(s.entries); i++ {
		s.subtractRow(i, nearest(s.entries[i][k], pivot), k)
		cleared = cleared && s.entries[i][k].Sign() == 0
	}
	if !cleared {
		return false
	}
	for j := k + 1; j < len(s.columns); j++ {
		x, q := s.entries[k][j], nearest(s.entries[k][j], pivot)
		x.Sub(x, new(big.Int).Mul(q, pivot))
		s.dual[j], s.basis[k] = s.dual[j].SubMul(q, s.dual[k]), lattice.AddMul(s.basis[k], q, s.basis[j])
		cleared = cleared && x.Sign() == 0
	}
	return cleared
}

func (s *smith) subtractRow(i int, q *big.Int, k int) {
	var product big.Int
	for j := 0; j < len(s.columns) && q.Sign() != 0; j++ {
		s.entries[i][j].Sub(s.entries[i][j], product.Mul(q, s.entries[k][j]))
	}
	s.rows[i], s.dualRows[k] = s.rows[i].SubMul(q, s.rows[k]), lattice.AddMul(s.dualRows[k], q, s.dualRows[i])
}

// dividesTheRest reports whether the pivot divides every later entry. If not, it brings one that it does not into its row.
func (s *smith) dividesTheRest() bool {
	var rest big.Int
	k := s.rank
	for i := k + 1; i < len(s.entries); i++ {
		if slices.ContainsFunc(s.entries[i], func(x *big.Int) bool { return rest.Rem(x, s.entries[k][k]).Sign() != 0 }) {
			s.subtractRow(k, big.NewInt(-1), i)
			s.clearCross()
			return false
		}
	}
	return true
}

func (s *smith) diagonal(i int) *big.Int { return s.entries[i][i] }

func dot(v, w lattice.Vector) *big.Int {
	sum, product := new(big.Int), new(big.Int)
	for _, t := range v {
		sum.Add(sum, product.Mul(t.Coefficient, w.At(t.Generator)))
	}
	return sum
}
