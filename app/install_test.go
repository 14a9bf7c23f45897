//go:build linux

package app

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The installer runs with a PATH that holds only a few plain tools and these stand-ins, so it installs nothing.
func TestTheInstallerGetsGoOrSaysHow(t *testing.T) {
	const (
		download  = "/dl/go1.99.0.linux-"
		workingGo = `exit 0`
	)
	realGo, errGo := exec.LookPath("go")
	installer, err := filepath.Abs("../.ci/install")
	if errGo != nil || err != nil {
		t.Fatal(errGo, err)
	}
	debian := func(candidate string) map[string]string {
		return map[string]string{
			"apt-cache": "echo '  Candidate: 2:" + candidate + "~1'", "dpkg-query": "exit 1", "sudo": `exec "$@"`,
			"apt-get": `echo "apt-get $*"; case "$*" in *golang-go*) ln -s "$PATH/packaged-go" "$PATH/go"; esac`, "packaged-go": workingGo,
		}
	}
	for name, c := range map[string]struct {
		tools         map[string]string
		status        int
		says, saysNot string
	}{
		"Debian 12":      {debian("1.19"), 1, download, "apt-get install"},
		"Debian 13":      {debian("1.24"), 0, "libgmp-dev", download},
		"Go 1.19":        {map[string]string{"go": `[ $1 = version ] && echo go version go1.19.8 linux/amd64`}, 1, "is 1.19", "GOTOOLCHAIN"},
		"no fetching":    {map[string]string{"go": `GOTOOLCHAIN=local GOSUMDB=example.invalid exec "` + realGo + `" "$@"`}, 1, "export GOTOOLCHAIN=auto", "equivalents"},
		"another system": {map[string]string{"go": workingGo}, 0, "equivalents", download},
	} {
		folder := t.TempDir()
		errs := []error{os.WriteFile(filepath.Join(folder, "go.mod"), []byte("module m\n\ngo 1.99.0\n"), 0o666)}
		for tool := range strings.FieldsSeq("bash dirname env grep ln sed tr uname") {
			path, err := exec.LookPath(tool)
			errs = append(errs, err, os.Symlink(path, filepath.Join(folder, tool)))
		}
		for tool, script := range c.tools {
			errs = append(errs, os.WriteFile(filepath.Join(folder, tool), []byte("#!/bin/sh\n"+script+"\n"), 0o777))
		}
		if err := errors.Join(errs...); err != nil {
			t.Fatal(err)
		}
		cmd := exec.Command(installer, "build")
		cmd.Dir, cmd.Env = folder, []string{"PATH=" + folder, "HOME=" + os.Getenv("HOME")}
		if status, out := outcome(cmd); status != c.status || !strings.Contains(out, c.says) || strings.Contains(out, c.saysNot) {
			t.Errorf("%s: status %d\n%s", name, status, out)
		}
	}
}
