//go:build !darwin && !windows

package clipboard

import (
	"bufio"
	"bytes"
	"math/rand/v2"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/jezek/xgb"
	"github.com/jezek/xgb/xproto"
)

func privateDisplay(t *testing.T) {
	server := exec.Command("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset")
	out, _ := server.StdoutPipe()
	if _, err := exec.LookPath("xclip"); err != nil || server.Start() != nil {
		t.Skip("this test needs Xvfb and xclip")
	}
	t.Cleanup(func() {
		server.Process.Signal(syscall.SIGTERM)
		server.Wait()
	})
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	t.Setenv("DISPLAY", ":"+strings.TrimSpace(number))
}

func copyNoise(t *testing.T, size int) []byte {
	image := make([]byte, size)
	rand.NewChaCha8([32]byte{byte(size)}).Read(image)
	if err := WriteImage(image, 0); err != nil {
		t.Fatal(err)
	}
	return image
}

func paste(target string) ([]byte, error) {
	return exec.Command("xclip", "-selection", "clipboard", "-target", target, "-out").Output()
}

func TestAnImageOfAnySizeIsPasted(t *testing.T) {
	privateDisplay(t)
	const piece = 4*65535 - 24
	for _, size := range []int{1, 1001, piece, piece + 1, 2 * piece, 40 << 20} {
		image := copyNoise(t, size)
		for range 2 {
			if pasted, err := paste("image/png"); !bytes.Equal(pasted, image) {
				t.Errorf("%d bytes are pasted as %d others: %v", size, len(pasted), err)
			}
		}
	}
	if targets, err := paste("TARGETS"); string(targets) != "TARGETS\nTIMESTAMP\nimage/png\n" {
		t.Errorf("the targets are %q, %v", targets, err)
	}
	if text, err := paste("UTF8_STRING"); err == nil {
		t.Errorf("the image is pasted as %d bytes of text", len(text))
	}
}

func TestARequestorMayVanishOrStall(t *testing.T) {
	privateDisplay(t)
	image := copyNoise(t, 2<<20)
	conn, err := xgb.NewConn()
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close()
	atom := func(name string) xproto.Atom {
		reply, err := xproto.InternAtom(conn, false, uint16(len(name)), name).Reply()
		if err != nil {
			t.Fatal(err)
		}
		return reply.Atom
	}
	png := atom("image/png")
	request := func() xproto.Window {
		window, _ := xproto.NewWindowId(conn)
		xproto.CreateWindow(conn, 0, window, xproto.Setup(conn).Roots[0].Root, 0, 0, 1, 1, 0, xproto.WindowClassInputOnly, 0, 0, nil)
		xproto.ConvertSelection(conn, window, atom("CLIPBOARD"), png, png, xproto.TimeCurrentTime)
		return window
	}
	for _, vanishes := range []bool{true, false} { // in the middle of the transfer
		window := request()
		conn.WaitForEvent()
		if reply, err := xproto.GetProperty(conn, true, window, png, xproto.GetPropertyTypeAny, 0, 1).Reply(); err != nil || reply.Type != atom("INCR") {
			t.Fatalf("no transfer begins: %v, %v", reply, err)
		}
		if vanishes {
			xproto.DestroyWindow(conn, window)
		}
	}
	xproto.GrabServer(conn) // so that the window is gone before the owner can answer
	xproto.DestroyWindow(conn, request())
	xproto.UngrabServerChecked(conn).Check()
	if pasted, err := paste("image/png"); !bytes.Equal(pasted, image) {
		t.Errorf("afterwards %d bytes are pasted: %v", len(pasted), err)
	}
}

func TestAFailureIsReported(t *testing.T) {
	t.Setenv("DISPLAY", "")
	if err := WriteImage([]byte{1}, 0); err == nil || !strings.Contains(err.Error(), "not copied") {
		t.Errorf("with no display, the error is %v", err)
	}
}
