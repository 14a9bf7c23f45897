package cli

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/source"
	"torsionscope/compute"
)

func (p *program) homology() *cobra.Command {
	var flags analysisFlags
	var at float64
	cmd := &cobra.Command{
		Use: "homology FILE [--at T]", Short: "Print the integral homology of a complex or a mesh, or of points at one scale", Args: arguments(1),
		Long: "Print the integral homology of a complex or of a mesh's faces, in every degree up to its dimension.\n" +
			"Points and distances need --at, and go up to --dim.",
		RunE: func(cmd *cobra.Command, args []string) error {
			request, err := flags.request(cmd, args[0])
			if err != nil {
				return err
			}
			if math.IsNaN(at) || math.IsInf(at, -1) {
				return fmt.Errorf("--at must be a scale, not %v", at)
			}
			s, err := p.open(cmd.Context(), request, "")
			if err != nil {
				return err
			}
			settings, listed := homologySettings(s, request)
			if !cmd.Flags().Changed("at") {
				if at = settings.Threshold; !listed {
					return errors.New("points and distances have homology at a scale: give one with --at, or see them all with compute")
				}
			}
			if s.Saved == nil {
				settings.Threshold = min(settings.Threshold, at)
			}
			doc, err := p.analyseSource(cmd.Context(), s, settings)
			if err != nil {
				return err
			}
			var lines strings.Builder
			for k := range doc.Analysis.Diagram.Degrees {
				g, err := doc.Analysis.Diagram.Group(k, at, at)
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
	cmd.Flags().Float64Var(&at, "at", 0, "the scale `T` (default the whole complex)")
	return cmd
}

// homologySettings takes the faces of a mesh, and every degree of what lists its simplices, unless the request says otherwise.
func homologySettings(s *source.Source, r source.Request) (settings compute.Settings, listed bool) {
	settings = s.Settings(r)
	if s.Data == nil {
		return settings, false
	}
	if s.Data.Faces != nil && s.Saved == nil && settings.Filtration == "" {
		settings.Filtration = "faces"
	}
	listed = s.Data.Complex != nil || settings.Filtration == "faces"
	if listed && !slices.Contains(r.Chosen, "degree") {
		settings.Degree = s.Data.Dimension()
	}
	return settings, listed
}
