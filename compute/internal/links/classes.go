package links

import (
	"cmp"
	"slices"

	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/simplices"
	"torsionscope/compute/internal/work"
)

// classes remembers where the simplices of the top degree flow, modulo the boundaries so far. That is mostly to zero or
// to a few cells, and so tells at little cost whether a larger simplex kills anything, however far its boundary flows.
type classes struct {
	*matcher
	job       *work.Job
	cycles    *boundaries // of the top cells, which say what coordinates a cycle needs
	relations *boundaries
	table     *simplices.Table
	imageAt   []int32 // by position in the table: that in images, from 1, or 0 for zero
	images    []abelian.Element
	mostWork  int
}

// ofBoundary returns the class of the boundary of a simplex.
func (c *classes) ofBoundary(vertices []int32) (x abelian.Element, err error) {
	for i := range vertices {
		x = c.add(x, filtration.Sign(i), slices.Concat(vertices[:i], vertices[i+1:]))
	}
	return c.relations.Normal(x), c.failure()
}

// failure returns why the images have ceased to mean anything, or nil.
func (c *classes) failure() error {
	if c.relations.Work+c.table.Len() > c.mostWork {
		return errLong
	}
	return cmp.Or(c.relations.Err, c.job.Err())
}

// add returns x plus a multiple of the image of the simplex on some vertices, which it reuses.
func (c *classes) add(x abelian.Element, factor int32, vertices []int32) abelian.Element {
	key, sign := c.key(vertices)
	if sign == 0 {
		return x
	}
	at, added := c.table.Add(key)
	if added {
		c.imageAt = append(c.imageAt, 0)
		if image := c.image(key); len(image) > 0 {
			c.images = append(c.images, image)
			c.imageAt[at] = int32(len(c.images))
		}
	}
	if c.imageAt[at] == 0 {
		return x
	}
	image := &c.images[c.imageAt[at]-1]
	*image = c.relations.Normal(*image)
	return c.relations.Add(x, factor*int32(sign), *image)
}

func (c *classes) image(key []int32) (x abelian.Element) {
	if c.failure() != nil {
		return nil
	}
	cell, w, replaced := c.step(key)
	if cell >= 0 && !c.cycles.raises[cell] {
		return abelian.Element{{Cell: cell, Coefficient: 1}}
	}
	var room [8]int32
	for i := range replaced {
		other := c.appendVertices(room[:0], uint32(key[0]), key[1:])
		other[i] = w
		x = c.add(x, 1, other)
	}
	return x
}
