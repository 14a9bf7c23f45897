package cli

import (
	"cmp"
	"context"
	"errors"
	"runtime/debug"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/memory"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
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

	settings map[string]*settingFlag // by the setting's name
	collapse string
	options  input.Options
}

// settingFlag holds the text of a setting.
type settingFlag struct {
	kind  compute.SettingKind
	text  string
	given bool
}

func (f *settingFlag) String() string { return f.text }

func (f *settingFlag) Type() string {
	if f.kind == compute.SwitchSetting {
		return "bool"
	}
	return "string"
}

func (f *settingFlag) Set(text string) error {
	if f.kind == compute.ListSetting && f.given {
		text = f.text + "\n" + text
	}
	f.text, f.given = text, true
	return nil
}

func (f *analysisFlags) register(cmd *cobra.Command) {
	set := cmd.Flags()
	set.SortFlags = false
	registerReading(cmd, &f.options)
	f.settings = map[string]*settingFlag{}
	for _, setting := range compute.AllSettings() {
		name, usage := setting.Flag(), setting.Usage
		if name == "metric" {
			name = cmp.Or(f.metricFlag, name)
		}
		if setting.Choices != nil {
			usage += ": " + strings.Join(setting.Choices, ", ")
		}
		f.settings[setting.Name] = &settingFlag{kind: setting.Kind, text: setting.Text(compute.DefaultSettings())}
		flag := set.VarPF(f.settings[setting.Name], name, "", usage)
		if setting.Kind == compute.SwitchSetting {
			flag.NoOptDefVal = "true"
		}
		if setting.Choices != nil {
			offerValues(cmd, name, setting.Choices)
		}
	}
	set.StringVar(&f.collapse, "collapse", "auto", "from degree 2 on, replace the simplices of points or distances by a few cells: `MODE` auto, on or off; the answer does not depend on it")
	f.resourceFlags.register(cmd)
}

// degree returns that of --dim, once request has found it valid.
func (f *analysisFlags) degree() int {
	k, _ := strconv.ParseInt(strings.TrimSpace(cmp.Or(f.settings["degree"].text, "1")), 0, 0)
	return int(k)
}

func (f *analysisFlags) request(cmd *cobra.Command, path string) (source.Request, error) {
	r := source.Request{Path: path, Options: f.options, Settings: compute.DefaultSettings()}
	if path == "-" {
		r.Path, r.Stream, r.Name = "", cmd.InOrStdin(), "standard input"
		if given, ok := r.Stream.(*parcel); ok {
			r.Path, r.Headings, r.Name = given.Name, given.Headings, ""
		}
	}
	var errs []error
	s := &r.Settings
	for _, setting := range compute.AllSettings() {
		if flag := f.settings[setting.Name]; flag.given {
			r.Chosen, errs = append(r.Chosen, setting.Name), append(errs, setting.Parse(s, flag.text))
		}
	}
	var errCollapse, errMemory error
	s.Collapse, errCollapse = compute.ParseCollapse(f.collapse)
	s.Memory, errMemory = f.budget()
	s.Threads = f.threads
	return r, errors.Join(append(errs, errCollapse, errMemory)...)
}

// analyse opens and analyses a file. It first checks that the output, if there is one, can be written.
func (p *program) analyse(cmd *cobra.Command, f *analysisFlags, path, output string) (*archive.Document, error) {
	s, settings, err := p.openWithSettings(cmd, f, path, output)
	if err != nil {
		return nil, err
	}
	return p.analyseSource(cmd.Context(), s, settings)
}

func (p *program) openWithSettings(cmd *cobra.Command, f *analysisFlags, path, output string) (*source.Source, compute.Settings, error) {
	request, err := f.request(cmd, path)
	if err != nil {
		return nil, compute.Settings{}, err
	}
	s, err := p.open(cmd.Context(), request, output)
	if err != nil {
		return nil, compute.Settings{}, err
	}
	return s, p.settings(s, request), nil
}

// settings returns those for an opened input, and prints what is to be said about them.
func (p *program) settings(s *source.Source, request source.Request) compute.Settings {
	settings := s.Settings(request)
	for _, note := range s.Notes(settings) {
		p.note(note.String())
	}
	return settings
}

// onSurface takes a mesh for its faces, and says so, unless the flags or a saved analysis name a filtration.
func (p *program) onSurface(s *source.Source, settings compute.Settings) compute.Settings {
	if s.Saved != nil || settings.Filtration != "" || !s.Data.Has(dataset.Surface) {
		return settings
	}
	p.note("using the surface of the mesh; --filtration rips uses its vertices")
	return settings.OnFaces(s.Data)
}

func (p *program) open(ctx context.Context, request source.Request, output string) (*source.Source, error) {
	s, err := source.Open(ctx, request, p.meter.report())
	if err != nil {
		return nil, err
	}
	if output != "" {
		if err := safefile.Check(output, s.File); err != nil {
			return nil, err
		}
	}
	p.note(request.Label() + ": " + s.Description)
	return s, nil
}

func (p *program) analyseSource(ctx context.Context, s *source.Source, settings compute.Settings) (*archive.Document, error) {
	doc, err := s.Analyse(ctx, settings, p.meter.report())
	if err != nil {
		return nil, err
	}
	if sample := source.SampleNote(doc.Analysis); sample != "" {
		p.note(sample)
	}
	return doc, nil
}
