//go:build !windows

package filedialog

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/godbus/dbus/v5"
)

const portalName, portalPath = "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop"

// patience is the time that the portal has to start and take a request. The user then has any time to choose.
var patience = 10 * time.Second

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
func sessionBus(options ...dbus.ConnOption) (*dbus.Conn, error) {
	if address := os.Getenv("DBUS_SESSION_BUS_ADDRESS"); address != "" {
		return dbus.Connect(address, options...)
	}
	if folder := os.Getenv("XDG_RUNTIME_DIR"); folder != "" {
		return dbus.Connect("unix:path="+dbus.EscapeBusAddressValue(filepath.Join(folder, "bus")), options...)
	}
	return nil, ErrNone
}

// ask goes through the XDG desktop portal, behind which GNOME, KDE and others put their dialogs.
func ask(r Request) ([]string, error) {
	ctx, hangUp := context.WithCancel(context.Background()) // which also takes away a dialog that comes late
	defer hangUp()
	deadline := time.AfterFunc(patience, hangUp)
	bus, err := sessionBus(dbus.WithContext(ctx), dbus.WithSignalHandler(dbus.NewSequentialSignalHandler()))
	if err != nil {
		return nil, ErrNone
	}
	signals := make(chan *dbus.Signal)
	bus.Signal(signals)
	request, err := r.send(bus)
	if !deadline.Stop() {
		return nil, errors.New("it did not answer")
	}
	if err != nil {
		return nil, err
	}
	for signal := range signals {
		if signal.Path == request {
			return pathsIn(signal)
		}
		if signal.Name == "org.freedesktop.DBus.NameOwnerChanged" && signal.Body[1] != "" { // the portal had an owner, and lost it
			break
		}
	}
	return nil, errors.New("it ended without an answer")
}

// send has the dialog shown, and returns the path from which the response will come.
func (r Request) send(bus *dbus.Conn) (request dbus.ObjectPath, err error) {
	if err := errors.Join(
		bus.AddMatchSignal(dbus.WithMatchInterface("org.freedesktop.portal.Request"), dbus.WithMatchMember("Response")),
		bus.AddMatchSignal(dbus.WithMatchMember("NameOwnerChanged"), dbus.WithMatchArg(0, portalName)),
	); err != nil {
		return "", err
	}
	var parent string
	if r.Parent != 0 {
		parent = fmt.Sprintf("x11:%x", r.Parent)
	}
	err = bus.Object(portalName, portalPath).Call("org.freedesktop.portal.FileChooser.OpenFile", 0, parent, r.Title, r.portalOptions()).Store(&request)
	if refusal, ok := errors.AsType[dbus.Error](err); ok && strings.Contains(refusal.Name, "Unknown") { // no such service, or no such method
		return "", ErrNone
	}
	return request, err
}

func (r Request) portalOptions() map[string]dbus.Variant {
	options := map[string]dbus.Variant{"directory": dbus.MakeVariant(r.Kinds == nil), "current_folder": dbus.MakeVariant([]byte(r.Start + "\x00"))}
	options["multiple"] = dbus.MakeVariant(r.Several)
	var filters []portalFilter
	for _, kind := range r.Kinds {
		filter := portalFilter{Name: kind.Name}
		for _, pattern := range kind.patterns() {
			filter.Patterns = append(filter.Patterns, portalPattern{Text: pattern}, portalPattern{Text: strings.ToUpper(pattern)})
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
	const chosen, cancelled = 0, 1
	if code == cancelled {
		return nil, nil
	}
	if code != chosen {
		return nil, errors.New("it ended without a choice")
	}
	uris, _ := results["uris"].Value().([]string)
	if len(uris) == 0 {
		return nil, errNothingChosen
	}
	var paths []string
	for _, text := range uris {
		uri, err := url.Parse(text)
		if err != nil || uri.Scheme != "file" {
			return nil, fmt.Errorf("%s is not a file on this computer", text)
		}
		paths = append(paths, uri.Path)
	}
	return paths, nil
}
