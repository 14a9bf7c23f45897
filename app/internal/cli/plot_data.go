package cli

import (
	"errors"
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/plotting"
)

// dataViews holds the plot command's views of the data, by name. Each gets the scene that a view of the diagram would.
var dataViews = map[string]func(*program, *cobra.Command, *plotFlags, *compute.Analysis, display.Scene) (plotting.Figure, error){
	display.DataName: (*program).dataFigure,
}

func dataViewNames() []string { return slices.Sorted(maps.Keys(dataViews)) }

// dataFlags are those that only the views of the data have.
type dataFlags struct {
	colour string
	axes   []int
}

func (f *dataFlags) register(cmd *cobra.Command) {
	set := cmd.Flags()
	set.IntSliceVar(&f.axes, "axes", nil, "two or three axes for the data view, a `LIST` such as 1,2,4 (default principal components)")
	set.StringVar(&f.colour, "colour", "", "colour the points of the data view by a column, or by density: its `NAME`")
}

// check returns an error if a flag does not suit the view of that name.
func (f *dataFlags) check(view string) error {
	if f.colour != "" && dataViews[view] == nil {
		return errors.New("--colour applies to --view data")
	}
	return nil
}

// dataFigure draws the complex at the scale of a scene or, if a bar is selected and no scale was given, at its birth.
func (p *program) dataFigure(cmd *cobra.Command, f *plotFlags, a *compute.Analysis, scene display.Scene) (plotting.Figure, error) {
	view := display.DataView{Analysis: a, Scale: scene.Scale, Colour: f.colour}
	for _, axis := range f.axes {
		view.Axes = append(view.Axes, axis-1)
	}
	if scene.Selection.IsBar && !cmd.Flags().Changed("scale") {
		view.Scale = scene.Sheet.Bar(scene.Selection.Bar).Birth
	}
	picture, err := view.Assemble(cmd.Context(), display.DataPicture{}, p.meter.report())
	if err != nil {
		return nil, err
	}
	cloud := picture.Cloud
	cloud.Title = scene.Title
	if scene.Selection.IsBar {
		cycles, err := p.findCycles(cmd.Context(), &f.barFlags, a, scene.Sheet.Degree(), []int{scene.Selection.Bar})
		if err != nil {
			return nil, err
		}
		cloud.Cycle = &cycles[0]
	}
	return cloud, nil
}
