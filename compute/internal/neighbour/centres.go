package neighbour

// Centres returns, for each vertex, the position of the nearest one picked in the order of picking.
func (c *Cover) Centres() []int {
	centres := make([]int, len(c.nearest))
	for i, cell := range c.cells {
		centres[cell.centre] = i
		for _, v := range cell.members {
			centres[v] = i
		}
	}
	return centres
}
