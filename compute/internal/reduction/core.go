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
	*matrix
	hermite  *lattice.Hermite
	alive    []modular.Fields // where each generator is a class not yet killed
	free     int              // the number of classes alive over ℚ
	order    *big.Int         // of the torsion subgroup
	followed []torsionAt      // by ascending scale
}

// reduceCore pairs the hard columns in every field and records the torsion. It stops when the homology of the core
// is zero, as no later relation can then be new.
func (m *matrix) reduceCore() error {
	if len(m.hard) == 0 {
		return m.job.Err()
	}
	c := core{matrix: m, hermite: lattice.NewHermite(len(m.hard)), order: big.NewInt(1)}
	for _, h := range m.hard {
		var alive modular.Fields
		if death, ok := m.inherited[h.simplex]; ok {
			alive = death.Complement()
		}
		c.alive = append(c.alive, alive)
		if !alive.Finite() {
			c.free++
		}
	}
	m.phase = fmt.Sprintf("Reducing the core of degree %d", m.degree)
	torsion, classes := fmt.Sprintf("Finding the torsion in degree %d", m.degree), c.free
	if err := m.job.Report(m.phase, 0, 1); err != nil {
		return err
	}
	for row, relation := range m.relations() {
		if relation = c.hermite.Remainder(relation); len(relation) == 0 {
			continue
		}
		err := cmp.Or(m.job.Report(torsion, classes-c.free, classes), c.add(row, relation), m.job.Report(m.phase, classes-c.free, classes))
		if err != nil {
			return err
		}
		if c.free == 0 && bigint.IsUnit(c.order) {
			break
		}
	}
	for g, alive := range c.alive {
		if !alive.Empty() {
			m.Pairs = append(m.Pairs, Pair{Birth: m.hard[g].simplex, Essential: true, Fields: alive})
		}
	}
	return m.job.Err()
}

// add takes in a relation that does not follow from the earlier ones.
//
// A prime that divides no pivot of the Hermite form, before or after, pairs as ℚ does. The finitely many others
// branch off, and Algorithm 2 pairs them all at once modulo the product of those pivots.
func (c *core) add(row filtration.Simplex, relation lattice.Vector) error {
	earlier := c.hermite.Essential()
	q := lattice.Determinant(earlier)
	for i, v := range earlier {
		earlier[i] = v.Clone()
	}
	lead, err := c.hermite.Insert(c.job, relation)
	if err != nil {
		return err
	}
	deaths := map[int]modular.Fields{}
	if lead.Coefficient != nil {
		q = bigint.Mul(q, bigint.CoprimePart(lead.Coefficient, q))
		deaths[lead.Generator] = modular.AllBut(q)
		c.free--
	}
	branch := modular.NewMatrix(q)
	for _, v := range earlier {
		if err := c.job.Err(); err != nil {
			return err
		}
		branch.Reduce(v)
	}
	for _, low := range branch.Reduce(relation) {
		fields := modular.Only(low.Modulus)
		if rational, ok := deaths[low.Generator]; ok {
			fields = fields.Union(rational)
		}
		deaths[low.Generator] = fields
	}
	killer := modular.Fields{}.Complement()
	for g, fields := range deaths {
		c.record(Pair{Birth: c.hard[g].simplex, Death: row, Fields: fields})
		c.alive[g], killer = c.alive[g].Minus(fields), killer.Union(fields)
	}
	before, scale := c.order, c.filtration.Value(c.degree+1, row)
	if err := c.recordTorsion(scale); err != nil {
		return err
	}
	if err := c.recordLasting(scale, c.order.Cmp(before) > 0); err != nil {
		return err
	}
	if lead.Coefficient != nil && before.Cmp(c.order) == 0 {
		c.settled[row] = true // the relation is primitive, so some integer coboundary starts with 1 in its row
	} else {
		c.entangled[row] = killer
	}
	return nil
}

// recordTorsion makes the present torsion that of the stage at scale.
func (c *core) recordTorsion(scale float64) error {
	rows := c.hermite.Essential()
	birth := func(i int) float64 { return c.filtration.Value(c.degree, c.hard[rows[i][0].Generator].simplex) }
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
	c.Torsion = withStage(c.Torsion, stage)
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
