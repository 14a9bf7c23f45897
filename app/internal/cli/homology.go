package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"
)

func (p *program) homology() *cobra.Command {
	var flags scaleFlags
	cmd := &cobra.Command{
		Use: "homology FILE [--at T]", Short: "Print the integral homology of a complex or a mesh, or of points at one scale", Args: arguments(1),
		Long: "Print the integral homology of a complex or of a mesh's faces, in every degree up to its dimension.\n" +
			"Points and distances need --at, and go up to --dim.",
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := p.openAtScale(cmd, &flags, args[0], "")
			if err != nil {
				return err
			}
			if s.listed && !s.degreeChosen {
				s.settings.Degree = s.Data.Dimension()
			}
			if s.Saved == nil {
				s.settings.Threshold = min(s.settings.Threshold, s.scale) // nothing later matters
			}
			doc, err := p.analyseSource(cmd.Context(), s.Source, s.settings)
			if err != nil {
				return err
			}
			var lines strings.Builder
			for k := range doc.Analysis.Diagram.Degrees {
				g, err := doc.Analysis.Diagram.Group(k, s.scale, s.scale)
				if err != nil {
					return err
				}
				fmt.Fprintf(&lines, "H%d = %s\n", k, g.Compact())
			}
			_, err = io.WriteString(p.out(), lines.String())
			return err
		},
	}
	flags.register(cmd)
	return cmd
}
