package matching

import "slices"

const none = -1

// forest holds rooted trees in which a subtree moves in constant time.
type forest struct {
	parent, firstChild, nextSibling, previousSibling []int
}

// newStar returns the tree in which the nodes below root are all its children.
func newStar(root int) forest {
	links := func() []int { return slices.Repeat([]int{none}, root+1) }
	f := forest{links(), links(), links(), links()}
	for v := range root {
		f.move(v, root)
	}
	return f
}

// move makes v, with its subtree, a child of parent.
func (f *forest) move(v, parent int) {
	before, after := f.previousSibling[v], f.nextSibling[v]
	if before != none {
		f.nextSibling[before] = after
	} else if f.parent[v] != none {
		f.firstChild[f.parent[v]] = after
	}
	if after != none {
		f.previousSibling[after] = before
	}
	first := f.firstChild[parent]
	if first != none {
		f.previousSibling[first] = v
	}
	f.parent[v], f.previousSibling[v], f.nextSibling[v], f.firstChild[parent] = parent, none, first, v
}

// descends reports whether v is in the subtree at top.
func (f *forest) descends(v, top int) bool {
	for v != top && v != none {
		v = f.parent[v]
	}
	return v == top
}

// next returns the node after v in a preorder walk of the subtree at top, or none.
func (f *forest) next(v, top int) int {
	if child := f.firstChild[v]; child != none {
		return child
	}
	for ; v != top; v = f.parent[v] {
		if sibling := f.nextSibling[v]; sibling != none {
			return sibling
		}
	}
	return none
}
