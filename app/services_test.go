//go:build e2e && linux

package app

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"

	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/preferences"
)

// open starts this test binary as the program, and gives its window the keyboard.
func (s *screen) open(log *strings.Builder, args ...string) (window *exec.Cmd, id int) {
	program, err := os.Executable()
	if err != nil {
		s.t.Fatal(err)
	}
	window = s.command(program, args...)
	window.Env, window.Stderr = append(window.Environ(), asProgram+"=1"), log
	s.start(window)
	s.await("the window", func() bool {
		out, _ := s.command("xdotool", "search", "--all", "--onlyvisible", "--pid", fmt.Sprint(window.Process.Pid), "--name", identity.Name).Output()
		_, err := fmt.Sscan(string(out), &id)
		return err == nil
	})
	s.do("windowfocus # mousemove 600 400", id)
	return window, id
}

// bounds returns the part of the screen that a window covers.
func (s *screen) bounds(id int) image.Rectangle {
	out, _ := s.command("xdotool", "getwindowgeometry", "--shell", fmt.Sprint(id)).Output()
	var x, y, across, down int
	if _, err := fmt.Sscanf(string(out), "WINDOW=%d\nX=%d\nY=%d\nWIDTH=%d\nHEIGHT=%d", &id, &x, &y, &across, &down); err != nil {
		s.t.Fatal("the window is gone: ", err)
	}
	return image.Rect(x, y, x+across, y+down)
}

// TestRealWindowRecoversASketch starts from what a crash of the release leaves. A second window finds a size that the screen cannot hold.
func TestRealWindowRecoversASketch(t *testing.T) {
	s := newScreen(t)
	path := filepath.Join(s.folder, "fyne", "org.torsionscope.app", "preferences.json")
	os.MkdirAll(filepath.Dir(path), 0o700)
	if err := os.WriteFile(path, []byte(`{"height":600,"sketch":[1,1,-1,1,-1,-1,1,-1],"width":1000}`), 0o600); err != nil {
		t.Fatal(err)
	}
	var logs [2]strings.Builder
	other, id := s.open(&logs[0])
	if size := s.bounds(id).Size(); size != image.Pt(1000, 600) {
		t.Errorf("the word of the sketch gives the window the size %v", size)
	}
	saved := preferences.Open(path)
	saved.SetFloat("width", 1900)
	saved.SetFloat("height", 1073)
	saved.Save()
	whole := image.Rect(0, 0, width, height)
	window, id := s.open(&logs[1])
	s.await("the window to fit the screen", func() bool { return s.bounds(id).In(whole) })
	s.do("key ctrl+n")
	s.find("the complex of the sketch", color.RGBA{0xb8, 0xd8, 0xee, 255}, image.Rect(900, 150, 1000, 400))
	s.await("the analysis of the sketch", func() bool { return s.command("xdotool", "search", "--name", "Sketch").Run() == nil })
	s.click(image.Pt(1150, 200))
	s.await("the fifth point to be kept", func() bool { return len(saved.FloatList("sketch")) == 10 })
	if !s.bounds(id).In(whole) {
		t.Error("the sketch grows the window beyond the screen")
	}
	for i, program := range []*exec.Cmd{window, other} {
		program.Process.Signal(syscall.SIGTERM)
		if program.Wait(); logs[1-i].Len() > 0 {
			t.Errorf("a window said: %s", &logs[1-i])
		}
	}
	if kept := saved.FloatList("sketch"); len(kept) != 10 {
		t.Errorf("once both windows have ended, the sketch is %v", kept)
	}
}

// TestRealWindowCopies has a figure pasted, after a program has asked for copied text and quit before the answer.
func TestRealWindowCopies(t *testing.T) {
	s := newScreen(t)
	if err := os.WriteFile(filepath.Join(s.folder, "square.csv"), []byte("0.1,0.1\n1.5,0.1\n1.5,1.6\n0.1,1.7\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	var log strings.Builder
	window, id := s.open(&log, "square.csv")
	paste := func(target string) []byte {
		out, _ := s.command("xclip", "-selection", "clipboard", "-target", target, "-out").Output()
		return out
	}
	s.await("the analysis", func() bool { return s.command("xdotool", "search", "--name", "square").Run() == nil })
	s.do("key ctrl+s")
	s.do("key ctrl+c")
	s.await("the proposed name on the clipboard", func() bool { return string(paste("UTF8_STRING")) == "square.json" })
	s.askAndVanish()
	s.do("key Escape")
	s.bounds(id) // it must still be there
	s.do("key ctrl+c")
	s.await("the figure on the clipboard", func() bool {
		_, err := png.Decode(bytes.NewReader(paste("image/png")))
		return err == nil
	})
	s.command("xdotool", "key", "ctrl+q").Run()
	if err := window.Wait(); err != nil || log.Len() > 0 {
		t.Errorf("the window ended with %v, and said: %s", err, &log)
	}
}

// askAndVanish asks for the clipboard's text from a window that is gone before the owner can answer.
func (s *screen) askAndVanish() {
	display, _ := s.command("printenv", "DISPLAY").Output()
	conn, err := xgb.NewConnDisplay(strings.TrimSpace(string(display)))
	if err != nil {
		s.t.Fatal(err)
	}
	defer conn.Close()
	const name = "CLIPBOARD"
	clipboard, err := xproto.InternAtom(conn, false, uint16(len(name)), name).Reply()
	if err != nil {
		s.t.Fatal(err)
	}
	window, _ := xproto.NewWindowId(conn)
	xproto.GrabServer(conn)
	xproto.CreateWindow(conn, 0, window, xproto.Setup(conn).Roots[0].Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil)
	xproto.ConvertSelection(conn, window, clipboard.Atom, xproto.AtomString, clipboard.Atom, xproto.TimeCurrentTime)
	xproto.DestroyWindow(conn, window)
	if err := xproto.UngrabServerChecked(conn).Check(); err != nil {
		s.t.Fatal(err)
	}
}
