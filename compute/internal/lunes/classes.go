package lunes

import (
	"encoding/binary"

	"torsionscope/compute/internal/abelian"
	"torsionscope/compute/internal/cellular"
)

// class names an element of the first homology. Zero is 0. Two names that are current are equal only if their elements are.
type class int32

// stale stands for a name that is yet to be found.
const stale class = -1

// classes is the first homology so far, with a name for each element that has come up.
type classes struct {
	group     abelian.Group
	relations cellular.Cells

	// These go by name.
	elements []abelian.Element
	renamed  []class // the name itself if it is current, and otherwise a later one or stale
	negative []class // or 0 if it is not known

	names       map[string]class // the current ones
	holders     [][]class        // by generator: the names whose elements hold it
	key         []byte
	differences [1 << 10]difference // a cache
}

type difference struct{ x, y, result class }

func newClasses(generators int) *classes {
	return &classes{
		elements: []abelian.Element{nil}, renamed: []class{0}, negative: []class{0},
		names: map[string]class{}, holders: make([][]class, generators),
	}
}

func (c *classes) keyOf(x abelian.Element) []byte {
	c.key = c.key[:0]
	for _, t := range x {
		c.key = binary.AppendVarint(binary.AppendUvarint(c.key, uint64(t.Cell)), int64(t.Coefficient))
	}
	return c.key
}

// name takes an element in normal form.
func (c *classes) name(x abelian.Element) class {
	if len(x) == 0 {
		return 0
	}
	if name, known := c.names[string(c.keyOf(x))]; known {
		return name
	}
	name := class(len(c.elements))
	c.names[string(c.key)] = name
	c.elements, c.renamed, c.negative = append(c.elements, x), append(c.renamed, name), append(c.negative, 0)
	for _, t := range x {
		c.holders[t.Cell] = append(c.holders[t.Cell], name)
	}
	return name
}

// generator returns the class of a new 1-cell.
func (c *classes) generator(cell int) class {
	return c.name(abelian.Element{{Cell: int32(cell), Coefficient: 1}})
}

// current returns the name that x has under the relations so far.
func (c *classes) current(x class) class {
	if c.renamed[x] == x {
		return x
	}
	return c.rename(x)
}

func (c *classes) rename(x class) (name class) {
	if c.renamed[x] == stale {
		name = c.name(c.group.Normal(c.elements[x]))
	} else {
		name = c.current(c.renamed[x])
	}
	c.renamed[x] = name
	return name
}

// minus returns x − y, which is current if they are.
func (c *classes) minus(x, y class) class {
	switch {
	case y == 0:
		return x
	case y == x:
		return 0
	case x == 0 && c.negative[y] != 0:
		return c.current(c.negative[y])
	}
	cached := &c.differences[(uint32(x)*0x9e3779b1+uint32(y)*0x85ebca6b)>>22]
	if cached.x != x || cached.y != y {
		*cached = difference{x, y, c.name(c.group.Normal(c.group.Add(c.elements[x], -1, c.elements[y])))}
	}
	if x == 0 {
		c.negative[y], c.negative[cached.result] = cached.result, y
	}
	return c.current(cached.result)
}

// relate adds a 2-cell that makes x zero.
func (c *classes) relate(scale float64, x class) {
	c.relations.Add(scale, c.elements[x]...)
	for _, generator := range c.group.Relate(c.elements[x]) {
		for _, name := range c.holders[generator] {
			if c.renamed[name] == name {
				c.renamed[name] = stale
				delete(c.names, string(c.keyOf(c.elements[name])))
			}
		}
		c.holders[generator] = nil
	}
}
