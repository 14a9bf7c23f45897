package compute

import (
	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/neighbour"
	"torsionscope/compute/internal/work"
)

func (a *Analysis) subsample(job *work.Job) error {
	size := a.Settings.Subsample
	if size == 0 || size >= a.Data.Len() {
		return nil
	}
	space, err := neighbour.NewSpace(a.Data, a.Settings.Metric)
	if err != nil {
		return err
	}
	a.Sample, a.CoveringRadius, err = space.Farthest(job, size)
	return err
}

// Sampled returns the data that the diagram is of: Data, or its Sample with the original row numbers.
func (a *Analysis) Sampled() *dataset.Data {
	if a.Sample == nil {
		return a.Data
	}
	d := &dataset.Data{}
	if a.Data.Points != nil {
		d.Points = &dataset.Points{Dim: a.Data.Points.Dim}
	} else {
		d.Matrix = &dataset.Matrix{N: len(a.Sample), Lower: make([]float64, 0, len(a.Sample)*(len(a.Sample)-1)/2)}
	}
	for i, v := range a.Sample {
		d.Rows = append(d.Rows, a.Data.Row(v))
		if a.Data.Labels != nil {
			d.Labels = append(d.Labels, a.Data.Labels[v])
		}
		if d.Points != nil {
			d.Points.Coords = append(d.Points.Coords, a.Data.Points.At(v)...)
			continue
		}
		for _, u := range a.Sample[:i] {
			d.Matrix.Lower = append(d.Matrix.Lower, a.Data.Matrix.At(v, u))
		}
	}
	return d
}
