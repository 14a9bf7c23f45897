package window

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/window/panels"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/tools"
	"torsionscope/assets"
	"torsionscope/views"
)

const (
	command      = fyne.KeyModifierShortcutDefault
	commandShift = command | fyne.KeyModifierShift
)

// item returns a menu item, with a shortcut unless the key is empty. It first submits a box that is being typed in,
// and does nothing while a dialog is open.
func (w *Window) item(label string, key fyne.KeyName, modifier fyne.KeyModifier, action func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() {
		w.Guard(w.leaveBox)
		if _, modal := w.Canvas().Overlays().Top().(*widget.PopUp); !modal {
			w.Guard(action)
		}
	})
	if key != "" {
		item.Shortcut = &desktop.CustomShortcut{KeyName: key, Modifier: modifier}
	}
	return item
}

// editItem leaves its shortcut to an entry that has the keyboard.
func (w *Window) editItem(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
	item := w.item(label, "", 0, action)
	guarded := item.Action
	item.Shortcut, item.Action = shortcut, func() {
		if entry, ok := w.Canvas().Focused().(fyne.Shortcutable); ok {
			entry.TypedShortcut(shortcut)
		} else {
			guarded()
		}
	}
	return item
}

// installMenu gives the shortcuts to the canvas too, for when the menu is hidden.
func (w *Window) installMenu() {
	menus := w.menu()
	for _, menu := range menus.Items {
		for _, item := range menu.Items {
			if item.Shortcut != nil {
				w.Canvas().AddShortcut(item.Shortcut, func(fyne.Shortcut) { item.Action() })
			}
		}
	}
	w.SetMainMenu(menus)
}

func (w *Window) menu() *fyne.MainMenu {
	s, line := w.workspace, fyne.NewMenuItemSeparator
	quit := w.item("Quit", fyne.KeyQ, command, w.quit)
	quit.IsQuit = true
	file := fyne.NewMenu("File",
		w.item("Open…", fyne.KeyO, command, s.Opener.ChooseInput),
		w.item("Examples and recent files", fyne.KeyG, command, w.goHome),
		w.item("New sketch", fyne.KeyN, command, s.Sketcher.OpenSketch), line(),
		w.item("Format and columns…", fyne.KeyI, command, s.Opener.Reread), line(),
		w.item("Save analysis…", fyne.KeyS, command, s.AwaitsResult(func() { s.Exporter.SaveDocument("json") })),
		w.item("Export…", fyne.KeyE, command, w.Export), line(), quit)
	edit := fyne.NewMenu("Edit",
		w.editItem("Undo", &fyne.ShortcutUndo{}, w.onSettings(func(p *shell.Settings) { p.Undo() })),
		w.editItem("Redo", &fyne.ShortcutRedo{}, w.onSettings(func(p *shell.Settings) { p.Redo() })), line(),
		w.editItem("Paste data", &fyne.ShortcutPaste{Clipboard: w.App.Clipboard()}, s.Opener.Paste), line(),
		w.item("Choose the primes", "", 0, w.onSettings(func(p *shell.Settings) { p.Bar.AskForPrimes(w); w.followTyping() })),
		w.item("Default settings", "", 0, w.onSettings(func(p *shell.Settings) { p.UseDefaults() })))
	view := fyne.NewMenu("View",
		w.item("Data panel", fyne.KeyL, command, func() { s.Update(s.ToggleSteps) }),
		w.item("Reset zoom", fyne.Key0, command, func() { s.Update(s.ResetZoom) }),
		w.item("Axes of the data…", "", 0, s.NeedsSimplices("the data view", func() { panels.ChooseAxes(s) })),
		w.item("Cut the space open", fyne.KeyK, command, s.NeedsSimplices("cutting a space open", func() { s.Update(s.ToggleCut) })), line(),
		w.item("Present (F5)", "", 0, w.togglePresenting),
		w.item("Theme…", "", 0, w.chooseTheme))
	tools := fyne.NewMenu("Tools",
		w.item("Compare with a file…", fyne.KeyD, command, s.AwaitsResult(func() { tools.CompareWithFile(s) })),
		w.item("Compare with the previous result", fyne.KeyD, commandShift, s.AwaitsResult(func() { tools.CompareWithPrevious(s) })), line(),
		w.item("The burst of torsion", fyne.KeyB, command, w.openBurst), line(),
		w.item("Give the lecture", "", 0, w.startBuiltInLecture),
		w.item("Open a lecture…", "", 0, w.chooseLecture))
	help := fyne.NewMenu("Help", w.item("How to read this diagram (F1)", "", 0, w.help), w.item("About", "", 0, w.about))
	return fyne.NewMainMenu(file, edit, view, tools, help)
}

// onSettings returns an action on the settings of the page in front, which says so if there are none.
func (w *Window) onSettings(action func(*shell.Settings)) func() {
	return func() {
		if w.Page.Settings == nil {
			w.Status.SetMessage("That applies to an open file, example or sketch.")
			return
		}
		action(w.Page.Settings)
	}
}

func (w *Window) chooseTheme() {
	list := &widget.RadioGroup{Options: []string{"Light", "Dark", "System"}, Required: true, Horizontal: true}
	list.Selected = strings.TrimSuffix(views.Sentence(w.Preferences.Theme()), ".")
	list.OnChanged = func(variant string) {
		w.Preferences.SetTheme(strings.ToLower(variant))
		w.applyTheme()
	}
	w.Ask("Theme", list, fyne.NewSize(340, 0), shell.Choice{Text: "Close", Main: true})
}

func (w *Window) help() {
	text := widget.NewRichTextFromMarkdown(assets.Help())
	text.Wrapping = fyne.TextWrapWord
	w.Ask("How to read this diagram", container.NewVScroll(text), fyne.NewSize(860, 720), shell.Choice{Text: "Close", Main: true})
}

func (w *Window) about() {
	lines := strings.Split(assets.Notices(), "\n")
	notices := widget.NewList(func() int { return len(lines) },
		func() fyne.CanvasObject { return widget.NewLabel("") },
		func(i int, label fyne.CanvasObject) { label.(*widget.Label).SetText(lines[i]) })
	notices.HideSeparators = true
	credit := views.Paragraph("After Boissonnat and Maria, “Computing Persistent Homology with Various Coefficient Fields in a Single Pass”.")
	w.Ask(identity.Name+" "+identity.Version, container.NewBorder(credit, nil, nil, nil, notices), fyne.NewSize(860, 560), shell.Choice{Text: "Close", Main: true})
}
