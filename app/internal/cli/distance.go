package cli

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/distance"
	"torsionscope/plotting"
)

func (p *program) distance() *cobra.Command {
	flags := analysisFlags{metricFlag: "point-metric"}
	var page pageFlags
	var metric string
	var order float64
	cmd := &cobra.Command{
		Use: "distance A B", Short: "Print the multi-field distance between two diagrams in degree --dim", Args: arguments(2),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			switch {
			case metric == "bottleneck":
				order = math.Inf(1)
			case metric != "wasserstein":
				return fmt.Errorf("--metric is bottleneck or wasserstein, not %q; that between points is --point-metric", metric)
			}
			if page.output != "" {
				if err := page.validate(); err != nil {
					return err
				}
			}
			var docs [2]*archive.Document
			for i := range docs {
				if docs[i], err = p.analyse(cmd, &flags, args[i], page.output); err != nil {
					return err
				}
			}
			c, err := distance.Compare(cmd.Context(), docs[0].Analysis.Diagram, docs[1].Analysis.Diagram, flags.degree(), order, p.meter.report())
			if err != nil {
				return err
			}
			for _, note := range c.Notes {
				p.note(note)
			}
			if err := printComparison(p.out(), c); err != nil || page.output == "" {
				return err
			}
			return p.export(cmd.Context(), &page, plotting.Overlay{
				Title: page.title, Names: display.SideNames(docs, [2]string(args), [2]string{"first", "second"}), Comparison: c, Matching: display.FirstMatching(c),
			})
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVar(&metric, "metric", "bottleneck", "the distance, a `NAME`: bottleneck or wasserstein")
	cmd.Flags().Float64Var(&order, "order", 1, "order `Q` of the Wasserstein distance")
	page.register(cmd, "also draw the matching in `OUT`: .png, .svg or .pdf")
	page.registerLimits(cmd)
	return cmd
}

func printComparison(w io.Writer, c *distance.Comparison) error {
	exact := func(x float64) string {
		if math.IsInf(x, 1) {
			return "inf"
		}
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, exact(c.Distance()))
	for _, m := range c.Matchings {
		fmt.Fprintf(out, "over %s: %s\n", m.Class.Name(), exact(m.Distance))
	}
	fmt.Fprintf(out, "compared: %s over %s, by the %s distance", diagram.Homology(c.Degree), c.Primes.Describe(), c.Name())
	if !math.IsInf(c.Threshold, 1) {
		fmt.Fprintf(out, ", up to the threshold %v", c.Threshold)
	}
	fmt.Fprintln(out)
	return out.Flush()
}
