//go:build cgo && !nowindow

package app

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"fyne.io/fyne/v2"
	fyneapp "fyne.io/fyne/v2/app"

	"torsionscope/app/internal/identity"
	_ "torsionscope/app/internal/locale"
	"torsionscope/app/internal/preferences"
	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window"
	"torsionscope/assets"
)

// desktop is Fyne's application with another store for its preferences.
type desktop struct {
	fyne.App
	preferences *preferences.File
}

func (d desktop) Preferences() fyne.Preferences { return d.preferences }

func newDesktop() desktop {
	metadata := fyne.AppMetadata{
		Name: identity.Name, Version: identity.Version, Build: 1,
		Icon: fyne.NewStaticResource("icon.png", assets.Icon()), Migrations: map[string]bool{"fyneDo": true},
	}
	// An application that starts with no ID neither reads, watches nor writes the file of preferences.
	fyneapp.SetMetadata(metadata)
	a := fyneapp.NewWithID("")
	metadata.ID = identity.ID
	fyneapp.SetMetadata(metadata)
	fynesFolder := filepath.Dir(new(fyneapp.SettingsSchema).StoragePath())
	return desktop{a, preferences.Open(filepath.Join(fynesFolder, identity.ID, "preferences.json"))}
}

func openWindow(ctx context.Context, request source.Request, paths []string) error {
	if err := checkDisplay(); err != nil {
		return fmt.Errorf("%w\n%s", err, withoutWindow)
	}
	a := newDesktop()
	defer a.preferences.Save()
	w := window.New(a, fyne.Do, request.Settings)
	a.Lifecycle().SetOnStarted(func() { w.OpenArguments(request, paths) })
	// Fyne quits by itself on a close or a signal, but now and then deadlocks in its last step.
	// A close waits for a write, and an interrupted write leaves the old file whole, so the process may just end.
	leave := func() {
		a.preferences.Save()
		time.AfterFunc(3*time.Second, func() { os.Exit(0) })
	}
	w.SetOnClosed(leave)
	defer context.AfterFunc(ctx, leave)()
	w.ShowAndRun()
	return nil
}
