package reduction

import (
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/lattice"
)

// torsionAt holds generators of the torsion subgroup at a scale, of which those that have since become zero are gone.
type torsionAt struct {
	scale      float64
	generators []lattice.Vector
}

// recordLasting follows the torsion subgroup of each earlier scale up to this one. If the torsion has just grown,
// that of this scale is followed from now on.
func (c *core) recordLasting(scale float64, grown bool) error {
	if len(c.followed) == 0 && !grown {
		return nil
	}
	rows := c.hermite.NonUnitRows()
	if grown {
		c.followed = slices.DeleteFunc(c.followed, func(t torsionAt) bool { return t.scale == scale })
		c.followed = append(c.followed, torsionAt{scale, lattice.Saturation(rows)})
	}
	stage := diagram.Stage{Scale: scale}
	for i := range c.followed {
		t := &c.followed[i]
		for j, v := range t.generators {
			t.generators[j] = c.hermite.Remainder(v)
		}
		t.generators = slices.DeleteFunc(t.generators, func(v lattice.Vector) bool { return len(v) == 0 })
		if len(t.generators) == 0 {
			continue
		}
		factors, err := lattice.Subgroup(c.job, rows, t.generators)
		if err != nil {
			return err
		}
		stage.Layers = append(stage.Layers, diagram.Layer{Birth: t.scale, Factors: factors})
	}
	c.followed = slices.DeleteFunc(c.followed, func(t torsionAt) bool { return len(t.generators) == 0 })
	c.lasting = withStage(c.lasting, stage)
	return nil
}
