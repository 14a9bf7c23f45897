package cli

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/input"
)

// scaleFlags are those of a command that looks at the complex at one scale.
type scaleFlags struct {
	analysisFlags
	at float64
	// steady says that the command can do without a scale, even for points and distances.
	steady bool
}

func (f *scaleFlags) register(cmd *cobra.Command) {
	f.analysisFlags.register(cmd)
	usual := "the whole of a complex or a mesh"
	if f.steady {
		usual = "the middle of the longest stretch with the same groups"
	}
	cmd.Flags().Float64Var(&f.at, "at", 0, "the scale `T` (default "+usual+")")
}

// atScale is an opened input with the settings and the scale that a command asks for.
type atScale struct {
	*source.Source
	settings compute.Settings
	scale    float64
	// listed says that the input is a complex, or the faces of a mesh. DegreeChosen says that --dim was given.
	listed, degreeChosen bool
}

// openAtScale takes a mesh for its faces, unless the flags name another filtration.
func (p *program) openAtScale(cmd *cobra.Command, f *scaleFlags, path, output string) (*atScale, error) {
	request, err := f.request(cmd, path)
	if err != nil {
		return nil, err
	}
	if math.IsNaN(f.at) || math.IsInf(f.at, -1) {
		return nil, fmt.Errorf("--at must be a scale, not %v", f.at)
	}
	if !cmd.Flags().Changed("at") { // points would need a scale
		request.Options.Prefer = input.Facets
	}
	s := &atScale{scale: f.at, degreeChosen: slices.Contains(request.Chosen, "degree")}
	if s.Source, err = p.open(cmd.Context(), request, output); err != nil {
		return nil, err
	}
	s.settings = p.onSurface(s.Source, p.settings(s.Source, request))
	s.listed = s.settings.FiltrationOf(s.Data).Listed
	switch {
	case cmd.Flags().Changed("at"):
	case s.listed || f.steady:
		s.scale = s.settings.Threshold
	default:
		return nil, errors.New("points and distances have homology at a scale: give one with --at, or see them all with compute")
	}
	return s, nil
}
