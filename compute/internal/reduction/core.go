package reduction

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/modular"
)

// core is the group whose generators are the hard columns, as its relations arrive.
type core struct {
	*hardColumns
	pairs    *pairs
	hermite  *lattice.Hermite
	alive    []modular.Fields // where each generator is a class not yet killed
	free     int              // the number of classes alive over ℚ
	order    *big.Int         // of the torsion subgroup
	recent   []relation       // of one scale, and not yet recorded
	followed []torsionAt      // by ascending scale

	torsion, lasting []diagram.Stage
	cleared          map[filtration.Cell]bool
	partlyCleared    map[filtration.Cell]modular.Fields
}

type relation struct {
	row        filtration.Cell
	kills      modular.Fields // where it kills a class
	raisesRank bool
}

// newCore returns the core with no relation. A generator is no class in the fields where it is a death below.
func newCore(hard *hardColumns, p *pairs, below map[filtration.Cell]modular.Fields) *core {
	c := &core{
		hardColumns: hard, pairs: p, hermite: lattice.NewHermite(len(hard.columns)), order: big.NewInt(1),
		cleared: map[filtration.Cell]bool{}, partlyCleared: map[filtration.Cell]modular.Fields{},
	}
	for _, h := range hard.columns {
		var alive modular.Fields
		if death, ok := below[h.cell]; ok {
			alive = death.Complement()
		}
		c.alive = append(c.alive, alive)
		if !alive.Finite() {
			c.free++
		}
	}
	return c
}

// reduce pairs the hard columns in every field and records the torsion. It stops when the homology of the core
// is zero, as no later relation can then be new.
func (c *core) reduce() error {
	if len(c.columns) == 0 {
		return c.job.Err()
	}
	c.phase = fmt.Sprintf("Reducing the core of degree %d", c.degree)
	torsion, classes := fmt.Sprintf("Finding the torsion in degree %d", c.degree), c.free
	if err := c.job.Report(c.phase, 0, 1); err != nil {
		return err
	}
	for row, boundary := range c.relations() {
		boundary = c.hermite.Remainder(boundary)
		if len(boundary) == 0 {
			continue
		}
		err := cmp.Or(c.job.Report(torsion, classes-c.free, classes), c.take(row, boundary), c.job.Report(c.phase, classes-c.free, classes))
		if err != nil {
			return err
		}
		if c.free == 0 && bigint.IsUnit(c.order) {
			break
		}
	}
	if err := c.record(); err != nil {
		return err
	}
	for g, alive := range c.alive {
		if !alive.Empty() {
			c.pairs.add(Pair{Birth: c.columns[g].cell, Essential: true, Fields: alive})
		}
	}
	return c.job.Err()
}

// take adds a relation that does not follow from the earlier ones. The torsion is recorded once for each scale,
// and whenever the homology may have become zero.
func (c *core) take(row filtration.Cell, boundary lattice.Vector) error {
	if len(c.recent) > 0 && c.filtration.Value(c.degree+1, c.recent[0].row) < c.filtration.Value(c.degree+1, row) {
		if err := c.record(); err != nil {
			return err
		}
	}
	if err := c.pair(row, boundary); err != nil || c.free > 0 {
		return err
	}
	return c.record()
}

// pair inserts a relation, and records the classes that it kills.
//
// A prime that divides no pivot of the Hermite form, before or after, pairs as ℚ does. The finitely many others
// branch off, and Algorithm 2 pairs them all at once modulo the product of those pivots.
func (c *core) pair(row filtration.Cell, boundary lattice.Vector) error {
	earlier := c.hermite.NonUnitRows()
	q := lattice.Determinant(earlier)
	for i, v := range earlier {
		earlier[i] = v.Clone()
	}
	lead, err := c.hermite.Insert(c.job, boundary)
	if err != nil {
		return err
	}
	killed := map[int]modular.Fields{}
	if lead.Coefficient != nil {
		q = bigint.Mul(q, bigint.CoprimePart(lead.Coefficient, q))
		killed[lead.Generator] = modular.AllBut(q)
		c.free--
	}
	branch := modular.NewMatrix(q)
	for _, v := range earlier {
		if err := c.job.Err(); err != nil {
			return err
		}
		branch.Reduce(v)
	}
	for _, low := range branch.Reduce(boundary) {
		fields := modular.Only(low.Modulus)
		if rational, ok := killed[low.Generator]; ok {
			fields = fields.Union(rational)
		}
		killed[low.Generator] = fields
	}
	killer := modular.Fields{}.Complement()
	for g, fields := range killed {
		c.pairs.add(Pair{Birth: c.columns[g].cell, Death: row, Fields: fields})
		c.alive[g], killer = c.alive[g].Minus(fields), killer.Union(fields)
	}
	c.recent = append(c.recent, relation{row, killer, lead.Coefficient != nil})
	return nil
}

// record brings the torsion up to date with the recent relations, and tells the next degree about their rows.
func (c *core) record() error {
	if len(c.recent) == 0 {
		return nil
	}
	before, scale := c.order, c.filtration.Value(c.degree+1, c.recent[0].row)
	if err := c.recordTorsion(scale); err != nil {
		return err
	}
	// Only a relation that raises the rank can add torsion, and only another can take some away.
	raising := slices.ContainsFunc(c.recent, func(r relation) bool { return r.raisesRank })
	others := slices.ContainsFunc(c.recent, func(r relation) bool { return !r.raisesRank })
	primitive := !others && before.Cmp(c.order) == 0
	for _, r := range c.recent {
		if primitive {
			c.cleared[r.row] = true // some integer coboundary starts with 1 in its row
		} else {
			c.partlyCleared[r.row] = r.kills
		}
	}
	c.recent = c.recent[:0]
	return c.recordLasting(scale, raising && !primitive)
}

// recordTorsion makes the present torsion that of the stage at scale.
func (c *core) recordTorsion(scale float64) error {
	rows := c.hermite.NonUnitRows()
	birth := func(i int) float64 { return c.filtration.Value(c.degree, c.columns[rows[i][0].Generator].cell) }
	stage := diagram.Stage{Scale: scale}
	c.order = big.NewInt(1)
	// The torsion of fewer generators is a subgroup, so once it is trivial it stays so.
	for i := range rows {
		if i > 0 && birth(i) == birth(i-1) {
			continue
		}
		factors, err := lattice.Torsion(c.job, rows[i:])
		if err != nil {
			return err
		}
		if len(factors) == 0 {
			break
		}
		if i == 0 {
			c.order = bigint.Product(factors)
		}
		stage.Layers = append(stage.Layers, diagram.Layer{Birth: birth(i), Factors: factors})
	}
	slices.Reverse(stage.Layers)
	c.torsion = withStage(c.torsion, stage)
	return nil
}

// withStage puts a stage at the end of the stages, in place of one at the same scale, unless it changes nothing.
func withStage(stages []diagram.Stage, stage diagram.Stage) []diagram.Stage {
	stage.Layers = slices.CompactFunc(stage.Layers, sameFactors)
	if n := len(stages); n > 0 && stages[n-1].Scale == stage.Scale {
		stages = stages[:n-1]
	}
	var current []diagram.Layer
	if n := len(stages); n > 0 {
		current = stages[n-1].Layers
	}
	if slices.EqualFunc(current, stage.Layers, func(a, b diagram.Layer) bool { return a.Birth == b.Birth && sameFactors(a, b) }) {
		return stages
	}
	return append(stages, stage)
}

func sameFactors(a, b diagram.Layer) bool {
	return slices.EqualFunc(a.Factors, b.Factors, bigint.Equal)
}
