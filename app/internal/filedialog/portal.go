//go:build !darwin && !windows

package filedialog

import (
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"

	"github.com/godbus/dbus/v5"
)

const portalName, portalPath = "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop"

var errNoDialog = errors.New("the system has no file dialog")

// portalFilter and portalPattern have the portal's signature (sa(us)).
type (
	portalFilter struct {
		Name     string
		Patterns []portalPattern
	}
	portalPattern struct {
		IsMIMEType uint32
		Text       string
	}
)

// sessionBus never starts a bus, as dbus.SessionBus would.
func sessionBus() (*dbus.Conn, error) {
	if address := os.Getenv("DBUS_SESSION_BUS_ADDRESS"); address != "" {
		return dbus.Connect(address)
	}
	if folder := os.Getenv("XDG_RUNTIME_DIR"); folder != "" {
		return dbus.Connect("unix:path=" + filepath.Join(folder, "bus"))
	}
	return nil, errNoDialog
}

// ask goes through the XDG desktop portal, behind which GNOME, KDE and others put their dialogs.
func ask(r Request) ([]string, error) {
	bus, err := sessionBus()
	if err != nil {
		return nil, err
	}
	defer bus.Close()
	signals := make(chan *dbus.Signal, 16)
	bus.Signal(signals)
	if err := bus.AddMatchSignal(dbus.WithMatchInterface("org.freedesktop.portal.Request"), dbus.WithMatchMember("Response")); err != nil {
		return nil, err
	}
	var parent string
	if r.X11Window != 0 {
		parent = fmt.Sprintf("x11:%x", r.X11Window)
	}
	var request dbus.ObjectPath
	call := bus.Object(portalName, portalPath).Call("org.freedesktop.portal.FileChooser.OpenFile", 0, parent, r.Title, r.portalOptions())
	if err := call.Store(&request); err != nil {
		return nil, err
	}
	for signal := range signals {
		if signal.Path == request {
			return pathsIn(signal)
		}
	}
	return nil, errNoDialog
}

func (r Request) portalOptions() map[string]dbus.Variant {
	options := map[string]dbus.Variant{"directory": dbus.MakeVariant(r.Kinds == nil), "current_folder": dbus.MakeVariant([]byte(r.Start + "\x00"))}
	options["multiple"] = dbus.MakeVariant(r.Several)
	var filters []portalFilter
	for _, kind := range r.Kinds {
		filter := portalFilter{Name: kind.Name}
		for _, pattern := range kind.patterns() {
			filter.Patterns = append(filter.Patterns, portalPattern{Text: pattern})
		}
		filters = append(filters, filter)
	}
	if filters != nil {
		options["filters"] = dbus.MakeVariant(filters)
	}
	return options
}

func pathsIn(response *dbus.Signal) ([]string, error) {
	var code uint32
	var results map[string]dbus.Variant
	if err := dbus.Store(response.Body, &code, &results); err != nil {
		return nil, err
	}
	uris, _ := results["uris"].Value().([]string)
	if code != 0 { // cancelled, or closed in some other way
		return nil, nil
	}
	var paths []string
	for _, text := range uris {
		uri, err := url.Parse(text)
		if err != nil {
			return nil, err
		}
		paths = append(paths, uri.Path)
	}
	return paths, nil
}
