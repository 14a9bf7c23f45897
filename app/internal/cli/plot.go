package cli

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/outlook"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/geometry"
	"torsionscope/plotting"
)

type plotFlags struct {
	analysisFlags
	pageFlags
	barFlags
	view         string
	noise, scale float64
	axes         []int
}

func (p *program) plot() *cobra.Command {
	var f plotFlags
	views := append(outlook.Panels(), outlook.Data)
	cmd := &cobra.Command{
		Use: "plot FILE -o OUT", Short: "Draw the diagram, or another view, as .png, .svg or .pdf", Args: arguments(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case f.output == "":
				return errors.New("name the figure with -o: a .png, .svg or .pdf file")
			case f.view != "" && !slices.Contains(views, f.view):
				return fmt.Errorf("unknown view %q: the views are %v", f.view, views)
			case !(f.noise >= 0) || math.IsInf(f.noise, 1) || math.IsNaN(f.scale) || math.IsInf(f.scale, 0):
				return errors.New("--noise and --scale must be finite numbers, and --noise not negative")
			}
			if err := f.validate(); err != nil {
				return err
			}
			doc, err := p.analyse(cmd, &f.analysisFlags, args[0], f.output)
			if err != nil {
				return err
			}
			figure, err := p.figure(cmd, &f, doc)
			if err != nil {
				return err
			}
			return f.export(cmd.Context(), figure)
		},
	}
	f.analysisFlags.register(cmd)
	f.pageFlags.register(cmd, "write `OUT`: .png, .svg or .pdf")
	set := cmd.Flags()
	set.StringVar(&f.view, "view", "", fmt.Sprintf("what to draw, a `NAME` from %v (default diagram)", views))
	set.Float64Var(&f.noise, "noise", 0, "`WIDTH` of the noise band (default chosen from the bars)")
	set.Float64Var(&f.scale, "scale", 0, "mark the scale `T`; the data view draws the complex there")
	set.IntSliceVar(&f.axes, "axes", nil, "two or three axes for the data view, a `LIST` such as 1,2,4 (default principal components)")
	f.barFlags.register(cmd, "light the bar of this `RANK` by length, 1 for the longest; the data view draws its cycle", nil)
	return cmd
}

func (p *program) figure(cmd *cobra.Command, f *plotFlags, doc *archive.Document) (plotting.Figure, error) {
	a, changed := doc.Analysis, cmd.Flags().Changed
	o, err := f.outlook(cmd, doc)
	if err != nil {
		return nil, err
	}
	if changed("noise") {
		o.Noise[o.Degree] = f.noise
	}
	if f.view != "" && f.view != o.Panel {
		o.Panel, o.Viewport = f.view, plotting.Viewport{}
	}
	scene := plotting.Scene{Sheet: o.Sheet(a), Title: cmp.Or(f.title, doc.Name), Viewport: o.Viewport}
	if changed("scale") {
		if f.scale > a.Diagram.Threshold {
			return nil, fmt.Errorf("the scale %v is beyond the threshold %v", f.scale, a.Diagram.Threshold)
		}
		scene.Scale, o.Scale = &f.scale, f.scale
	}
	bars, err := f.indexes(scene.Sheet)
	if err != nil {
		return nil, err
	}
	if len(bars) > 0 {
		scene.Selection = plotting.Selection{IsBar: true, Bar: bars[0]}
	}
	if o.Panel != outlook.Data {
		if !changed("degree") {
			p.note(fmt.Sprintf("drawing %s; --degree chooses another", diagram.Homology(o.Degree)))
		}
		return outlook.Figure(o.Panel, scene, plotting.Order{}), nil
	}
	if a.Data == nil {
		return nil, errors.New("the data view needs the data, and only the diagram was read")
	}
	cloud := plotting.Cloud{Title: scene.Title, Data: a.Data, Sampled: len(a.Sample)}
	if len(bars) > 0 {
		cycles, err := p.findCycles(cmd.Context(), &f.barFlags, a, o.Degree, bars[:1])
		if err != nil {
			return nil, err
		}
		if cloud.Cycle = &cycles[0]; !changed("scale") {
			o.Scale = cloud.Cycle.Bar.Birth
		}
	}
	for i := range f.axes {
		f.axes[i]--
	}
	if cloud.Embedding, err = geometry.Embed(cmd.Context(), a.Data, f.axes, p.meter.report()); err != nil {
		return nil, err
	}
	cloud.Skeleton, err = geometry.SkeletonAt(cmd.Context(), a, o.Scale, p.meter.report())
	return cloud, err
}
