package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
)

func (p *program) coordinates() *cobra.Command {
	var flags scaleFlags
	var output string
	cmd := &cobra.Command{
		Use: "coordinates FILE --at T", Short: "Write circular coordinates as CSV: an angle for each free summand of H₁", Args: arguments(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := p.openAtScale(cmd, &flags, args[0], output)
			if err != nil {
				return err
			}
			doc, err := p.analyseSource(cmd.Context(), s.Source, s.settings)
			if err != nil {
				return err
			}
			a := doc.Analysis
			group, err := a.Diagram.Group(1, s.scale, s.scale)
			if err != nil {
				return err
			}
			if group.Rank == 0 {
				return fmt.Errorf("at the scale %s, H₁ is %s, which has no free summand and so no angle", diagram.Scale(s.scale), group.Symbol())
			}
			p.note("H₁ = " + group.Symbol())
			angles, err := a.Cycles().Angles(cmd.Context(), s.scale, p.meter.report())
			if err != nil {
				return err
			}
			return p.deliver(cmd.Context(), output, func(w io.Writer) error { return archive.WriteAngles(w, a, angles) })
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write `OUT` (default standard output)")
	return cmd
}
