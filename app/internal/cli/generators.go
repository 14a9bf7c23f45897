package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
)

func (p *program) generators() *cobra.Command {
	var flags scaleFlags
	var output string
	cmd := &cobra.Command{
		Use: "generators FILE --at T", Short: "Write a cycle for each summand in degree --dim as JSON, with a proof of each finite order", Args: arguments(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := p.openAtScale(cmd, &flags, args[0], output)
			if err != nil {
				return err
			}
			doc, err := p.analyseSource(cmd.Context(), s.Source, s.settings)
			if err != nil {
				return err
			}
			a, k := doc.Analysis, flags.degree()
			generators, err := a.Cycles().Generators(cmd.Context(), k, s.scale, p.meter.report())
			if err != nil {
				return err
			}
			group, _ := a.Diagram.Group(k, s.scale, s.scale)
			p.note(fmt.Sprintf("%s = %s", diagram.Homology(k), group.Symbol()))
			return p.deliver(cmd.Context(), output, func(w io.Writer) error { return archive.WriteGenerators(w, a, k, s.scale, generators) })
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write `OUT` (default standard output)")
	return cmd
}
