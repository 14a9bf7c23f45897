package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// barFlags choose bars, and a field for their cycles.
type barFlags struct {
	degrees string
	ranks   []int
	field   string
}

func (f *barFlags) register(cmd *cobra.Command, degreeHelp, help string, usual []int) {
	cmd.Flags().StringVar(&f.degrees, "degree", "", degreeHelp+" (default that of the headline's torsion, or of the longest bar)")
	cmd.Flags().IntSliceVar(&f.ranks, "bar", usual, help)
	cmd.Flags().StringVar(&f.field, "field", "", "the field `F` of a cycle, Q or a prime (default one in which the bar exists)")
}

// state returns that of the document, turned to the degrees asked for.
func (f *barFlags) state(cmd *cobra.Command, doc *archive.Document) (display.State, error) {
	s := display.Of(doc)
	if !cmd.Flags().Changed("degree") {
		return s, nil
	}
	degrees, err := parseDegrees(f.degrees, s.Computed())
	was := s.Degree
	s.SetDegrees(degrees)
	if s.Degree != was {
		s.SeekFeature(doc.Analysis.Diagram)
	}
	return s, err
}

// parseDegrees reads "all", or a list of some of the computed degrees.
func parseDegrees(text string, computed []int) (degrees []int, err error) {
	if strings.EqualFold(text, "all") {
		return computed, nil
	}
	for word := range strings.SplitSeq(text, ",") {
		k, err := strconv.ParseInt(strings.TrimSpace(word), 0, 0)
		if err != nil {
			return nil, fmt.Errorf("--degree takes a number, a list such as 1,2, or all, not %q", text)
		}
		if !slices.Contains(computed, int(k)) {
			return nil, fmt.Errorf("--degree %d is not among the degrees 0 to %d that --dim asks for", k, len(computed)-1)
		}
		degrees = append(degrees, int(k))
	}
	return degrees, nil
}

// indexes turns the ranks into indexes of Diagram.Bars. With a field, only its bars are ranked.
func (f *barFlags) indexes(sheet *plotting.Sheet) ([]int, error) {
	sorted := sheet.Sorted(plotting.Order{})
	if f.field != "" {
		over, err := field.Parse(f.field)
		if err != nil {
			return nil, err
		}
		sorted = slices.DeleteFunc(sorted, func(i int) bool { return !sheet.Bar(i).Fields.Contains(over) })
	}
	var indexes []int
	for _, rank := range f.ranks {
		if rank < 1 || rank > len(sorted) {
			return nil, fmt.Errorf("there is no bar %d: this degree has %d", rank, len(sorted))
		}
		indexes = append(indexes, sorted[rank-1])
	}
	return indexes, nil
}

func (p *program) findCycles(ctx context.Context, f *barFlags, a *compute.Analysis, k int, indexes []int) ([]compute.Cycle, error) {
	finder, bars, classes := a.Cycles(), a.Diagram.Bars(k), a.Diagram.Classes()
	var cycles []compute.Cycle
	for _, i := range indexes {
		over, err := field.Parse(f.field)
		if err != nil { // no field was given
			over = display.CycleField(classes, bars[i])
		}
		c, err := finder.Of(ctx, k, i, over, p.meter.report())
		if err != nil {
			return nil, err
		}
		cycles = append(cycles, c)
	}
	return cycles, nil
}

func (p *program) cycles() *cobra.Command {
	var flags analysisFlags
	var bars barFlags
	var output string
	cmd := &cobra.Command{
		Use: "cycles FILE", Short: "Write representative cycles as CSV, with coefficients and the file's row numbers", Args: arguments(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			doc, err := p.analyse(cmd, &flags, args[0], output)
			if err != nil {
				return err
			}
			s, err := bars.state(cmd, doc)
			if err != nil {
				return err
			}
			if cmd.Flags().Changed("degree") && s.Degrees != nil {
				return errors.New("cycles are written for one degree at a time: give --degree one number")
			}
			s.Hidden = nil
			indexes, err := bars.indexes(s.Sheet(doc.Analysis))
			if err != nil {
				return err
			}
			cycles, err := p.findCycles(cmd.Context(), &bars, doc.Analysis, s.Degree, indexes)
			if err != nil {
				return err
			}
			return p.deliver(cmd.Context(), output, func(w io.Writer) error { return archive.WriteCycles(w, doc.Analysis, s.Degree, cycles) })
		},
	}
	flags.register(cmd)
	bars.register(cmd, "the degree `K` to show", "the bars by their `RANKS` in length, such as 1,2,3", []int{1})
	cmd.Flags().StringVarP(&output, "output", "o", "", "write `OUT` (default standard output)")
	return cmd
}
