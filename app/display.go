//go:build cgo && !nowindow

package app

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime"

	"github.com/go-gl/glfw/v3.3/glfw"

	"torsionscope/app/internal/fault"
)

// checkDisplay says why no window can open, where Fyne would panic or hang. It must run on the main goroutine.
func checkDisplay() error {
	if err := connect(); err != nil {
		switch display := os.Getenv("DISPLAY"); {
		case runtime.GOOS == "windows" || runtime.GOOS == "darwin":
			return fmt.Errorf("the window system did not start: %w", err)
		case display != "":
			return fmt.Errorf("cannot connect to the X display %q that DISPLAY names", display)
		case os.Getenv("WAYLAND_DISPLAY") != "":
			return errors.New("the window needs X11, and there is only a Wayland display: turn on XWayland, which sets DISPLAY")
		}
		return errors.New("there is no display for the window")
	}
	if err := fault.Guard(tryOpenGL); err != nil {
		glfw.Terminate()
		return fmt.Errorf("the window needs OpenGL 2.1, which this display lacks, as is common with ssh -X and VNC\n(%w)", err)
	}
	return nil
}

// connect starts GLFW. Most failures to do so are only logged, and show as a panic in the next call.
func connect() error {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	return fault.Guard(func() error {
		if err := glfw.Init(); err != nil {
			return err
		}
		glfw.DefaultWindowHints()
		return nil
	})
}

// tryOpenGL makes a hidden window with the context that Fyne will ask for.
func tryOpenGL() error {
	defer glfw.DefaultWindowHints()
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	if (runtime.GOARCH == "arm" || runtime.GOARCH == "arm64") && runtime.GOOS != "darwin" {
		glfw.WindowHint(glfw.ClientAPI, glfw.OpenGLESAPI)
	} else {
		glfw.WindowHint(glfw.ContextVersionMinor, 1)
	}
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if window == nil { // a failure of the platform is logged, and not returned
		return cmp.Or(err, errors.New("no window could be made"))
	}
	window.Destroy()
	return nil
}
