package cli

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/plotting"
)

type plotFlags struct {
	analysisFlags
	pageFlags
	barFlags
	dataFlags
	spaceFlags
	view         string
	noise, scale float64
}

func (p *program) plot() *cobra.Command {
	var f plotFlags
	var views []string
	for _, v := range display.Views() {
		views = append(views, v.Name)
	}
	views = append(views, dataViews...)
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
			if err := cmp.Or(f.dataFlags.check(f.view), f.spaceFlags.check(f.view), f.validate()); err != nil {
				return err
			}
			doc, err := p.analyseToPlot(cmd, &f, args[0])
			if err != nil {
				return err
			}
			figure, err := p.figure(cmd, &f, doc)
			if err != nil {
				return err
			}
			return p.export(cmd.Context(), &f.pageFlags, figure)
		},
	}
	f.analysisFlags.register(cmd)
	f.pageFlags.register(cmd, "write `OUT`: .png, .svg or .pdf")
	f.registerLimits(cmd)
	set := cmd.Flags()
	set.StringVar(&f.view, "view", "", fmt.Sprintf("what to draw, a `NAME` from %v (default diagram, or groups for a complex with no filtration)", views))
	offerValues(cmd, "view", views)
	set.Float64Var(&f.noise, "noise", 0, "`WIDTH` of the noise band (default chosen from the bars)")
	set.Float64Var(&f.scale, "scale", 0, "mark the scale `T`; the data, groups and space views show the complex there")
	f.dataFlags.register(cmd)
	f.spaceFlags.register(cmd)
	f.barFlags.register(cmd, "the degree `K` to show, a list such as 1,2, or all", "light the bar of this `RANK` by length, 1 for the longest; the data view draws its cycle", nil)
	return cmd
}

// analyseToPlot takes a complex with no filtration up to its dimension, unless --dim is given.
// To cut a mesh open, to name it or to draw its generator, it takes the surface, as the generators command does.
func (p *program) analyseToPlot(cmd *cobra.Command, f *plotFlags, path string) (*archive.Document, error) {
	s, settings, err := p.openWithSettings(cmd, &f.analysisFlags, path, f.output)
	if err != nil {
		return nil, err
	}
	if f.view == display.CutOpenName || f.view == display.SpaceView.Name || f.generator != 0 {
		settings = p.onSurface(s, settings)
	}
	if s.Saved == nil && !cmd.Flags().Changed("dim") {
		settings = everyDegree(s.Data, settings)
	}
	return p.analyseSource(cmd.Context(), s, settings)
}

func (p *program) figure(cmd *cobra.Command, f *plotFlags, doc *archive.Document) (plotting.Figure, error) {
	a, changed := doc.Analysis, cmd.Flags().Changed
	s, err := f.state(cmd, doc)
	if err != nil {
		return nil, err
	}
	if changed("noise") {
		s.Noise = slices.Repeat([]float64{f.noise}, len(s.Noise))
	}
	if f.view == "" && s.View.AllDegrees && (changed("degree") || changed("bar") || changed("noise")) {
		f.view = "diagram"
	}
	if view := display.Named(f.view); view != nil && view != s.View {
		s.View, s.Viewport = view, plotting.Viewport{}
	}
	if changed("scale") {
		if f.scale > a.Diagram.Threshold {
			return nil, fmt.Errorf("the scale %v is beyond the threshold %v", f.scale, a.Diagram.Threshold)
		}
		s.Scale = f.scale
	}
	scene := s.Scene(s.Sheet(a), cmp.Or(f.title, doc.Name))
	ofData := slices.Contains(dataViews, f.view)
	switch {
	case s.Together() && !ofData:
		scene.Sheets = s.Sheets(a, scene.Sheet)
	case s.Degrees != nil && changed("degree") && (ofData || !s.View.AllDegrees):
		return nil, fmt.Errorf("the %s view shows one degree at a time: give --degree one number", cmp.Or(f.view, s.View.Name))
	}
	if err := f.barsToLight(a, s, &scene); err != nil {
		return nil, err
	}
	if ofData {
		return p.dataFigure(cmd, f, a, scene)
	}
	if !changed("degree") && !s.View.AllDegrees && scene.Sheets == nil {
		p.note(fmt.Sprintf("drawing %s; --degree chooses another", diagram.Homology(s.Degree)))
	}
	if s.View == display.SpaceView {
		if steady, found := a.SteadyScale(); found && !changed("scale") && doc.View.Scale == nil {
			s.Scale = steady // as identify chooses it
		}
		if scene.Named, err = p.namedSpace(cmd, f, a, s.Scale); err != nil {
			return nil, err
		}
	}
	scene.MarkScale = changed("scale")
	return s.View.Figure(scene), nil
}

// barsToLight selects the first bar of --bar. Among several degrees it lights those ranks in each degree that has them.
func (f *plotFlags) barsToLight(a *compute.Analysis, s display.State, scene *display.Scene) error {
	if scene.Sheets == nil || f.ranks == nil {
		bars, err := f.indexes(scene.Sheet)
		if len(bars) > 0 {
			scene.Selection = plotting.Selection{IsBar: true, Bar: bars[0]}
		}
		return err
	}
	var failure error
	scene.Lit = &plotting.Lit{Bars: map[int][]int{}}
	for _, s.Degree = range s.Degrees {
		if bars, err := f.indexes(s.Sheet(a)); err != nil {
			failure = err
		} else {
			scene.Lit.Bars[s.Degree] = bars
		}
	}
	if len(scene.Lit.Bars) == 0 {
		return failure
	}
	return nil
}
