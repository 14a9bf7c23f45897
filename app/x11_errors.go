//go:build cgo && !nowindow && !darwin && !windows && !wayland

package app

/*
#cgo LDFLAGS: -lX11
#include <stdio.h>
#include <X11/Xlib.h>

static int survive(Display *display, XErrorEvent *error) {
	if (error->error_code != BadWindow) {
		char text[200];
		XGetErrorText(display, error->error_code, text, sizeof text);
		fprintf(stderr, "X error in request %d: %s\n", error->request_code, text);
	}
	return 0;
}

static void surviveErrors(void) { XSetErrorHandler(survive); }
*/
import "C"

// Xlib's own handler ends the process at any error. BadWindow is ordinary: a program may ask for copied text, and quit before the answer.
func init() { C.surviveErrors() }
