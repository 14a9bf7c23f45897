package compute

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/integral"
	"torsionscope/compute/internal/lattice"
	"torsionscope/compute/internal/loops"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Generator generates a summand of the integral homology at a scale. All its simplices exist at that scale.
type Generator struct {
	// Order is 0 for a free summand.
	Order *big.Int
	// Cycle is, in degree 1, a short loop that is simple wherever the summand has a short one.
	Cycle []Term
	// Filling has the boundary Order·Cycle, and is nil for a free summand. In degree 1 it starts farthest from the
	// cycle, so that the boundary of its first terms grows towards that.
	Filling []Term
	// LastsUntil is the scale at which the class becomes zero. It is +Inf if that is never, or if it is CutOff.
	LastsUntil float64
	CutOff     bool
}

// Generators returns one for each summand of H_k at a scale, in the order in which its Group is written.
// It has checked their boundaries.
func (c *Cycles) Generators(ctx context.Context, k int, scale float64, report progress.Func) (generators []Generator, err error) {
	err = c.withSummands(ctx, k, scale, report, func(job *work.Job, s *summands) error {
		generators, err = c.generators(job, s)
		return err
	})
	if err != nil {
		return nil, err
	}
	for _, g := range generators {
		if !g.checks() {
			return nil, errors.New("internal error: a generator failed the check of its boundary")
		}
	}
	return generators, nil
}

// summands is the homology in one degree at one scale.
type summands struct {
	degree   int
	group    diagram.Group
	filtered *integral.Filtered
	*integral.Homology
	cycles []filtration.Chain[filtration.Cell]
	loops  *loops.Basis // in degree 1
}

// withSummands calls use, under the lock, unless the group is zero.
func (c *Cycles) withSummands(ctx context.Context, k int, scale float64, report progress.Func, use func(*work.Job, *summands) error) error {
	a := c.analysis
	if err := a.hasSimplices(); err != nil {
		return err
	}
	group, err := a.Diagram.Group(k, scale, scale)
	if err != nil || group.Trivial() {
		return err
	}
	c.busy.Lock()
	defer c.busy.Unlock()
	job := work.Start(ctx, a.Settings.Threads, a.Settings.Memory, report)
	defer job.Stop()
	if err := c.prepare(job, k, k > 1 && len(group.Torsion) > 0); err != nil {
		return err
	}
	// The diagram may come from a machine that rounds distances the other way.
	scale = min(scale, a.Settings.Threshold, math.MaxFloat64)
	for _, shift := range []float64{0, 1e-12, -1e-12} {
		s, err := c.summands(job, k, min(scale+shift*math.Abs(scale), math.MaxFloat64))
		if err != nil {
			return err
		}
		if s.group.Equal(group) {
			return use(job, s)
		}
	}
	return fmt.Errorf("the data does not give the group %s that the diagram has at %v", group.Symbol(), scale)
}

func (c *Cycles) summands(job *work.Job, k int, scale float64) (s *summands, err error) {
	s = &summands{degree: k}
	if s.filtered, err = integral.At(job, c.filtered.Complex, c.homology, k, scale); err != nil {
		return nil, err
	}
	if s.Homology, err = s.filtered.Homology(); err != nil {
		return nil, err
	}
	var terms [][]cycle.Term
	s.group = s.Group()
	for i := range s.Orders {
		s.cycles = append(s.cycles, s.Cycle(s.Classes[i]))
		if k == 1 {
			loop, err := c.filtered.Lift(job, k, s.cycles[i])
			if err != nil {
				return nil, err
			}
			terms = append(terms, loop)
		}
	}
	if k != 1 {
		return s, job.Err()
	}
	n, near := c.analysis.count(c.analysis.Sample), c.construction.Neighbourhood(scale, scale)
	s.loops, err = loops.Find(job, n, near, s.Orders, terms, cmp.Or(c.tuning.thinning, loops.UsualThinning))
	return s, err
}

func (c *Cycles) generators(job *work.Job, s *summands) ([]Generator, error) {
	a, generators := c.analysis, make([]Generator, len(s.Orders))
	cycles, fillings, classes, err := c.witnesses(job, s)
	if err != nil {
		return nil, err
	}
	deaths, err := s.filtered.Deaths(classes)
	if err != nil {
		return nil, err
	}
	for i, order := range s.Orders {
		g := Generator{Order: order, Cycle: a.standard(cycles[i], new(big.Int)), LastsUntil: deaths[i]}
		g.CutOff = s.degree > 0 && math.IsInf(g.LastsUntil, 1) && !math.IsInf(a.Diagram.Threshold, 1)
		for _, t := range fillings[i] {
			g.Filling = append(g.Filling, a.standard([]cycle.Term{t}, new(big.Int))...)
		}
		if s.degree != 1 {
			slices.SortFunc(g.Filling, func(s, t Term) int { return slices.Compare(s.Vertices, t.Vertices) })
		}
		generators[i] = g
	}
	return generators, nil
}

// witnesses returns the cycle of each summand, its filling if it has one, and its class in the presentation.
func (c *Cycles) witnesses(job *work.Job, s *summands) (cycles, fillings [][]cycle.Term, classes []lattice.Vector, err error) {
	if s.loops != nil {
		for i := range s.Orders {
			cycles, classes = append(cycles, s.loops.Loop(i)), append(classes, lattice.Combine(s.loops.Given[i], s.Classes))
		}
		fillings, err = s.loops.Fillings(job)
		return cycles, fillings, classes, err
	}
	cycles, fillings = make([][]cycle.Term, len(s.Orders)), make([][]cycle.Term, len(s.Orders))
	for i := 0; i < len(s.Orders) && err == nil; i++ {
		cycles[i], err = c.filtered.Lift(job, s.degree, s.cycles[i])
		if s.Orders[i].Sign() != 0 && err == nil {
			fillings[i], err = c.filtered.Lift(job, s.degree+1, s.Filling(s.Orders[i], s.cycles[i]))
		}
	}
	return cycles, fillings, s.Classes, err
}

// checks reports whether the cycle is one, and the boundary of the filling is the order times the cycle.
func (g Generator) checks() bool {
	summands := func(terms []Term) (chain []filtration.Summand) {
		for _, t := range terms {
			s := filtration.Summand{Coefficient: t.Coefficient}
			for _, v := range t.Vertices {
				s.Vertices = append(s.Vertices, int32(v))
			}
			chain = append(chain, s)
		}
		return chain
	}
	cycle, left := summands(g.Cycle), filtration.Boundary(summands(g.Filling))
	for _, t := range cycle {
		s, sign := filtration.SimplexOn(t.Vertices...)
		left.Add(s, -sign, new(big.Int).Mul(g.Order, t.Coefficient))
	}
	return len(cycle) > 0 && len(left) == 0 && len(filtration.Boundary(cycle)) == 0
}
