package app

import (
	"os"
	"os/exec"
	"path"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"torsionscope/app/internal/identity"
	"torsionscope/assets"
)

func goList(t *testing.T, args ...string) []string {
	out, err := exec.Command("go", append([]string{"list"}, args...)...).Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

func TestImportsRunOneWay(t *testing.T) {
	forbidden := map[string][]string{
		"app":      {},
		"views":    {"torsionscope/app"},
		"plotting": {"torsionscope/app", "torsionscope/views", "fyne.io/"},
		"compute":  {"torsionscope/app", "torsionscope/views", "torsionscope/plotting", "torsionscope/assets", "fyne.io/", "gonum.org/v1/plot"},
		"assets":   {"torsionscope/", "fyne.io/", "gonum.org/"},
	}
	for _, line := range goList(t, "-f", `{{.ImportPath}} {{join .Deps " "}}`, "torsionscope/...") {
		packages := strings.Fields(line)
		folder, _, _ := strings.Cut(strings.TrimPrefix(packages[0], "torsionscope/"), "/")
		prefixes, known := forbidden[folder]
		if !known && packages[0] != "torsionscope" {
			t.Errorf("%s is outside the layout", packages[0])
		}
		for _, imported := range packages[1:] {
			if slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(imported, prefix) }) {
				t.Errorf("%s depends on %s", packages[0], imported)
			}
		}
	}
}

func TestTheNoticesNameEveryModule(t *testing.T) {
	notices := assets.Notices()
	for _, module := range goList(t, "-deps", "-f", "{{with .Module}}{{.Path}}{{end}}", "torsionscope") {
		if module != "torsionscope" && !strings.Contains(notices, "==== "+module+":") {
			t.Errorf("%s has no notice: run make notices", module)
		}
	}
}

func TestTheNoticesCoverGMPAndEveryFont(t *testing.T) {
	wanted := []string{"Free Software Foundation, Inc.\n\nThis file is part of the GNU MP Library", "GNU LESSER GENERAL PUBLIC LICENSE", "GNU GENERAL PUBLIC LICENSE"}
	for _, file := range goList(t, "-deps", "-f", `{{join .EmbedFiles "\n"}}`, "torsionscope") {
		if kind := path.Ext(file); kind == ".ttf" || kind == ".otf" {
			wanted = append(wanted, "the font "+path.Base(file)+" ====")
		}
	}
	notices := assets.Notices()
	if !utf8.ValidString(notices) {
		t.Error("the notices are not in UTF-8")
	}
	for _, text := range wanted {
		if !strings.Contains(notices, text) {
			t.Errorf("the notices lack %q: run make notices", text)
		}
	}
}

func TestFynesPackagerKnowsTheSameIdentity(t *testing.T) {
	text, err := os.ReadFile("../FyneApp.toml")
	for key, value := range map[string]string{"ID": identity.ID, "Name": identity.Name, "Version": identity.Version} {
		if !strings.Contains(string(text), key+` = "`+value+`"`) {
			t.Errorf("FyneApp.toml does not have the %s %s: %v", key, value, err)
		}
	}
}
