package cli

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

func printed(t *testing.T, line string) string {
	status, out, notes := run(t.Context(), nil, line)
	if status != 0 {
		t.Fatalf("%s: %s", line, notes)
	}
	return out
}

// completed returns what a shell is offered for the last word of a line.
func completed(t *testing.T, line string) (words []string) {
	for offer := range strings.Lines(printed(t, "__completeNoDesc "+line)) {
		words = append(words, strings.TrimSpace(offer))
	}
	return words
}

func TestTheManualAndTheCompletionsHaveAllThatTheHelpHas(t *testing.T) {
	page := strings.ReplaceAll(Manual(), `\-`, "-")
	commands := regexp.MustCompile(`(?m)^  ([a-z]+)  +[A-Z]`).FindAllStringSubmatch(printed(t, "--help"), -1)
	if len(commands) < 10 {
		t.Fatalf("the help lists only %q", commands)
	}
	for _, match := range commands {
		command := match[1]
		if command == "help" {
			continue
		}
		_, section, _ := strings.Cut(page, "\n.SS torsionscope "+command+" ")
		section, _, _ = strings.Cut(section, "\n.S")
		if section == "" || !slices.Contains(completed(t, command[:2]), command) {
			t.Errorf("the manual or the completions lack %s", command)
		}
		offered := completed(t, command+" --")
		for _, flag := range regexp.MustCompile(`(?m)^ +(?:-., )?(--[a-z-]+)`).FindAllStringSubmatch(printed(t, command+" --help"), -1) {
			name := flag[1]
			named := regexp.MustCompile(name + `(\\fR|,|\.)`).MatchString(section)
			if name != "--help" && !(named && strings.Contains(page, name+`\fR`) && slices.Contains(offered, name)) {
				t.Errorf("the manual or the completions lack %s %s", command, name)
			}
		}
	}
	if strings.Contains(page, "torsionscope python") {
		t.Error("the manual has a hidden command")
	}
}

func TestValuesAndFilesAreCompleted(t *testing.T) {
	for line, want := range map[string]string{
		"generate kl": "klein", "plot a.csv --view b": "barcode", "compute --format o": "off", "compute --metric e": "euclidean",
		"distance --point-metric e": "euclidean", "--filtration d": "dtm", "da": ":0", "compute da": ":0", // 0 lets the shell add files
	} {
		if offered := completed(t, line); !slices.Contains(offered, want) {
			t.Errorf("%s: %q lacks %s", line, offered, want)
		}
	}
}

func TestTheManualsExamplesRun(t *testing.T) {
	t.Chdir(t.TempDir())
	var out string
	for _, example := range examples {
		out += printed(t, strings.TrimPrefix(example[1], "torsionscope "))
	}
	if !strings.HasSuffix(out, "\nZ/2\n") {
		t.Errorf("the examples print %s", out)
	}
}

func TestNoTextBecomesARoffRequest(t *testing.T) {
	if got, want := roff(".png\n.svg\n'a' \\n"), `\&.png`+"\n"+`\&.svg`+"\n"+`\(aqa\(aq \en`; got != want {
		t.Errorf("%q, and not %q", got, want)
	}
}
