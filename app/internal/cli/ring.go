package cli

import (
	"io"
	"math"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

func (p *program) ring() *cobra.Command {
	flags := scaleFlags{steady: true}
	var output, coefficients string
	cmd := &cobra.Command{
		Use: "ring FILE [--at T]", Short: "Print the products in cohomology, over Z/p or over Z modulo torsion", Args: arguments(1),
		Long: "Print the products in cohomology, over Z/p or over Z modulo torsion.\n" +
			"A complex or a mesh is taken up to its dimension, and points and distances up to degree 2, unless --dim is given.",
		RunE: func(cmd *cobra.Command, args []string) error {
			if strings.EqualFold(coefficients, "z") || coefficients == "ℤ" {
				coefficients = "0"
			}
			f, err := field.Parse(coefficients)
			if err != nil {
				return err
			}
			a, scale, degree, err := p.openSpace(cmd, &flags, args[0], output, 2)
			if err != nil {
				return err
			}
			if !cmd.Flags().Changed("at") && !math.IsInf(scale, 1) {
				p.note("at the scale " + diagram.Scale(scale))
			}
			r, err := a.Ring(cmd.Context(), scale, degree, f, p.meter.report())
			if err != nil {
				return err
			}
			return p.printAndWrite(cmd.Context(), r.String(), output, func(w io.Writer) error { return archive.WriteRing(w, r) })
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVar(&coefficients, "field", "Z", "the coefficients: a prime `P`, or Z")
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the ring to `OUT` as JSON")
	return cmd
}
