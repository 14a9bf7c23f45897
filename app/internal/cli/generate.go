package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

// shapeHelp describes each of shape.Names.
const shapeHelp = `Points, as CSV:
  circle, sphere, torus, klein, rp2, moebius, so3
  genus:G               the surface with G handles
  moore:N               a disc whose rim runs N times round a circle
  rp2-wedge-circle      ℝP² ∨ S¹, which has the groups of the Klein bottle
  sphere-wedge-circles  S¹ ∨ S¹ ∨ S², which has the groups of the torus
  cube-corners          the eight corners of a cube
  cube, gaussian        random points; with a threshold ρ, cube is the random complex R(n, ρ)
Simulated measurements, as CSV with named columns:
  cyclooctane           conformations with bonds of 1.52 Å at angles of 115°
  orientations:G        uniform Euler angles, for --metric orientation --angles degrees --symmetry G
  klein-outliers        a Klein bottle, and as many uniform points
  signal                two tones, of which --delay 4,3 makes a torus
Distance matrices, as CSV:
  lens:P,Q, lens:P      the lens space L(P,Q), or L(P,1)
  seven-points          bars that depend on the field, with no torsion
Random complexes on n = --points vertices, whose m = --simplices enter at 1, 2, …:
  flag                  X(n, m), with random edges, as a sparse matrix
  linial-meshulam       Y(n, m), with random triangles, as an .fsc complex
Lists of facets:
  rp2-6                 the projective plane on six vertices
  matching:N            the matchings of the complete graph on N vertices
  chessboard:MxN        the ways to place rooks on a board so that none attacks another

Up to 5,000 points of a manifold are spread evenly, unless --independent is given.`

func (p *program) generate() *cobra.Command {
	var parameters shape.Parameters
	var output string
	cmd := &cobra.Command{
		Use: "generate SHAPE", Short: "Write a sample of a known space, or a random complex", Args: arguments(1), ValidArgs: shape.Names(),
		Long: "Write a sample of a known space, or a random complex.\n\n" + shapeHelp,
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
