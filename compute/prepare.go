package compute

import (
	"context"
	"errors"
	"fmt"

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
		return nil, fmt.Errorf("--neighbours %d is more than the %d points that there are", s.neighbours(), left)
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
			return nil, fmt.Errorf("--densest %v keeps none of the %d points", s.Densest, left)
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
	result = data
	for _, step := range []struct {
		Setting
		run func(*dataset.Data, []int) (*dataset.Data, []int, error)
	}{{rowsSetting, s.chooseRows}, {standardiseSetting, standardise}, {delaySetting, s.delay}} {
		if step.Changed(s) {
			if result, kept, err = step.run(result, kept); err != nil {
				return data, nil, nil, err
			}
		}
		left := len(kept)
		if kept == nil {
			left = data.Len()
		}
		steps = append(steps, Step{step.Name, left})
	}
	return result, kept, steps, nil
}

// orAll returns some vertices of data, or for nil all of them.
func orAll(vertices []int, data *dataset.Data) []int {
	if vertices == nil {
		vertices = make([]int, data.Len())
		for v := range vertices {
			vertices[v] = v
		}
	}
	return vertices
}

// withPoints returns data with other coordinates.
func withPoints(data *dataset.Data, points *dataset.Points, axes []string) *dataset.Data {
	moved := *data
	moved.Points, moved.Axes = points, axes
	return &moved
}
