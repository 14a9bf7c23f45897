//go:build !darwin && !windows

package clipboard

import (
	"encoding/binary"
	"errors"
	"io"
	"maps"
	"time"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

// xgb logs what is no fault, such as a display that needs no password. Its faults come as errors too.
func init() { xgb.Logger.SetOutput(io.Discard) }

// owner holds the CLIPBOARD selection, and sends its image to whoever asks (ICCCM, section 2).
// It has a connection of its own, so nothing that goes wrong here reaches the window.
type owner struct {
	conn  *xgb.Conn
	image []byte
	since xproto.Timestamp
	// piece is the most that one request carries. A larger image is sent incrementally, and unsent has what is left of it.
	piece  int
	unsent map[destination][]byte

	clipboard, targets, timestamp, incremental, png xproto.Atom
}

// destination is the property in which a requestor wants the image.
type destination struct {
	window   xproto.Window
	property xproto.Atom
}

func writeImage(png []byte, _ uintptr) error {
	conn, err := xgb.NewConn()
	if err != nil {
		return err
	}
	const requestHeader = 24
	o := &owner{conn: conn, image: png, piece: 4*int(xproto.Setup(conn).MaximumRequestLength) - requestHeader, unsent: map[destination][]byte{}}
	if err := o.acquire(); err != nil {
		conn.Close()
		return err
	}
	go o.serve()
	return nil
}

func (o *owner) acquire() error {
	for name, atom := range map[string]*xproto.Atom{
		"CLIPBOARD": &o.clipboard, "TARGETS": &o.targets, "TIMESTAMP": &o.timestamp, "INCR": &o.incremental, "image/png": &o.png,
	} {
		reply, err := xproto.InternAtom(o.conn, false, uint16(len(name)), name).Reply()
		if err != nil {
			return err
		}
		*atom = reply.Atom
	}
	window, err := xproto.NewWindowId(o.conn)
	if err != nil {
		return err
	}
	xproto.CreateWindow(o.conn, 0, window, xproto.Setup(o.conn).Roots[0].Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0,
		xproto.CwEventMask, []uint32{xproto.EventMaskPropertyChange})
	o.put(destination{window, o.timestamp}, xproto.AtomInteger, 32, nil) // the server tells its time only in an event
	for o.since == 0 {
		event, err := o.conn.WaitForEvent()
		if event == nil {
			return errors.Join(errors.New("the display gave no window for the clipboard"), err)
		}
		if change, ok := event.(xproto.PropertyNotifyEvent); ok {
			o.since = change.Time
		}
	}
	xproto.SetSelectionOwner(o.conn, window, o.clipboard, o.since)
	reply, err := xproto.GetSelectionOwner(o.conn, o.clipboard).Reply()
	if err == nil && reply.Owner != window {
		return errors.New("another program holds the clipboard")
	}
	return err
}

// serve answers requests until something else is copied, and then finishes the transfers that are under way.
func (o *owner) serve() {
	defer o.conn.Close()
	for owned := true; owned || len(o.unsent) > 0; {
		event, err := o.conn.WaitForEvent()
		switch e := event.(type) {
		case xproto.SelectionRequestEvent:
			o.answer(e)
		case xproto.PropertyNotifyEvent:
			if e.State == xproto.PropertyDelete {
				o.sendPiece(destination{e.Window, e.Atom})
			}
		case xproto.DestroyNotifyEvent:
			o.forget(e.Window)
		case xproto.SelectionClearEvent:
			owned = false
			defer time.AfterFunc(time.Minute, o.conn.Close).Stop() // a requestor may never read on
		case nil:
			if err == nil { // the connection is closed
				return
			}
			o.forget(xproto.Window(err.BadId()))
		}
	}
}

// forget drops the transfers to a window that is gone.
func (o *owner) forget(window xproto.Window) {
	maps.DeleteFunc(o.unsent, func(to destination, _ []byte) bool { return to.window == window })
}

func (o *owner) answer(request xproto.SelectionRequestEvent) {
	to := destination{request.Requestor, request.Property}
	if to.property == xproto.AtomNone { // an obsolete client
		to.property = request.Target
	}
	delete(o.unsent, to)
	switch {
	case request.Target == o.targets:
		o.put(to, xproto.AtomAtom, 32, words(o.targets, o.timestamp, o.png))
	case request.Target == o.timestamp:
		o.put(to, xproto.AtomInteger, 32, words(o.since))
	case request.Target != o.png:
		to.property = xproto.AtomNone
	case len(o.image) <= o.piece:
		o.put(to, o.png, 8, o.image)
	default:
		xproto.ChangeWindowAttributes(o.conn, to.window, xproto.CwEventMask, []uint32{xproto.EventMaskPropertyChange | xproto.EventMaskStructureNotify})
		o.put(to, o.incremental, 32, words(uint32(len(o.image))))
		o.unsent[to] = o.image
	}
	notice := xproto.SelectionNotifyEvent{Time: request.Time, Requestor: to.window, Selection: request.Selection, Target: request.Target, Property: to.property}
	xproto.SendEvent(o.conn, false, to.window, xproto.EventMaskNoEvent, string(notice.Bytes()))
}

// sendPiece goes on with a transfer whose last piece has been taken. An empty piece ends it.
func (o *owner) sendPiece(to destination) {
	rest, underWay := o.unsent[to]
	if !underWay {
		return
	}
	size := min(len(rest), o.piece)
	o.put(to, o.png, 8, rest[:size])
	if o.unsent[to] = rest[size:]; size == 0 {
		delete(o.unsent, to)
	}
}

// put sets a property to items of so many bits. An error comes later, among the events.
func (o *owner) put(to destination, kind xproto.Atom, bits int, data []byte) {
	xproto.ChangeProperty(o.conn, xproto.PropModeReplace, to.window, to.property, kind, byte(bits), uint32(len(data)/(bits/8)), data)
}

func words[T ~uint32](values ...T) (data []byte) {
	for _, v := range values {
		data = binary.LittleEndian.AppendUint32(data, uint32(v))
	}
	return data
}
