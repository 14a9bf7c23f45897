package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"torsionscope/app/internal/identity"
)

// examples are a purpose and a command line each. In this order they can be run in an empty folder.
var examples = [][2]string{
	{"Sample a projective plane", "torsionscope generate rp2 -o rp2.csv"},
	{"Summarise its bars, over every field", "torsionscope compute rp2.csv"},
	{"Print the group of the classes that are born by 0.7 and still live at 1", "torsionscope group rp2.csv --at 0.7,1"},
	{"Draw the diagram for a journal's column", "torsionscope plot rp2.csv --width 85mm -o rp2.pdf"},
}

// Manual returns the page torsionscope(1) in roff. It has the commands and flags that --help has.
func Manual() string {
	root := new(program).root()
	root.InitDefaultVersionFlag()
	root.InitDefaultHelpFlag()
	var page strings.Builder
	fmt.Fprintf(&page, ".TH TORSIONSCOPE 1 \"\" \"%s %s\" \"User Commands\"\n.nh\n.ad l\n", identity.Name, identity.Version)
	fmt.Fprintf(&page, ".SH NAME\n%s \\- %s\n", root.Name(), roff(root.Short))
	fmt.Fprintf(&page, ".SH SYNOPSIS\n.B %s\n.br\n.B %s COMMAND ...\n", roff(root.UseLine()), root.Name())
	fmt.Fprintf(&page, ".SH DESCRIPTION\n%s\n.SH COMMANDS\n", paragraphs(root.Long))
	for _, cmd := range root.Commands() {
		if cmd.IsAvailableCommand() {
			page.WriteString(commandSection(cmd))
		}
	}
	page.WriteString(".SH COMMON FLAGS\nThese say how to read a file and what to compute, in the window too.\n")
	root.Flags().VisitAll(func(flag *pflag.Flag) { page.WriteString(flagEntry(flag)) })
	page.WriteString(".SH EXIT STATUS\n0 after success, 1 after an error, and 130 after Ctrl\\-C.\n")
	page.WriteString("Results go to standard output, and notes and progress to standard error.\n.SH EXAMPLES\n")
	for _, example := range examples {
		fmt.Fprintf(&page, ".TP\n%s:\n.B %s\n", roff(example[0]), roff(example[1]))
	}
	return page.String()
}

// commandSection describes a command, and only names the flags that it shares with the root.
func commandSection(cmd *cobra.Command) string {
	description := cmd.Long
	if description == "" {
		description = cmd.Short + "."
	}
	var own strings.Builder
	var shared []string
	cmd.Flags().VisitAll(func(flag *pflag.Flag) {
		if common := cmd.Root().Flags().Lookup(flag.Name); common != nil && flagEntry(common) == flagEntry(flag) {
			shared = append(shared, "--"+flag.Name)
		} else {
			own.WriteString(flagEntry(flag))
		}
	})
	section := fmt.Sprintf(".SS %s\n%s\n%s", roff(cmd.UseLine()), paragraphs(description), own.String())
	if shared != nil {
		section += ".PP\nCommon flags: " + roff(strings.Join(shared, ", ")) + ".\n"
	}
	return section
}

func flagEntry(flag *pflag.Flag) string {
	if flag.Hidden {
		return ""
	}
	names := "--" + flag.Name
	if flag.Shorthand != "" {
		names = "-" + flag.Shorthand + ", " + names
	}
	value, usage := pflag.UnquoteUsage(flag)
	if !slices.Contains([]string{"", "0", "false", "[]"}, flag.DefValue) {
		usage += " (default " + flag.DefValue + ")"
	}
	return fmt.Sprintf(".TP\n\\fB%s\\fR \\fI%s\\fR\n%s\n", roff(names), roff(value), roff(usage))
}

// paragraphs makes one of each line. An indented line is an entry of a list: a term, two spaces or more, and its meaning.
func paragraphs(text string) string {
	var all []string
	for line := range strings.Lines(text) {
		if trimmed := strings.TrimSpace(line); strings.HasPrefix(line, " ") {
			term, meaning, _ := strings.Cut(trimmed, "  ")
			all = append(all, strings.TrimSpace(fmt.Sprintf(".TP\n.B %s\n%s", roff(term), roff(strings.TrimSpace(meaning)))))
		} else if trimmed != "" {
			all = append(all, ".PP\n"+roff(trimmed))
		}
	}
	return strings.Join(all, "\n")
}

// roff escapes text, so that no line of it is a request, and hyphens and quotes can be pasted into a shell.
func roff(text string) string {
	escaped := strings.NewReplacer(`\`, `\e`, "-", `\-`, "'", `\(aq`, `"`, `\(dq`).Replace(text)
	return strings.ReplaceAll("\n"+escaped, "\n.", "\n\\&.")[1:]
}
