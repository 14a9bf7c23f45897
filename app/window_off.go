//go:build !cgo || nowindow

package app

import (
	"context"
	"errors"

	"torsionscope/app/internal/source"
)

func openWindow(context.Context, source.Request, []string) error {
	return errors.New("this build has no window\n" + withoutWindow)
}
