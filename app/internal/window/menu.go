package window

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/identity"
	"torsionscope/assets"
	"torsionscope/views"
)

const (
	command      = fyne.KeyModifierShortcutDefault
	commandShift = command | fyne.KeyModifierShift
)

// item returns a menu item, with a shortcut unless the key is empty. It does nothing while a dialog is open.
func (w *Window) item(label string, key fyne.KeyName, modifier fyne.KeyModifier, action func()) *fyne.MenuItem {
	item := fyne.NewMenuItem(label, func() {
		if _, modal := w.Canvas().Overlays().Top().(*widget.PopUp); !modal {
			w.guard(action)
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
		w.item("Open…", fyne.KeyO, command, w.chooseInput),
		w.item("Examples and recent files", fyne.KeyG, command, func() { w.show(w.start) }),
		w.item("New sketch", fyne.KeyN, command, s.openSketch), line(),
		w.item("Format and columns…", fyne.KeyI, command, s.reread), line(),
		w.item("Save analysis…", fyne.KeyS, command, s.needsResult(func() { s.saveDocument("json") })),
		w.item("Export figure…", fyne.KeyE, command, w.export),
		w.item("Export bars as CSV…", "", 0, s.needsResult(func() { s.saveDocument("csv") })),
		w.item("Export bars as .pers…", "", 0, s.needsResult(func() { s.saveDocument("pers") })),
		w.item("Export cycle…", "", 0, s.saveCycle),
		w.item("Export generators…", "", 0, s.needsResult(s.saveGenerators)),
		w.item("Export circular coordinates…", "", 0, s.needsResult(s.saveAngles)), line(), quit)
	edit := fyne.NewMenu("Edit",
		w.editItem("Undo", &fyne.ShortcutUndo{}, s.undo), w.editItem("Redo", &fyne.ShortcutRedo{}, s.redo), line(),
		w.editItem("Paste data", &fyne.ShortcutPaste{Clipboard: w.app.Clipboard()}, w.paste))
	view := fyne.NewMenu("View")
	for i, v := range display.Views() {
		view.Items = append(view.Items, w.item(v.Title, fyne.KeyName(rune('1'+i)), command, func() { s.update(func() { s.setView(v) }) }))
	}
	view.Items = append(view.Items, line(),
		w.item("Data panel", fyne.KeyL, command, s.toggleSteps),
		w.item("Reset zoom", fyne.Key0, command, func() { s.update(s.resetZoom) }),
		w.item("Axes of the data…", "", 0, s.needsResult(s.chooseAxes)),
		w.item("Cut the space open", fyne.KeyK, command, s.needsResult(func() { s.update(s.toggleCut) })), line(),
		w.item("Present (F5)", "", 0, w.togglePresenting), line())
	for _, variant := range []string{"light", "dark", "system"} {
		item := w.item(strings.TrimSuffix(views.Sentence(variant+" theme"), "."), "", 0, func() {
			w.preferences.setTheme(variant)
			w.applyTheme()
			w.SetMainMenu(w.menu())
		})
		item.Checked = variant == w.preferences.theme()
		view.Items = append(view.Items, item)
	}
	tools := fyne.NewMenu("Tools",
		w.item("Compare with a file…", fyne.KeyD, command, s.needsResult(w.compareWithFile)),
		w.item("Compare with the previous result", fyne.KeyD, commandShift, s.needsResult(w.compareWithPrevious)), line(),
		w.item("The burst of torsion", fyne.KeyB, command, w.openBurst), line(),
		w.item("Give the lecture", "", 0, w.startBuiltInLecture),
		w.item("Open a lecture…", "", 0, w.chooseLecture))
	help := fyne.NewMenu("Help", w.item("How to read this diagram (F1)", "", 0, w.help), w.item("About", "", 0, w.about))
	return fyne.NewMainMenu(file, edit, view, tools, help)
}

func (w *Window) export() {
	if w.page.export == nil {
		w.status.SetMessage("Open a file or an example first.")
		return
	}
	w.page.export()
}

func (w *Window) help() {
	text := widget.NewRichTextFromMarkdown(assets.Help())
	text.Wrapping = fyne.TextWrapWord
	w.ask("How to read this diagram", container.NewVScroll(text), fyne.NewSize(860, 720), choice{text: "Close", main: true})
}

func (w *Window) about() {
	lines := strings.Split(assets.Notices(), "\n")
	notices := widget.NewList(func() int { return len(lines) },
		func() fyne.CanvasObject { return widget.NewLabel("") },
		func(i int, label fyne.CanvasObject) { label.(*widget.Label).SetText(lines[i]) })
	notices.HideSeparators = true
	credit := views.Paragraph("After Boissonnat and Maria, “Computing Persistent Homology with Various Coefficient Fields in a Single Pass”.")
	w.ask(identity.Name+" "+identity.Version, container.NewBorder(credit, nil, nil, nil, notices), fyne.NewSize(860, 560), choice{text: "Close", main: true})
}
