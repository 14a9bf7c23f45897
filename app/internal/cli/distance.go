package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/display"
	"torsionscope/app/internal/safefile"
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
		Use: "distance A B...", Short: "Print the multi-field distance between diagrams in degree --dim", Args: atLeast(2),
		Long: "Print the multi-field distance between two diagrams in degree --dim.\n" +
			"More files, a folder, or an output that ends in .csv give the labelled matrix of the distances between all pairs.",
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			switch {
			case metric == "bottleneck":
				order = math.Inf(1)
			case metric != "wasserstein":
				return fmt.Errorf("--metric is bottleneck or wasserstein, not %q; that between points is --point-metric", metric)
			}
			if len(args) > 2 || slices.ContainsFunc(args, batch.IsFolder) || safefile.Extension(page.output) == "csv" {
				return p.distanceMatrix(cmd, &flags, args, order, page.output)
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
	page.register(cmd, "write `OUT`: .csv for the matrix, or .png, .svg or .pdf for the matching of two")
	page.registerLimits(cmd)
	return cmd
}

// distanceMatrix leaves out the files that fail.
func (p *program) distanceMatrix(cmd *cobra.Command, flags *analysisFlags, args []string, order float64, output string) error {
	if output == "-" {
		output = ""
	}
	switch {
	case output != "" && safefile.Format(output, "csv") != "csv":
		return fmt.Errorf("%s must end in .csv: a matching is drawn for two files only", output)
	case !(order >= 1):
		return fmt.Errorf("the order must be 1 or more, not %v", order)
	}
	list, err := p.listFiles(cmd, flags, args, output)
	if err != nil {
		return err
	}
	degree := flags.degree()
	var names []string
	var diagrams []*diagram.Diagram
	err = p.analyseFiles(cmd.Context(), list, func(name string, r batch.Result) error {
		if top := len(r.Diagram.Degrees) - 1; top < degree {
			p.reject(list, fmt.Errorf("%s: it goes up to degree %d, and degree %d is compared: give --dim", name, top, degree))
			return nil
		}
		compared := *r.Diagram
		compared.Degrees = make([]diagram.Degree, degree+1)
		compared.Degrees[degree].Bars = r.Diagram.Degrees[degree].Bars // nothing else need be kept
		names, diagrams = append(names, name), append(diagrams, &compared)
		return nil
	})
	if err != nil || len(names) == 0 {
		return cmp.Or(err, list.failure())
	}
	m, err := batch.Compare(cmd.Context(), names, diagrams, degree, order, flags.threads, p.meter.report())
	if err != nil {
		return err
	}
	for _, note := range m.Notes {
		p.note(note)
	}
	err = p.deliver(cmd.Context(), output, func(w io.Writer) error { return archive.WriteDistances(w, names, m.Distances) })
	return cmp.Or(err, list.failure())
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
