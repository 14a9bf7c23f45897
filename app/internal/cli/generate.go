package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

func (p *program) generate() *cobra.Command {
	var parameters shape.Parameters
	var output string
	cmd := &cobra.Command{
		Use: "generate SHAPE", Short: "Write a sample of a known space, or a random complex", Args: arguments(1),
		Long: "Write a sample of a known space, or a random complex. The shapes are\n" + strings.Join(shape.Names(), ", ") + ".\n" +
			"Points and matrices are written as CSV, flag as a sparse matrix, linial-meshulam as an .fsc complex, and the others as facets.\n" +
			"The orientations are Euler angles, for --metric orientation --angles degrees --symmetry G.",
		RunE: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("points") && parameters.Points < 1 {
				return fmt.Errorf("the number of points must be 1 or more, not %d", parameters.Points)
			}
			data, err := shape.Generate(cmd.Context(), args[0], parameters, p.meter.report())
			if err != nil {
				return err
			}
			p.note(args[0] + ": " + data.String())
			return p.deliver(cmd.Context(), output, func(w io.Writer) error { return input.WriteReadable(w, data) })
		},
	}
	set := cmd.Flags()
	set.SortFlags = false
	set.IntVar(&parameters.Points, "points", 0, "`N` points or vertices (default enough to show the homology)")
	set.Float64Var(&parameters.Noise, "noise", 0, "standard deviation `S` of Gaussian noise")
	set.Uint64Var(&parameters.Seed, "seed", 1, "the seed `K`")
	set.BoolVar(&parameters.Independent, "independent", false, "draw the points independently, and do not spread them evenly")
	set.IntVar(&parameters.Dimension, "ambient", 3, "dimension `D` of the space for sphere, cube and gaussian")
	set.IntVar(&parameters.Simplices, "simplices", 0, "`M` edges for flag, or triangles for linial-meshulam (default enough to pass the transition)")
	set.StringVarP(&output, "output", "o", "", "write `OUT` (default standard output)")
	return cmd
}
