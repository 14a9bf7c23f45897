package cli

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/safefile"
	"torsionscope/compute/burst"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

func (p *program) burst() *cobra.Command {
	var plan burst.Plan
	var resources resourceFlags
	var page pageFlags
	var primes string
	cmd := &cobra.Command{
		Use: "burst", Short: "Measure the burst of torsion in random 2-complexes", Args: arguments(0),
		Long: "Measure the range of m in which H₁ of the Linial–Meshulam complex Y(n, m) has torsion, as n·m/C(n,3) − c₂*.\n" +
			"A single run prints its exact groups, and its figure plots their orders. Ctrl-C keeps the runs that finished.",
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			table := safefile.Format(page.output, "csv") == "csv"
			if page.output != "" {
				err = safefile.Check(page.output)
				if !table {
					err = errors.Join(err, page.validate())
				}
			}
			chosen, errPrimes := field.ParseChoice(primes)
			budget, errBudget := resources.budget()
			if err := errors.Join(err, errBudget, errPrimes); err != nil {
				return err
			}
			plan.Primes, plan.Threads, plan.Memory = chosen, resources.threads, budget
			runs, stopped := burst.Experiment(cmd.Context(), plan, p.meter.report())
			if len(runs) == 0 {
				return stopped
			}
			if stopped != nil {
				p.note(fmt.Sprintf("keeping the %d runs that finished", len(runs)))
			}
			ctx := context.WithoutCancel(cmd.Context())
			switch err = printRuns(p.out(), runs); {
			case err != nil || page.output == "":
			case table:
				err = safefile.Write(ctx, page.output, func(w io.Writer) error { return burst.WriteCSV(w, runs) })
			case len(runs) == 1:
				err = p.export(ctx, &page, plotting.BurstOrders{Title: page.title, Run: runs[0]})
			default:
				err = p.export(ctx, &page, plotting.BurstRanges{Title: page.title, Runs: runs})
			}
			return cmp.Or(err, stopped)
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().IntSliceVar(&plan.Vertices, "vertices", []int{25, 50, 75}, "a `LIST` of numbers of vertices")
	cmd.Flags().IntVar(&plan.Runs, "runs", 25, "`N` runs for each")
	cmd.Flags().Uint64Var(&plan.Seed, "seed", 1, "the seed `K` of the first run; the next have K+1, K+2, …")
	cmd.Flags().StringVar(&primes, "primes", "all", "count only torsion that a prime of this `LIST` sees; the paper has first:200")
	resources.register(cmd)
	page.register(cmd, "write `OUT`: .csv for every group, or a .png, .svg or .pdf figure")
	return cmd
}

func printRuns(w io.Writer, runs []burst.Run) error {
	out := bufio.NewWriter(w)
	for _, s := range burst.Summarise(runs) {
		fmt.Fprintln(out, s)
	}
	if len(runs) == 1 {
		for _, s := range runs[0].Spells {
			fmt.Fprintf(out, "m = %v to %v: %v\n", s.From, s.To-1, s.Torsion)
		}
	}
	return out.Flush()
}
