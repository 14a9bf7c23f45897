package cli

import (
	"cmp"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/memory"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
	"torsionscope/compute/input"
)

// resourceFlags say how much of the machine to use.
type resourceFlags struct {
	threads int
	memory  string
}

func (f *resourceFlags) register(cmd *cobra.Command) {
	cmd.Flags().IntVar(&f.threads, "threads", 0, "use `N` cores; the answer does not depend on it (default all)")
	cmd.Flags().StringVar(&f.memory, "memory", "", "memory budget, a `SIZE` such as 1G (default most of what is free)")
}

// budget also makes the garbage collector keep to it.
func (f *resourceFlags) budget() (bytes int64, err error) {
	if f.memory == "" {
		bytes = memory.Default()
	} else if bytes, err = memory.Parse(f.memory); err != nil {
		return 0, err
	}
	debug.SetMemoryLimit(bytes)
	return bytes, nil
}

// analysisFlags say how to read an input and what to compute.
type analysisFlags struct {
	resourceFlags
	metricFlag string // the name of the flag, where --metric means something else

	degree, subsample                   int
	threshold, primes, metric, collapse string
	options                             input.Options
}

func (f *analysisFlags) register(cmd *cobra.Command) {
	set := cmd.Flags()
	set.SortFlags = false
	set.IntVar(&f.degree, "dim", 1, "top homology degree `K`")
	set.StringVar(&f.threshold, "threshold", "none", "last scale `T`, a diameter, inclusive")
	set.StringVar(&f.primes, "primes", "all", "fields to report, a `LIST` such as all, 2,3,5, 2-1223 or first:200")
	registerReading(cmd, &f.options)
	f.metricFlag = cmp.Or(f.metricFlag, "metric")
	set.StringVar(&f.metric, f.metricFlag, "euclidean", fmt.Sprintf("distance between points, a `NAME` from %v", dataset.Metrics()))
	set.IntVar(&f.subsample, "subsample", 0, "keep `N` points by farthest-point sampling")
	set.StringVar(&f.collapse, "collapse", "auto", "edge collapse `MODE`, auto, on or off; the answer does not depend on it")
	f.resourceFlags.register(cmd)
}

func (f *analysisFlags) request(cmd *cobra.Command, path string) (source.Request, error) {
	changed := cmd.Flags().Changed
	r := source.Request{
		Path: path, Options: f.options,
		Settings: compute.Settings{Degree: f.degree, Subsample: f.subsample, Threads: f.threads},
		Given: source.Given{
			Degree: changed("dim"), Threshold: changed("threshold"), Primes: changed("primes"),
			Metric: changed(f.metricFlag), Subsample: changed("subsample"),
		},
	}
	if path == "-" {
		r.Path, r.Stream, r.Name = "", cmd.InOrStdin(), "standard input"
	}
	var errs [5]error
	s := &r.Settings
	s.Threshold, errs[0] = compute.ParseThreshold(f.threshold)
	s.Primes, errs[1] = field.ParseChoice(f.primes)
	s.Metric, errs[2] = dataset.ParseMetric(f.metric)
	s.Collapse, errs[3] = compute.ParseCollapse(f.collapse)
	s.Memory, errs[4] = f.budget()
	return r, errors.Join(errs[:]...)
}

// analyse opens and analyses a file. It first checks that the output, if there is one, can be written.
func (p *program) analyse(cmd *cobra.Command, f *analysisFlags, path, output string) (*archive.Document, error) {
	request, err := f.request(cmd, path)
	if err != nil {
		return nil, err
	}
	s, err := source.Open(cmd.Context(), request, p.meter.report())
	if err != nil {
		return nil, err
	}
	if output != "" {
		if err := safefile.Check(output, s.File); err != nil {
			return nil, err
		}
	}
	p.note(request.Label() + ": " + s.Description)
	doc, err := s.Analyse(cmd.Context(), s.Settings(request), p.meter.report())
	if err != nil {
		return nil, err
	}
	if sample := source.SampleNote(doc.Analysis); sample != "" {
		p.note(sample)
	}
	return doc, nil
}
