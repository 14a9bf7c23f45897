package integral

import (
	"fmt"
	"testing"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
)

// tower has one loop, which discs make of order 12 at the scale 1, of order 3 at 2, and zero at 3.
func tower(t *testing.T) (*work.Job, filtration.Complex) {
	job, cells := work.Start(t.Context(), 2, 0, nil), make([]cellular.Cells, 4)
	cells[0].Add(0)
	cells[1].Add(0)
	for i, degree := range []int32{12, -9, 2} {
		cells[2].Add(float64(i+1), cellular.Term{Coefficient: degree})
	}
	f, _ := cellular.Complex{Cells: cells}.Filtration(job)
	return job, f
}

func TestCoordinatesAreDualToCyclesAndFillingsBoundThem(t *testing.T) {
	job, f := tower(t)
	pairs, _ := reduction.Reduce(job, f, 2, reduction.Options{Instant: true})
	for scale, want := range []string{"0, Z, Z, ", "0, Z/12, Z, ", "Z, Z/3, Z, ", "Z^2, 0, Z, "} {
		top, err := At(job, f, pairs, 2, float64(scale))
		got := ""
		for p := top.Presentation; p != nil && err == nil; p = p.Below() {
			h, _ := p.Homology()
			got += h.Group().String() + ", "
			for i, order := range h.Orders {
				cycle, value := h.Cycle(h.Classes[i]), lattice.Vector{}
				for cell, x := range cycle {
					value = lattice.AddMul(value, x, h.Coordinates()(cell))
				}
				if fmt.Sprint(value) != fmt.Sprint(lattice.Unit(i)) || p.degree > 0 && len(p.addBoundary(chain{}, 1, p.degree, cycle)) > 0 {
					t.Errorf("at %d, %v has the coordinates %v", scale, cycle, value)
				}
				if order.Sign() != 0 && len(p.addBoundary(cycle.Times(order), -1, p.degree+1, h.Filling(order, cycle))) > 0 {
					t.Errorf("at %d, the filling has another boundary", scale)
				}
			}
		}
		if got != want {
			t.Errorf("at %d the groups from the top are %s want %s%v", scale, got, want, err)
		}
	}
}
