package construction

import (
	"errors"
	"math"
	"slices"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/cycle"
	"torsionscope/compute/internal/explicit"
	"torsionscope/compute/internal/work"
)

// ErrNoSimplices refuses what needs simplices.
var ErrNoSimplices = errors.New("this needs simplices, and a chain complex has only cells")

// chains is a filtration that is given cell by cell.
type chains struct{ *dataset.ChainComplex }

func (c chains) Filtration(job *work.Job, r Request) (Filtered, error) {
	cells, err := explicit.Chains(job, c.ChainComplex, r.Degree+1, r.Threshold)
	if err != nil {
		return Filtered{}, err
	}
	f, err := build(job, &listedInput{cells: cells}, r, listedEngines)
	f.Whole = !slices.ContainsFunc(c.Cells, func(cell dataset.Cell) bool { return cell.Birth > r.Threshold })
	return f, err
}

func (chains) EdgesAtLeast(float64) float64 { return 0 }
func (chains) ScaleWith(float64) float64    { return math.Inf(1) }
func (chains) Unit() string                 { return "" }

func (chains) Neighbourhood(birth, last float64) cycle.Neighbourhood {
	return cycle.NewListedNeighbourhood(&dataset.Complex{}, birth, last)
}

func (chains) Skeleton(*work.Job, float64) (Skeleton, error) { return Skeleton{}, ErrNoSimplices }

func (chains) Present(float64) []int     { return nil }
func (c chains) Part([]int) Construction { return c }
func (chains) Listed() *dataset.Complex  { return nil }
