package compute

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// Preparation is a data set after the steps that come before the subsample. Its vertices are those of the input.
type Preparation struct {
	// Data is for drawing: the input with its points standardised and delayed, and moved into a fundamental domain
	// of their metric. A vertex that the delay leaves without a point lies on the first that has one.
	Data *dataset.Data
	// Kept is the vertices that are left, ascending, or nil for all.
	Kept []int
	// Steps has an entry for "rows", "standardise", "delay" and "densest", whether or not the settings ask for them.
	Steps []Step
	// Density is the distance to measure of each vertex, which is small where the points are dense, and NaN where an
	// earlier step dropped the vertex. It is nil if the data has no distances, or fewer points than neighbours.
	Density []float64

	data      *dataset.Data
	settings  Settings
	byDensity []int // the vertices that have a density, densest first
}

// Step gives the number of points that are Left after the setting of a Name.
type Step struct {
	Name string
	Left int
}

// Prepare runs the steps before the subsample, and measures the density whether or not they need it.
func Prepare(ctx context.Context, data *dataset.Data, s Settings, report progress.Func) (*Preparation, error) {
	return prepare(ctx, data, s, true, report)
}

func prepare(ctx context.Context, data *dataset.Data, s Settings, toShow bool, report progress.Func) (*Preparation, error) {
	if data == nil {
		return nil, errors.New("there is no data to analyse")
	}
	if err := data.Validate(); err != nil {
		return nil, err
	}
	if err := s.validate(data); err != nil {
		return nil, err
	}
	transformed, kept, steps, err := s.transform(data)
	if err != nil {
		return nil, err
	}
	p := &Preparation{Kept: kept, Steps: steps, data: data, settings: s}
	left := steps[len(steps)-1].Left
	kind, _ := construction.Find(s.Filtration, data)
	needed := s.Densest > 0 || kind.Density
	if needed && s.neighbours() > left {
		return nil, advice.Refuse(fmt.Sprintf("%d neighbours are more than the %d points that there are", s.neighbours(), left),
			advice.Use("take them all", neighboursSetting.Flag(), strconv.Itoa(left)))
	}
	if needed || toShow && needsDistances(s, data) == nil && s.neighbours() <= left {
		job := work.Start(ctx, s.Threads, s.Memory, report)
		defer job.Stop()
		if err := p.measureDensity(job, transformed); err != nil {
			return nil, err
		}
	}
	if s.Densest > 0 {
		p.Kept = p.Densest(s.Densest)
		if len(p.Kept) == 0 {
			return nil, densestSetting.refuse("the densest fraction %v keeps none of the %d points", s.Densest, left)
		}
		left = len(p.Kept)
	}
	p.Steps = append(p.Steps, Step{densestSetting.Name, left})
	if toShow {
		p.Data = s.drawn(transformed)
	}
	return p, nil
}

// transform runs the steps that measure no distance. The result has the vertices of data, of which those kept count.
// After an error it is data itself.
func (s Settings) transform(data *dataset.Data) (result *dataset.Data, kept []int, steps []Step, err error) {
	now := selection{data: data}
	for _, t := range AllSettings() {
		if t.step == nil {
			continue
		}
		if t.Changed(s) {
			if now, err = t.step(s, now); err != nil {
				return data, nil, nil, t.refuse("%v", err)
			}
		}
		left := len(now.kept)
		if now.kept == nil {
			left = data.Len()
		}
		steps = append(steps, Step{t.Name, left})
	}
	return now.data, now.kept, steps, nil
}

func (p *Preparation) measureDensity(job *work.Job, transformed *dataset.Data) error {
	s := p.settings
	space, err := s.space(transformed, p.Kept)
	if err != nil {
		return err
	}
	f, err := space.DistanceToMeasure(job, s.neighbours())
	if err != nil {
		return err
	}
	p.byDensity = slices.Clone(orAll(p.Kept, transformed))
	p.Density = slices.Repeat([]float64{math.NaN()}, transformed.Len())
	for i, v := range p.byDensity {
		p.Density[v] = f[i]
	}
	slices.SortFunc(p.byDensity, func(u, v int) int { return cmp.Or(cmp.Compare(p.Density[u], p.Density[v]), u-v) })
	return nil
}

// Densest returns, ascending, the vertices that the setting of that name would keep. It measures nothing again.
func (p *Preparation) Densest(fraction float64) []int {
	size := math.Round(min(max(fraction, 0), 1) * float64(len(p.byDensity)))
	return slices.Sorted(slices.Values(p.byDensity[:int(size)]))
}
