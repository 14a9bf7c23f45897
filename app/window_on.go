//go:build cgo && !nowindow

package app

import (
	"context"
	"fmt"
	"os"
	"time"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"torsionscope/app/internal/identity"
	_ "torsionscope/app/internal/locale"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window"
	"torsionscope/assets"
)

func openWindow(ctx context.Context, request source.Request, paths []string) error {
	if err := checkDisplay(); err != nil {
		return fmt.Errorf("%w\n%s", err, withoutWindow)
	}
	fyneapp.SetMetadata(fyne.AppMetadata{
		ID: identity.ID, Name: identity.Name, Version: identity.Version, Build: 1,
		Icon: fyne.NewStaticResource("icon.png", assets.Icon()), Migrations: map[string]bool{"fyneDo": true},
	})
	a := fyneapp.NewWithID(identity.ID)
	w := window.New(a, fyne.Do, request.Settings)
	a.Lifecycle().SetOnStarted(func() { w.OpenArguments(request, paths) })
	// Fyne quits by itself on a close or a signal, but now and then deadlocks in its last step.
	// A close waits for a write, and an interrupted write leaves the old file whole, so the process may just end.
	leave := func() { time.AfterFunc(3*time.Second, func() { os.Exit(0) }) }
	w.SetOnClosed(leave)
	defer context.AfterFunc(ctx, leave)()
	w.ShowAndRun()
	return nil
}
