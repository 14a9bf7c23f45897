package cli

import (
	"context"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/shape"
)

var release = flag.Bool("release", false, "record this tree as the last release")

// released returns the lines of a record. At a release it first writes the current ones there.
func released(t *testing.T, name string, current []string) []string {
	path := "testdata/" + name
	if *release {
		if err := os.WriteFile(path, []byte(strings.Join(current, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(text)), "\n")
}

// flagLines has a line for each flag of a command and of those below it.
func flagLines(cmd *cobra.Command) (lines []string) {
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		line := cmd.CommandPath() + " --" + f.Name
		if !slices.Contains([]string{"", "0", "false", "[]"}, f.DefValue) {
			line += ", default " + f.DefValue
		}
		if f.NoOptDefVal != "" {
			line += ", alone " + f.NoOptDefVal
		}
		lines = append(lines, line)
		if f.Shorthand != "" {
			lines = append(lines, fmt.Sprintf("%s -%s: --%s", cmd.CommandPath(), f.Shorthand, f.Name))
		}
	})
	for _, below := range cmd.Commands() {
		lines = append(lines, flagLines(below)...)
	}
	return lines
}

// valueLines has a line for each name that a flag or an argument takes from a table.
func valueLines() (lines []string) {
	for _, metric := range dataset.Metrics() {
		lines = append(lines, fmt.Sprint("metric ", metric))
	}
	for _, format := range input.Formats() {
		lines = append(lines, fmt.Sprint("format ", format))
	}
	for _, name := range shape.Names() {
		lines = append(lines, "shape "+name)
	}
	return lines
}

func TestReleasedCommandsAndFlagsAreKept(t *testing.T) {
	current := append(flagLines(new(program).root()), valueLines()...)
	for _, line := range released(t, "released-flags.txt", current) {
		if !slices.Contains(current, line) {
			t.Errorf("this is gone or has changed since the last release: %s", line)
		}
	}
}

func TestReleasedValuesAreAccepted(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.WriteFile("square.csv", []byte(square), 0o666); err != nil {
		t.Fatal(err)
	}
	for line, names := range map[string]string{
		"plot - -o a.svg --view":         "diagram barcode betti fields table data",
		"plot - --dpi 50 -o":             "a.png a.svg a.pdf",
		"compute - -o":                   "a.json a.csv a.pers",
		"compute - --subsample":          "0 3",
		"compute - --threshold":          "none inf 1.5 1,5",
		"compute - --memory":             "512M 1.5G 2GiB",
		"cycles - --field":               "Q 2",
		"compute - --collapse":           "auto on off",
		"compute - --primes":             "all 2,3,5 2-1223 first:200",
		"distance - square.csv --metric": "bottleneck wasserstein",
	} {
		for name := range strings.FieldsSeq(names) {
			if status, _, notes := run(context.Background(), strings.NewReader(square), line+" "+name); status != 0 {
				t.Errorf("%s %s: %s", line, name, notes)
			}
		}
	}
}
