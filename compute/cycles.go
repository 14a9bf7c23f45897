package compute

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"

	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/filtration"
	"torsionscope/compute/internal/reduction"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Cycle represents a Bar over a Field: it exists at the birth, and first becomes a boundary at the death.
type Cycle struct {
	Bar   diagram.Bar
	Field field.Field
	Terms []Term
}

// Term is a multiple of a simplex. Vertices are those of the analysis's Data, ascending.
// Coefficients are integers: over 𝔽ₚ the nearest to 0, and over ℚ without denominators.
type Term struct {
	Vertices    []int
	Coefficient *big.Int
}

// Cycles finds representative cycles. Its first use in a degree repeats the reduction, and later ones are quick.
// It is safe for concurrent use.
type Cycles struct {
	analysis *Analysis
	tuning   tuning
	built    *builtComplex // that of the analysis, if it was still there

	busy         sync.Mutex
	construction construction.Construction
	filtered     construction.Filtered
	homology     []reduction.Homology
	fillings     bool
}

// Cycles returns a finder of the representative cycles of a. If it is called soon after Analyse, the finder keeps the
// filtration in memory, and need not build it again.
func (a *Analysis) Cycles() *Cycles {
	c := &Cycles{analysis: a}
	if built := a.built.Value(); built != nil && built.taken.CompareAndSwap(false, true) {
		c.built = built
	}
	return c
}

// Of returns a cycle over f for the bar at an index of Diagram.Bars(k). Cycles of degree 1 are locally shortest.
func (c *Cycles) Of(ctx context.Context, k, index int, f field.Field, report progress.Func) (Cycle, error) {
	a, p := c.analysis, f.Characteristic()
	bars := a.Diagram.Bars(k)
	switch {
	case a.hasSimplices() != nil:
		return Cycle{}, a.hasSimplices()
	case index < 0 || index >= len(bars):
		return Cycle{}, fmt.Errorf("degree %d has no bar %d", k, index)
	case p.Sign() != 0 && !factor.IsPrime(p):
		return Cycle{}, fmt.Errorf("a cycle needs a prime, and %v was too hard to factor", p)
	}
	c.busy.Lock()
	defer c.busy.Unlock()
	job := work.Start(ctx, a.Settings.Threads, a.Settings.Memory, report)
	defer job.Stop()
	if err := c.prepare(job, k, false); err != nil {
		return Cycle{}, err
	}
	pair, found := c.pairOf(k, bars, index, f)
	if !found {
		return Cycle{}, fmt.Errorf("the bar from %v to %v does not exist over %v", bars[index].Birth, bars[index].Death, f)
	}
	terms, err := c.terms(job, k, pair, p)
	return Cycle{bars[index], f, terms}, err
}

// pairOf returns the pair over f that gives a bar. The bars may come from a machine that rounds distances differently,
// so the bars that are within rounding of it are matched, in order, with the pairs that are.
func (c *Cycles) pairOf(k int, bars []diagram.Bar, index int, f field.Field) (reduction.Pair, bool) {
	bar, position := bars[index], 0
	near := func(x, y float64) bool { return x == y || math.Abs(x-y) <= 1e-10*min(math.Abs(x), math.Abs(y)) }
	for _, other := range bars[:index] {
		if near(other.Birth, bar.Birth) && near(other.Death, bar.Death) && other.Fields.Contains(f) {
			position++
		}
	}
	var pairs []reduction.Pair
	for _, pair := range c.homology[k].Pairs {
		in := interval(c.filtered, k, pair)
		if near(in.Birth, bar.Birth) && near(in.Death, bar.Death) && in.Birth < in.Death && pair.Fields.Contains(f.Characteristic()) {
			pairs = append(pairs, pair)
		}
	}
	if len(pairs) == 0 || !bar.Fields.Contains(f) {
		return reduction.Pair{}, false
	}
	slices.SortStableFunc(pairs, func(p, q reduction.Pair) int {
		i, j := interval(c.filtered, k, p), interval(c.filtered, k, q)
		return cmp.Or(cmp.Compare(i.Birth, j.Birth), cmp.Compare(j.Death, i.Death))
	})
	return pairs[min(position, len(pairs)-1)], true
}

// prepare reduces the filtration up to degree k, if that has not been done, and so that fillings can be had if they are wanted.
func (c *Cycles) prepare(job *work.Job, k int, fillings bool) error {
	if k < len(c.homology)-1 || k == len(c.homology)-1 && (c.fillings || !fillings) {
		return nil
	}
	built, err := c.analysis.construct(c.analysis.Sample)
	if err != nil {
		return err
	}
	var f construction.Filtered
	request := c.analysis.request(k, c.tuning)
	if request.Fillings = fillings; c.built != nil && c.built.degree == k && !fillings {
		f = c.built.Filtered
	} else if f, err = built.Filtration(job, request); err != nil {
		return err
	}
	homology, err := reduction.Reduce(job, f.Complex, k, reduction.Options{Instant: true})
	if err == nil {
		c.construction, c.filtered, c.homology, c.fillings = built, f, homology, fillings
	}
	return err
}

func (c *Cycles) terms(job *work.Job, k int, pair reduction.Pair, p *big.Int) ([]Term, error) {
	chain, err := cycle.Representative(job, c.filtered.Complex, c.filtered.Maps, c.homology, k, pair, p)
	if err != nil {
		return nil, err
	}
	if k == 1 {
		in := interval(c.filtered, k, pair)
		last := min(math.Nextafter(in.Death, math.Inf(-1)), c.analysis.Settings.Threshold)
		chain, err = cycle.Tighten(job, chain, p, c.construction.Neighbourhood(in.Birth, last))
		if err != nil {
			return nil, err
		}
	}
	return c.analysis.standard(chain, p), nil
}

// hasSimplices returns why the analysis has none, or nil.
func (a *Analysis) hasSimplices() error {
	switch {
	case a.Data.Has(dataset.Vertices):
		return nil
	case a.Data.Has(dataset.ListedCells):
		return construction.ErrNoSimplices
	}
	return errors.New("this needs the data, and only the diagram was read")
}

// standard writes a chain on the sample in the form that Term promises.
func (a *Analysis) standard(chain []cycle.Term, p *big.Int) []Term {
	terms := make([]Term, len(chain))
	for i, t := range chain {
		vertices := slices.Clone(t.Vertices)
		terms[i].Coefficient = new(big.Int).Set(t.Coefficient)
		if filtration.Orient(vertices) < 0 && p.Cmp(big.NewInt(2)) != 0 {
			terms[i].Coefficient.Neg(t.Coefficient)
		}
		a.renumber(vertices)
		for _, v := range vertices {
			terms[i].Vertices = append(terms[i].Vertices, int(v))
		}
	}
	slices.SortFunc(terms, func(s, t Term) int { return slices.Compare(s.Vertices, t.Vertices) })
	return terms
}
