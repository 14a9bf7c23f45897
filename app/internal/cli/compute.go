package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/display"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/input"
)

func (p *program) compute() *cobra.Command {
	var flags analysisFlags
	var output string
	cmd := &cobra.Command{
		Use: "compute FILE...", Short: "Print a summary, or write the bars or the whole analysis", Args: atLeast(1),
		Long: "Print a summary, or write the bars or the whole analysis.\n" +
			"Several files, or a folder, get a headline each, and one .csv table of bars with a column that names the file.",
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 1 || batch.IsFolder(args[0]) {
				return p.computeFiles(cmd, &flags, args, output)
			}
			write, err := source.Writer(output)
			if output != "" && err != nil {
				return err
			}
			s, settings, err := p.openWithSettings(cmd, &flags, args[0], output)
			if err != nil {
				return err
			}
			if !cmd.Flags().Changed("dim") {
				settings = usualDegree(s, settings)
			}
			doc, err := p.analyseSource(cmd.Context(), s, settings)
			if err != nil {
				return err
			}
			if output == "" {
				return summarise(p.out(), doc.Analysis)
			}
			p.note(doc.Analysis.Headline())
			return safefile.Write(cmd.Context(), output, func(w io.Writer) error { return write(w, doc) })
		},
	}
	flags.register(cmd)
	cmd.Flags().StringVarP(&output, "output", "o", "", "write `OUT`: .pers or .csv for the bars, .json for the analysis")
	return cmd
}

func (p *program) computeFiles(cmd *cobra.Command, flags *analysisFlags, args []string, output string) error {
	if output != "" && safefile.Format(output, "csv") != "csv" {
		return fmt.Errorf("%s must end in .csv: only a table of bars holds several files", output)
	}
	list, err := p.listFiles(cmd, flags, args, output)
	if err != nil {
		return err
	}
	if !cmd.Flags().Changed("dim") {
		for i := range list.files {
			list.files[i].Adjust = usualDegree
		}
	}
	headline := func(name string, r batch.Result) error {
		if output != "" && safefile.Extension(output) == "" { // a stream, which may be standard output
			p.note(name + ": " + r.Headline)
			return nil
		}
		_, err := fmt.Fprintf(p.out(), "%s: %s\n", name, r.Headline)
		return err
	}
	if output == "" {
		return cmp.Or(p.analyseFiles(cmd.Context(), list, headline), list.failure())
	}
	err = safefile.Write(cmd.Context(), output, func(w io.Writer) error {
		table := archive.NewBarTable(w)
		return p.analyseFiles(cmd.Context(), list, func(name string, r batch.Result) error {
			return cmp.Or(headline(name, r), table.Add(name, r.Diagram, r.Settings.Threshold))
		})
	})
	if err != nil {
		return err
	}
	return list.failure()
}

// usualDegree is for when --dim is not given. A file that lists its simplices with values keeps the default, on which scripts rely.
func usualDegree(s *source.Source, settings compute.Settings) compute.Settings {
	if s.Reading == nil || s.Reading.Format == input.Complex {
		return settings
	}
	return everyDegree(s.Data, settings)
}

// everyDegree takes a chain complex, and a complex with no filtration, up to its dimension.
func everyDegree(data *dataset.Data, s compute.Settings) compute.Settings {
	if data.Has(dataset.ListedCells) && !data.Has(dataset.Vertices) {
		s.Degree = min(data.Dimension(), compute.MaxDegree)
	}
	return display.WithEveryDegree(data, s)
}

// summaryLines is how many bars, and how many torsion groups, a summary lists in each degree.
const summaryLines = 8

func summarise(w io.Writer, a *compute.Analysis) error {
	d, out := a.Diagram, bufio.NewWriter(w)
	fmt.Fprintln(out, a.Headline())
	if !d.FieldUnstated {
		summariseFields(out, a)
	}
	for k := range d.Degrees {
		bars := slices.Clone(d.Bars(k))
		slices.SortStableFunc(bars, func(a, b diagram.Bar) int { return cmp.Compare(d.Persistence(b), d.Persistence(a)) })
		fmt.Fprintf(out, "\n%s, number of bars: %d\n", diagram.Homology(k), len(bars))
		listed, dependent := 0, 0
		for i, bar := range bars {
			if !bar.Fields.Every() {
				dependent++
			}
			if i < summaryLines || !bar.Fields.Every() && dependent <= summaryLines {
				line := interval(d, bar.Birth, bar.Death, bar.CutOff)
				if !d.FieldUnstated {
					line = fmt.Sprintf("%-22s %v", line, bar.Fields)
				}
				fmt.Fprintln(out, " ", line)
				listed++
			}
		}
		if listed < len(bars) {
			fmt.Fprintf(out, "  and %d more, none longer\n", len(bars)-listed)
		}
		ranges := d.Spells(k)
		for _, s := range ranges[:min(len(ranges), summaryLines)] {
			fmt.Fprintf(out, "  torsion %s on %s\n", s.Torsion.Symbol(), interval(d, s.From, s.To, s.To > d.Threshold))
		}
		if len(ranges) > summaryLines {
			fmt.Fprintf(out, "  and torsion on %d later ranges\n", len(ranges)-summaryLines)
		}
	}
	return out.Flush()
}

func summariseFields(out io.Writer, a *compute.Analysis) {
	fmt.Fprintf(out, "Fields: %s\n", a.Diagram.Primes.Describe())
	if t := a.Settings.Threshold; !math.IsInf(t, 1) {
		fmt.Fprintf(out, "Threshold: %v\n", t)
	}
	var exceptional []string
	for _, p := range a.Diagram.Exceptional() {
		exceptional = append(exceptional, p.String())
		if !p.ProbablyPrime(0) {
			exceptional[len(exceptional)-1] += " (composite)"
		}
	}
	fmt.Fprintf(out, "Exceptional primes: %s\n", cmp.Or(strings.Join(exceptional, ", "), "none"))
}

func interval(d *diagram.Diagram, birth, death float64, cutOff bool) string {
	if cutOff {
		return fmt.Sprintf("[%s, > %s)", diagram.Scale(birth), diagram.Scale(d.Threshold))
	}
	return fmt.Sprintf("[%s, %s)", diagram.Scale(birth), diagram.Scale(death))
}
