package compute

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"sync"

	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/neighbour"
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

	busy     sync.Mutex
	filtered filtered
	homology []reduction.Homology
}

// Cycles returns a finder of the representative cycles of a.
func (a *Analysis) Cycles() *Cycles { return &Cycles{analysis: a} }

// Of returns a cycle over f for the bar at an index of Diagram.Bars(k). Cycles of degree 1 are locally shortest.
func (c *Cycles) Of(ctx context.Context, k, index int, f field.Field, report progress.Func) (Cycle, error) {
	a, p := c.analysis, f.Characteristic()
	bars := a.Diagram.Bars(k)
	switch {
	case a.Data == nil:
		return Cycle{}, errors.New("a cycle needs the data, and only the diagram was read")
	case index < 0 || index >= len(bars):
		return Cycle{}, fmt.Errorf("degree %d has no bar %d", k, index)
	case p.Sign() != 0 && !factor.IsPrime(p):
		return Cycle{}, fmt.Errorf("a cycle needs a prime, and %v was too hard to factor", p)
	}
	bar, twins := bars[index], 0
	for _, other := range bars[:index] {
		if other.Birth == bar.Birth && other.Death == bar.Death {
			twins++
		}
	}
	c.busy.Lock()
	defer c.busy.Unlock()
	job := work.Start(ctx, a.Settings.Threads, a.Settings.Memory, report)
	defer job.Stop()
	if err := c.prepare(job, k); err != nil {
		return Cycle{}, err
	}
	for _, pair := range c.homology[k].Pairs {
		if in := interval(c.filtered.Filtration, k, pair); in.Birth != bar.Birth || in.Death != bar.Death || !pair.Fields.Contains(p) {
			continue
		}
		if twins--; twins < 0 {
			terms, err := c.terms(job, k, pair, bar, p)
			return Cycle{bar, f, terms}, err
		}
	}
	return Cycle{}, fmt.Errorf("the bar from %v to %v does not exist over %v", bar.Birth, bar.Death, f)
}

func (c *Cycles) prepare(job *work.Job, k int) error {
	if k < len(c.homology) {
		return nil
	}
	lower := *c.analysis
	lower.Settings.Degree = k
	f, err := lower.filter(job, tuning{})
	if err != nil {
		return err
	}
	homology, err := reduction.Reduce(job, f.Filtration, k, reduction.Options{Instant: true})
	if err == nil {
		c.filtered, c.homology = f, homology
	}
	return err
}

func (c *Cycles) terms(job *work.Job, k int, pair reduction.Pair, bar diagram.Bar, p *big.Int) ([]Term, error) {
	chain, err := cycle.Representative(job, c.filtered.Filtration, c.homology, k, pair, p)
	if err != nil {
		return nil, err
	}
	for i := range chain {
		chain[i].Vertices = slices.Clone(chain[i].Vertices)
		for j, v := range chain[i].Vertices {
			if c.filtered.order != nil {
				chain[i].Vertices[j] = c.filtered.order[v]
			}
		}
	}
	if k == 1 {
		room, err := c.analysis.room(bar)
		if err == nil {
			chain, err = cycle.Tighten(job, chain, p, room)
		}
		if err != nil {
			return nil, err
		}
	}
	return c.analysis.standard(chain, p), nil
}

func (a *Analysis) room(bar diagram.Bar) (cycle.Room, error) {
	data, last := a.Sampled(), min(math.Nextafter(bar.Death, math.Inf(-1)), a.Settings.Threshold)
	if data.Complex != nil {
		return cycle.NewComplexRoom(data.Complex, bar.Birth, last), nil
	}
	space, err := neighbour.NewSpace(data, a.Settings.Metric)
	if err != nil {
		return nil, err
	}
	return cycle.FlagRoom{Vertices: data.Len(), Distance: space.Lookup(), Birth: bar.Birth, Last: last}, nil
}

// standard writes a chain on the sample in the form that Term promises.
func (a *Analysis) standard(chain []cycle.Term, p *big.Int) []Term {
	scale := big.NewRat(1, 1)
	for _, t := range chain {
		scale.Mul(scale, new(big.Rat).SetInt(new(big.Rat).Mul(scale, t.Coefficient).Denom()))
	}
	terms := make([]Term, len(chain))
	for i, t := range chain {
		term := Term{Coefficient: new(big.Rat).Mul(scale, t.Coefficient).Num()}
		for j, v := range t.Vertices {
			for _, u := range t.Vertices[:j] {
				if u > v && p.Cmp(big.NewInt(2)) != 0 {
					term.Coefficient.Neg(term.Coefficient)
				}
			}
			if a.Sample != nil {
				v = int32(a.Sample[v])
			}
			term.Vertices = append(term.Vertices, int(v))
		}
		slices.Sort(term.Vertices)
		terms[i] = term
	}
	slices.SortFunc(terms, func(s, t Term) int { return slices.Compare(s.Vertices, t.Vertices) })
	return terms
}
