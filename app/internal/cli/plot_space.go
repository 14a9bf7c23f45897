package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/space"
)

// spaceFlags are those that only the view of the space has.
type spaceFlags struct {
	component, relator int
	product            []int
}

func (f *spaceFlags) register(cmd *cobra.Command) {
	set := cmd.Flags()
	set.IntVar(&f.component, "component", 1, "show, in the space view, component number `N`, 1 for the largest")
	set.IntVar(&f.relator, "relator", 0, "draw, in the space view, relator number `N` as a loop")
	set.IntSliceVar(&f.product, "product", nil, "draw, in the space view of a surface, the curves of a product, a `PAIR` such as 1,2; --field chooses the ring")
}

// check returns an error if a flag does not suit the view of that name.
func (f *spaceFlags) check(view string) error {
	if (f.component != 1 || f.relator != 0 || f.product != nil) && view != display.SpaceView.Name {
		return errors.New("--component, --relator and --product apply to --view space")
	}
	return nil
}

// namedSpace names the space at a scale, and chooses what the flags ask for.
func (p *program) namedSpace(cmd *cobra.Command, f *plotFlags, a *compute.Analysis, scale float64) (named display.NamedSpace, err error) {
	if named.Space, err = display.Identify(cmd.Context(), a, scale, p.meter.report()); err != nil {
		return named, err
	}
	components := named.Space.Components
	if f.component < 1 || f.component > max(len(components), 1) {
		return named, fmt.Errorf("there is no component %d: at the scale %s, %d are described", f.component, diagram.Scale(scale), len(components))
	}
	named.Evidence = display.EvidenceFor(named.Space, f.component-1)
	if cmd.Flags().Changed("field") && components != nil {
		if named.Ring, err = ringOver(&components[named.Component], f.field); err != nil {
			return named, err
		}
	}
	if err := named.Choose(named.Space, f.relator, f.product); err != nil {
		return named, err
	}
	picture, err := display.DataView{Analysis: a, Scale: scale, Axes: f.chosenAxes()}.Assemble(cmd.Context(), display.DataPicture{}, p.meter.report())
	named.Cloud = picture.Cloud
	return named, err
}

// ringOver returns the index of a component's ring over the field of some name. ℚ stands for ℤ modulo torsion.
func ringOver(c *space.Component, name string) (int, error) {
	over, err := field.Parse(name)
	if err != nil {
		return 0, err
	}
	var names []string
	for i, r := range c.Rings {
		if r.Field.String() == over.String() {
			return i, nil
		}
		names = append(names, r.Field.String())
	}
	return 0, fmt.Errorf("the space view has the products over %s, not over %v: the ring command gives those", cmp.Or(strings.Join(names, ", "), "no field"), over)
}
