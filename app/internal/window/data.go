package window

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/job"
	"torsionscope/compute/dataset"
	"torsionscope/compute/geometry"
	"torsionscope/compute/progress"
	"torsionscope/plotting"
	"torsionscope/views"
)

const (
	padReach    = 5.0 // from the middle of the sketch pad to its nearer edges
	sketchScale = 3.0
)

// dataView is the state of the picture of the data.
type dataView struct {
	placer, builder job.Runner
	axes            []int
	look            plotting.Cloud // its rotation and viewport

	// placed is the data that embedding is of, and built that which skeleton is of.
	placed, built *dataset.Data
	embedding     *geometry.Embedding
	skeleton      *geometry.Skeleton
}

func (v *dataView) reset() { v.axes, v.look, v.placed, v.built = nil, plotting.Cloud{}, nil, nil }

func (d *desk) connectData() {
	d.cloud.OnViewport = func(v plotting.Viewport) {
		if d.data.look.Viewport = v; v == (plotting.Viewport{}) {
			d.data.look = plotting.Cloud{}
		}
		d.drawData()
	}
}

func (d *desk) rotate(turn, tilt float64) {
	d.data.look.Turn += turn
	d.data.look.Tilt += tilt
	d.drawData()
}

func (d *desk) placeData() {
	if sketching := d.subject.sketch != nil; sketching != d.pad.Visible() {
		views.SetVisible(d.pad, sketching)
		if views.SetVisible(d.cloud, !sketching); d.lecturing {
			d.arrangeForLecture()
		} else {
			d.arrange()
		}
	}
	if d.drawData(); d.doc == nil || d.subject.sketch != nil {
		return
	}
	if data, axes := d.doc.Analysis.Data, d.data.axes; data != nil && data != d.data.placed {
		d.data.placer.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
			embedding, err := geometry.Embed(ctx, data, axes, nil)
			if err != nil {
				return nil, err
			}
			return func() {
				if d.data.placed, d.data.embedding, d.cloud.OnRotate = data, embedding, d.rotate; embedding.Planar {
					d.cloud.OnRotate = nil
				}
				d.drawData()
			}, nil
		})
	}
}

func (d *desk) buildSkeleton() {
	if a, t := d.doc.Analysis, d.outlook.Scale; a.Data != nil {
		d.data.builder.Queue(func(ctx context.Context, _ progress.Func) (func(), error) {
			skeleton, err := geometry.SkeletonAt(ctx, a, t, nil)
			return func() {
				d.data.built, d.data.skeleton = a.Data, skeleton
				d.drawData()
			}, err
		})
	}
}

// dataFigure returns the picture of the data, if there is one yet. A sketch is drawn as it is now,
// with the last complex that has the same vertices.
func (d *desk) dataFigure() (plotting.Cloud, bool) {
	c, v := d.data.look, &d.data
	switch k := d.subject.sketch; {
	case k != nil:
		c.Data, c.Embedding = k.Data(), &geometry.Embedding{Positions: k.Points(), Planar: true}
		c.Viewport = plotting.Viewport{XMin: -padReach, XMax: padReach, YMin: -padReach, YMax: padReach}
	case d.doc != nil && v.placed != nil && v.placed == d.doc.Analysis.Data:
		c.Data, c.Embedding, c.Sampled = v.placed, v.embedding, len(d.doc.Analysis.Sample)
	default:
		return c, false
	}
	if v.built != nil && v.built.Len() == c.Data.Len() {
		c.Skeleton = v.skeleton
	}
	if d.doc != nil && d.doc.Analysis.Data.Len() == c.Data.Len() {
		c.Cycle = d.cycle.found
	}
	return c, true
}

func (d *desk) drawData() {
	switch c, ready := d.dataFigure(); {
	case !ready:
		d.cloud.SetFigure(nil)
	case d.subject.sketch != nil:
		c.Ruled = true
		d.pad.SetCloud(c)
	default:
		d.cloud.SetFigure(c)
	}
}

// chooseAxes lets the user pick coordinates for the data view in place of principal components.
func (s *workspace) chooseAxes() {
	d := s.desk
	data := d.doc.Analysis.Data
	if data == nil || data.Points == nil || data.Points.Dim < 3 {
		s.w.status.SetMessage("Axes can be chosen for points in three or more dimensions.")
		return
	}
	var names []string
	for axis := range min(data.Points.Dim, 200) {
		if names = append(names, strconv.Itoa(axis+1)); d.subject.Reading != nil && len(d.subject.Reading.Used) == data.Points.Dim {
			names[axis] += ": " + d.subject.Reading.Columns[d.subject.Reading.Used[axis]]
		}
	}
	form, lists := widget.NewForm(), make([]*widget.Select, 3)
	for i := range lists {
		if lists[i] = widget.NewSelect(names, nil); i == 2 {
			lists[i].Options = append(slices.Clone(names), "none")
		}
		lists[i].SetSelectedIndex(i)
		form.Append(fmt.Sprintf("Axis %c", 'x'+i), lists[i])
	}
	use := func(axes []int) {
		d.data.reset()
		d.data.axes = axes
		d.placeData()
		d.buildSkeleton()
	}
	s.w.ask("Axes of the data view", form, fyne.NewSize(480, 0),
		choice{text: "Cancel"}, choice{text: "Principal components", action: func() { use(nil) }},
		choice{text: "Use these axes", main: true, action: func() {
			axes := []int{lists[0].SelectedIndex(), lists[1].SelectedIndex(), lists[2].SelectedIndex()}
			use(slices.DeleteFunc(axes, func(axis int) bool { return axis == len(names) }))
		}})
}
