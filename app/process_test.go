//go:build linux

package app

import (
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// asProgram is an environment variable that turns the test binary into the program.
const asProgram = "TORSIONSCOPE_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		os.Exit(Run(os.Args[1:]))
	}
	os.Exit(m.Run())
}

// shell returns a shell command in which $0 is the program. It has no display and no locale but those given.
func shell(t *testing.T, line string, environment ...string) *exec.Cmd {
	program, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute) // only a hang takes so long
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, "sh", "-c", line, program)
	cmd.Dir = t.TempDir()
	cmd.Env = append(environment, asProgram+"=1", "PATH="+os.Getenv("PATH"), "HOME="+cmd.Dir)
	return cmd
}

func outcome(cmd *exec.Cmd) (status int, output string) {
	text, _ := cmd.CombinedOutput()
	return cmd.ProcessState.ExitCode(), string(text)
}

func TestNoLocaleAddsToTheOutput(t *testing.T) {
	for _, locale := range []string{
		"LANG=C", "LANG=C.UTF-8", "LC_ALL=POSIX", "LANG=sr_RS@latin", "LANG=de_DE@euro", "LC_MESSAGES=ca_ES.UTF-8@valencia",
		"LANG=xx_YY", "LANG=german", "LANGUAGE=fr::be@latin:",
	} {
		if status, out := outcome(shell(t, `exec "$0" --version`, locale)); status != 0 || strings.Count(out, "\n") != 1 {
			t.Errorf("%s: status %d\n%s", locale, status, out)
		}
	}
}

func TestUlimitEndsInARefusal(t *testing.T) {
	for _, limit := range []string{"-v 2500000", "-d 300000"} {
		// The cavity of a sphere lasts until most of its 18 million edges are there.
		status, out := outcome(shell(t, `"$0" generate sphere --points 6000 -o sphere.csv && ulimit `+limit+` && exec "$0" compute sphere.csv --dim 2`, "GOMAXPROCS=2"))
		if status != 1 || !strings.Contains(out, "budget") {
			t.Errorf("ulimit %s: status %d\n%.500s", limit, status, out)
		}
	}
}

func TestStandardOutputByNameAppends(t *testing.T) {
	cmd := shell(t, `echo before > log && "$0" generate circle --points 3 -o /dev/stdout >> log`)
	status, out := outcome(cmd)
	if log, _ := os.ReadFile(filepath.Join(cmd.Dir, "log")); status != 0 || !strings.HasPrefix(string(log), "before\n") || strings.Count(string(log), "\n") != 4 {
		t.Errorf("status %d, and the log is %q\n%s", status, log, out)
	}
}

func TestAStreamNeedsNoExtension(t *testing.T) {
	const circle = `"$0" generate circle --points 9 -o c.csv 2>/dev/null && `
	for line, want := range map[string]string{
		`"$0" compute c.csv -o /dev/stdout`:                            "degree,birth,death",
		`"$0" plot c.csv -o /dev/stdout`:                               "</svg>",
		`"$0" distance c.csv c.csv -o /dev/stdout`:                     "</svg>",
		`"$0" burst --vertices 8 --runs 1 -o /dev/stdout`:              "vertices,",
		`"$0" compute c.csv -o /dev/null && echo done`:                 "done",
		`mkfifo pipe && { "$0" compute c.csv -o pipe & cat pipe; }`:    "degree,birth,death",
		`ln -s /dev/stdout out.json && "$0" compute c.csv -o out.json`: `"exceptional_primes"`,
		`! "$0" compute c.csv -o file`:                                 "cannot tell the format",
	} {
		if status, out := outcome(shell(t, circle+line)); status != 0 || !strings.Contains(out, want) {
			t.Errorf("%s: status %d\n%.300s", line, status, out)
		}
	}
}

func TestCtrlCGivesStatus130(t *testing.T) {
	cmd := shell(t, `exec "$0" compute -`)
	in, err := cmd.StdinPipe()
	if err != nil || cmd.Start() != nil {
		t.Fatal("cannot start the program")
	}
	io.WriteString(in, strings.Repeat("0,0\n", 1<<19)) // more than a pipe holds, so the program is now reading
	cmd.Process.Signal(os.Interrupt)
	err = cmd.Wait()
	if cmd.ProcessState.ExitCode() != 130 {
		t.Errorf("the program ended with %v", err)
	}
}
