package cli

import (
	"context"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"torsionscope/compute"
	"torsionscope/compute/archive"
)

func (p *program) identify() *cobra.Command {
	flags := scaleFlags{steady: true}
	var output string
	var gap bool
	cmd := &cobra.Command{
		Use: "identify FILE [--at T]", Short: "Name the space, from its groups, its products and its fundamental group", Args: arguments(1),
		Long: "Name the space, from its groups, its products and its fundamental group.\n" +
			"A complex or a mesh is taken up to its dimension, and points and distances up to degree 3, unless --dim is given.",
		RunE: func(cmd *cobra.Command, args []string) error {
			a, scale, degree, err := p.openSpace(cmd, &flags, args[0], output, 3)
			if err != nil {
				return err
			}
			s, err := a.Identify(cmd.Context(), scale, degree, p.meter.report())
			if err != nil {
				return err
			}
			text := s.Sentence() + "\n"
			if gap {
				p.note(s.Sentence())
				text = ""
				for _, c := range s.Components {
					text += c.Group.GAP() + "\n"
				}
			}
			return p.printAndWrite(cmd.Context(), text, output, func(w io.Writer) error { return archive.WriteSpace(w, s) })
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write the name and the invariants to `OUT` as JSON")
	cmd.Flags().BoolVar(&gap, "gap", false, "print the fundamental group of each component as input for GAP")
	return cmd
}

// printAndWrite prints a text and writes a file, if one is named. A file on standard output takes the place of the text.
func (p *program) printAndWrite(ctx context.Context, text, output string, write func(io.Writer) error) error {
	if output != "" {
		if err := p.deliver(ctx, output, write); err != nil || output == "-" {
			return err
		}
	}
	_, err := io.WriteString(p.out(), text)
	return err
}

// openSpace returns an analysis that holds the prepared data, with the scale and the degree at which to look at it.
// The usual degree is that for points and distances.
func (p *program) openSpace(cmd *cobra.Command, f *scaleFlags, path, output string, usual int) (a *compute.Analysis, scale float64, degree int, err error) {
	s, err := p.openAtScale(cmd, f, path, output)
	if err != nil {
		return nil, 0, 0, err
	}
	given := cmd.Flags().Changed("at")
	switch degree = s.settings.Degree; {
	case s.degreeChosen:
	case s.listed:
		degree = s.Data.Dimension()
	default:
		degree = max(degree, usual)
	}
	switch {
	case given && s.scale > s.settings.Threshold:
		return nil, 0, 0, fmt.Errorf("the scale %v is beyond the threshold %v", s.scale, s.settings.Threshold)
	case given && s.Saved == nil:
		s.settings.Degree, s.settings.Threshold = 0, s.scale // no diagram is needed
	case given:
		s.settings.Degree = 0
	case s.degreeChosen || s.listed:
		s.settings.Degree = degree
	case s.Saved == nil:
		s.settings.Degree = 2
		s.settings = compute.Propose(s.Data, s.settings)
	}
	doc, err := p.analyseSource(cmd.Context(), s.Source, s.settings)
	if err != nil {
		return nil, 0, 0, err
	}
	if scale, found := doc.Analysis.SteadyScale(); !given && found {
		s.scale = scale
		if f, lasts := doc.Analysis.Diagram.Finding(); lasts && (scale < f.From || scale > f.To) {
			p.note(fmt.Sprintf("The steadiest scale misses the torsion, which --at can choose. %s", doc.Analysis.Headline()))
		}
	} else if !given && !s.listed {
		err = fmt.Errorf("up to degree %d, the complex is never both connected and unlike a point: give a scale with --at, or raise --dim", s.settings.Degree)
	}
	return doc.Analysis, s.scale, degree, err
}
