package construction

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/internal/cellular"
	"torsionscope/compute/internal/ties"
	"torsionscope/compute/internal/work"
)

// engine is a way to turn a filtration of the kind C into a chain complex. All give the same answers.
type engine[C any] struct {
	name string
	// applies is the condition under which it is correct.
	applies func(c C, r Request) bool
	// pays, if set, takes a cheap look at the input, and says whether it should beat the engines after it.
	pays func(c C, job *work.Job, r Request) (bool, error)
	// build gives up with errors.ErrUnsupported.
	build func(c C, job *work.Job, r Request) (Filtered, error)
}

// The names of the engines.
const (
	Spanning  = "spanning"
	Marked    = "marked"
	Lunes     = "lunes"
	Solid     = "solid"
	Links     = "links"
	Simplices = "simplices"
	Ties      = "ties"
	Cells     = "cells"
)

// flagEngines and listedEngines are the table, in the order in which they are tried. The last of each never gives up.
var (
	flagEngines = []engine[*flagInput]{
		{Spanning, func(c *flagInput, r Request) bool { return r.Degree == 0 && !c.Sparse() }, nil, (*flagInput).spanning},
		{Marked, func(c *flagInput, r Request) bool { return r.Degree == 1 && !c.Sparse() }, (*flagInput).markedPays, (*flagInput).marked},
		{Lunes, func(c *flagInput, r Request) bool { return r.Degree == 1 && !c.Sparse() }, (*flagInput).lunesPay, (*flagInput).lunes},
		{Solid, func(c *flagInput, r Request) bool { return r.Degree >= 2 && c.Plain() }, (*flagInput).solidPays, (*flagInput).solid},
		{Links, func(_ *flagInput, r Request) bool { return r.Degree >= 1 }, (*flagInput).linksPay, (*flagInput).links},
		{Simplices, func(*flagInput, Request) bool { return true }, nil, (*flagInput).simplices},
	}
	listedEngines = []engine[*listedInput]{
		{Ties, func(c *listedInput, _ Request) bool { return ties.Fits(c.cells) }, (*listedInput).crowded, (*listedInput).cancelled},
		{Cells, func(*listedInput, Request) bool { return true }, nil, (*listedInput).whole},
	}
)

// build returns the complex of the first engine that applies, pays and does not give up.
func build[C any](job *work.Job, c C, r Request, engines []engine[C]) (Filtered, error) {
	var gaveUp []string
	named := slices.ContainsFunc(engines, func(e engine[C]) bool { return e.name == r.Engine && e.applies(c, r) })
	for i, e := range engines {
		chosen := e.name == r.Engine || i == len(engines)-1
		if !e.applies(c, r) || !chosen && named {
			continue
		}
		if !chosen && e.pays != nil {
			if pays, err := e.pays(c, job, r); err != nil {
				return Filtered{}, err
			} else if !pays {
				continue
			}
		}
		f, err := e.build(c, job, r)
		if !errors.Is(err, errors.ErrUnsupported) {
			f.Engine, f.GaveUp = e.name, gaveUp
			return f, err
		}
		gaveUp = append(gaveUp, e.name+": "+strings.TrimSuffix(err.Error(), ": "+errors.ErrUnsupported.Error()))
	}
	return Filtered{}, fmt.Errorf("internal error: every engine gave up: %v", gaveUp)
}

// stored returns a complex that is held whole.
func stored(job *work.Job, c cellular.Complex) (Filtered, error) {
	f, err := c.Filtration(job)
	return Filtered{Complex: f, Maps: c.Maps}, err
}
