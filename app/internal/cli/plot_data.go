package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

// dataViews names the plot command's views of the data.
var dataViews = []string{display.CutOpenName, display.DataName}

// dataFlags are those that only the views of the data have.
type dataFlags struct {
	colour    string
	axes      []int
	generator int
	balls     bool
}

func (f *dataFlags) register(cmd *cobra.Command) {
	set := cmd.Flags()
	set.IntSliceVar(&f.axes, "axes", nil, "two or three axes for the data view, a `LIST` such as 1,2,4 (default principal components)")
	set.StringVar(&f.colour, "colour", "", "colour the points of the data view by a column, by density, or by a circular coordinate such as angle1: its `NAME`")
	set.IntVar(&f.generator, "generator", 0, "draw, in the data view, the generator of summand number `N` of the group at the scale, with its filling")
	set.BoolVar(&f.balls, "balls", false, "draw balls about planar points in the data view")
}

// check returns an error if a flag does not suit the view of that name.
func (f *dataFlags) check(view string) error {
	switch ofData := slices.Contains(dataViews, view); {
	case f.colour != "" && !ofData:
		return errors.New("--colour applies to --view data and --view cut-open")
	case f.generator != 0 && !ofData:
		return errors.New("--generator applies to --view data and --view cut-open")
	case f.balls && view != display.DataName:
		return errors.New("--balls applies to --view data")
	}
	return nil
}

// chosenAxes counts them from 0.
func (f *dataFlags) chosenAxes() (axes []int) {
	for _, axis := range f.axes {
		axes = append(axes, axis-1)
	}
	return axes
}

// dataFigure draws the complex at the scale of a scene or, if a bar is selected and no scale was given, at its birth.
func (p *program) dataFigure(cmd *cobra.Command, f *plotFlags, a *compute.Analysis, scene display.Scene) (plotting.Figure, error) {
	view := display.DataView{Analysis: a, Scale: scene.Scale, Axes: f.chosenAxes(), Colour: f.colour, CutOpen: f.view == display.CutOpenName, Cycles: a.Cycles()}
	switch {
	case f.balls && !display.HasBalls(a):
		return nil, errors.New("--balls needs points in the plane, with the Euclidean metric and the Rips filtration")
	case f.generator != 0 && scene.Selection.IsBar:
		return nil, errors.New("give --generator or --bar, not both")
	}
	if scene.Selection.IsBar && !view.CutOpen && !cmd.Flags().Changed("scale") {
		view.Scale = scene.Sheet.Bar(scene.Selection.Bar).Birth
	}
	picture, err := view.Assemble(cmd.Context(), display.DataPicture{}, p.meter.report())
	if err = cmp.Or(err, picture.NoCut, picture.NoAngle); err != nil {
		return nil, err
	}
	cloud := picture.Cloud
	cloud.Title, cloud.Balls = scene.Title, f.balls
	if f.generator != 0 {
		cloud.Generator, err = p.findGenerator(cmd, view, scene.Sheet.Degree(), f.generator)
		return cloud, err
	}
	if scene.Selection.IsBar {
		cycles, err := p.findCycles(cmd.Context(), &f.barFlags, a, scene.Sheet.Degree(), []int{scene.Selection.Bar})
		if err != nil {
			return nil, err
		}
		cloud.Cycle = &cycles[0]
	}
	return cloud, nil
}

// findGenerator returns that of a summand in degree k, counted from 1 as the group is written.
func (p *program) findGenerator(cmd *cobra.Command, view display.DataView, k, number int) (*compute.Generator, error) {
	group, err := view.Analysis.Diagram.Group(k, view.Scale, view.Scale)
	if err != nil {
		return nil, err
	}
	if number < 1 || number > group.Rank+len(group.Torsion) {
		return nil, fmt.Errorf("--generator %d names no summand: at the scale %s, %s is %s", number, diagram.Scale(view.Scale), diagram.Homology(k), group.Symbol())
	}
	generators, err := view.Cycles.Generators(cmd.Context(), k, view.Scale, p.meter.report())
	if err != nil {
		return nil, err
	}
	return &generators[number-1], nil
}
