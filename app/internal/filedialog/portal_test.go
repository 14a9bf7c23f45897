//go:build !windows

package filedialog

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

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

// mockPortal does what the title says: it responds with a code and some URIs, or it misbehaves.
type mockPortal struct {
	bus  *dbus.Conn
	over <-chan struct{}
}

func (p mockPortal) OpenFile(parent, title string, options map[string]dbus.Variant) (dbus.ObjectPath, *dbus.Error) {
	if title == "refuse" || parent != "x11:2a" || !strings.Contains(options["filters"].String(), "*.CSV") ||
		options["multiple"].Value() != true || options["directory"].Value() != false {
		return "", &dbus.ErrMsgInvalidArg
	}
	respond := func(request dbus.ObjectPath, code byte, uris []string) {
		p.bus.Emit(request, "org.freedesktop.portal.Request.Response", uint32(code-'0'), map[string]dbus.Variant{"uris": dbus.MakeVariant(uris)})
	}
	switch words := strings.Fields(title); title {
	case "hang":
		<-p.over
	case "crash":
		p.bus.ReleaseName(portalName)
	default:
		respond("/another", '0', []string{"file:///not/ours"})
		respond("/request", title[0], words[1:])
	}
	return "/request", nil
}

func TestThePortalIsAskedIfThereIsOne(t *testing.T) {
	bus, r := privateBus(t), Request{Kinds: []Kind{{"Tables", []string{"csv"}}}, Several: true, Parent: 42}
	if signature := r.portalOptions()["filters"].Signature().String(); signature != "a(sa(us))" {
		t.Errorf("the filters have the signature %s", signature)
	}
	if _, err := Ask(r); err != ErrNone {
		t.Errorf("a bus with no portal gives %v", err)
	}
	bus.RequestName(portalName, 0)
	if _, err := Ask(r); err != ErrNone {
		t.Errorf("a portal with no file chooser gives %v", err)
	}
	bus.Export(mockPortal{bus, t.Context().Done()}, portalPath, "org.freedesktop.portal.FileChooser")
	for title, want := range map[string]string{"0 file:///data/a+b%20c.csv file:///%E2%84%A4%23%25": "/data/a+b c.csv;/ℤ#%", "1 file:///a": ""} {
		r.Title = title
		if paths, err := Ask(r); strings.Join(paths, ";") != want || err != nil {
			t.Errorf("the response %s gives %q, %v", title, paths, err)
		}
	}
	defer func(usual time.Duration) { patience = usual }(patience)
	for _, r.Title = range []string{"2", "2 file:///a", "0", "0 sftp:///a", "refuse", "crash", "hang"} {
		if bus.RequestName(portalName, 0); r.Title == "hang" {
			patience = time.Second
		}
		if paths, err := Ask(r); paths != nil || err == nil || err == ErrNone {
			t.Errorf("the failure %q gives %q, %v", r.Title, paths, err)
		}
	}
}
