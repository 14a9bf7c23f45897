package released

import (
	"archive/zip"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

var release = flag.Bool("release", false, "record this tree as the last release")

const apiRecord = "testdata/api.zip"

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func apidiff(t *testing.T, args ...string) string {
	var log strings.Builder
	cmd := exec.Command("go", append([]string{"tool", "apidiff", "-m"}, args...)...)
	cmd.Stderr = &log
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("apidiff: %v\n%s", err, log.String())
	}
	return string(out)
}

// The test cache does not see what apidiff reads, so run this with -count 1.
func TestReleasedNamesAreKept(t *testing.T) {
	if *release {
		recordAPI(t)
	}
	if breaks := apidiff(t, "-incompatible", apiRecord, "torsionscope"); breaks != "" {
		t.Errorf("these changes break programs that use the last release:\n%s", breaks)
	}
}

// recordAPI keeps apidiff's archive without the internal packages, and without this machine's paths.
func recordAPI(t *testing.T) {
	t.Setenv("GOFLAGS", os.Getenv("GOFLAGS")+" -trimpath")
	t.Setenv("CGO_ENABLED", "0")
	whole := filepath.Join(t.TempDir(), "api.zip")
	apidiff(t, "-w", whole, "torsionscope")
	in, err := zip.OpenReader(whole)
	must(t, err)
	defer in.Close()
	file, err := os.Create(apiRecord)
	must(t, err)
	out := zip.NewWriter(file)
	for _, entry := range in.File {
		if !strings.Contains(entry.Name, "/internal/") {
			must(t, out.Copy(entry))
		}
	}
	must(t, out.Close(), file.Close())
}
