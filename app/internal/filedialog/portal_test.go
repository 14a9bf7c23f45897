//go:build !darwin && !windows

package filedialog

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/godbus/dbus/v5"
)

// privateBus starts a bus that can start no service, and makes it the session's.
func privateBus(t *testing.T) *dbus.Conn {
	config := filepath.Join(t.TempDir(), "bus.conf")
	rules := `<busconfig><listen>unix:dir=` + filepath.Dir(config) + `</listen><policy context="default">` +
		`<allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>`
	if err := os.WriteFile(config, []byte(rules), 0o600); err != nil {
		t.Fatal(err)
	}
	daemon := exec.CommandContext(t.Context(), "dbus-daemon", "--config-file", config, "--print-address")
	out, _ := daemon.StdoutPipe()
	if err := daemon.Start(); err != nil {
		t.Skip("this test needs dbus-daemon: ", err)
	}
	t.Cleanup(func() { daemon.Wait() })
	address, _ := bufio.NewReader(out).ReadString('\n')
	t.Setenv("DBUS_SESSION_BUS_ADDRESS", strings.TrimSpace(address))
	bus, err := sessionBus()
	if err != nil {
		t.Fatal(err)
	}
	return bus
}

// mockPortal answers with the code that the title names.
type mockPortal struct{ bus *dbus.Conn }

func (p mockPortal) OpenFile(parent, title string, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	if parent != "x11:2a" || !strings.Contains(options["filters"].String(), "*.csv") {
		return "", &dbus.ErrMsgInvalidArg
	}
	results := map[string]dbus.Variant{"uris": dbus.MakeVariant([]string{"file:///data/a+b%20c.csv", "file:///d"})}
	p.bus.Emit("/request", "org.freedesktop.portal.Request.Response", uint32(title[0]-'0'), results)
	return "/request", nil
}

func TestThePortalIsAskedIfThereIsOne(t *testing.T) {
	bus, r := privateBus(t), Request{Kinds: []Kind{{"Tables", []string{"csv"}}}, X11Window: 42}
	if signature := r.portalOptions()["filters"].Signature().String(); signature != "a(sa(us))" {
		t.Errorf("the filters have the signature %s", signature)
	}
	if _, err := Ask(r); err == nil {
		t.Error("a bus with no portal gives no error")
	}
	bus.Export(mockPortal{bus}, portalPath, "org.freedesktop.portal.FileChooser")
	bus.RequestName(portalName, 0)
	for code, want := range map[string]string{"0": "/data/a+b c.csv;/d", "1": "", "2": ""} {
		r.Title = code
		if paths, err := Ask(r); strings.Join(paths, ";") != want || err != nil {
			t.Errorf("the response %s gives %q, %v", code, paths, err)
		}
	}
}
