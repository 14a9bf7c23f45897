// Packaging writes into a folder the files that the packages hold beside the programs. .ci/dist puts them in their places.
package main

import (
	"bytes"
	"context"
	"embed"
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"torsionscope/app/internal/cli"
	"torsionscope/app/internal/identity"
	"torsionscope/assets"
)

//go:embed templates
var templates embed.FS

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: packaging FOLDER")
	}
	all, err := files()
	for name, content := range all {
		err = errors.Join(err, os.WriteFile(filepath.Join(os.Args[1], name), content, 0o644))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// files returns the content of each file by its name.
func files() (map[string][]byte, error) {
	icon, err := windowsIcon(assets.Icon())
	if err != nil {
		return nil, err
	}
	all := map[string][]byte{"torsionscope.1": []byte(cli.Manual()), "icon.ico": icon}
	for _, shell := range []string{"bash", "zsh", "fish"} {
		var script bytes.Buffer
		if cli.Run(context.Background(), []string{"completion", shell}, cli.Environment{Out: &script, Err: &script}) != 0 {
			return nil, fmt.Errorf("the completions for %s: %s", shell, script.String())
		}
		all["torsionscope."+shell] = script.Bytes()
	}
	fill := strings.NewReplacer("@VERSION@", identity.Version, "@VERSION_WITH_COMMAS@", strings.ReplaceAll(identity.Version, ".", ","))
	entries, err := templates.ReadDir("templates")
	for _, entry := range entries {
		text, errRead := templates.ReadFile("templates/" + entry.Name())
		all[entry.Name()], err = []byte(fill.Replace(string(text))), errors.Join(err, errRead)
	}
	return all, err
}
