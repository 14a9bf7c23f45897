//go:build e2e && linux

package app

import (
	"bufio"
	"os/exec"
	"strings"
	"testing"
)

func TestRealWindowSaysWhyItCannotOpen(t *testing.T) {
	server := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-extension", "GLX")
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	(&screen{t: t}).start(server)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	for variable, cause := range map[string]string{
		"DISPLAY=:" + strings.TrimSpace(number): "OpenGL",
		"DISPLAY=nonsense":                      "cannot connect",
		"WAYLAND_DISPLAY=wayland-0":             "XWayland",
		"DISPLAY=":                              "no display for",
	} {
		status, said := outcome(shell(t, `exec "$0"`, variable))
		if status != 1 || !strings.Contains(said, cause) || !strings.Contains(said, "torsionscope compute") || strings.Count(said, "\n") > 5 {
			t.Errorf("%s: status %d\n%s", variable, status, said)
		}
	}
}
