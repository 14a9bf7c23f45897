package shell

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/filedialog"
)

// fileKinds starts with every file, since a format is told by the content and a file may have any name.
var fileKinds = []filedialog.Kind{
	{Name: "All files"},
	{Name: "Tables and text", Extensions: strings.Fields("csv tsv txt dat xlsx xyz pts")},
	{Name: "Arrays", Extensions: strings.Fields("npy npz mat")},
	{Name: "Distances and graphs", Extensions: strings.Fields("distance_matrix lower_distance_matrix upper_distance_matrix sparse edgelist mtx phy dist dipha")},
	{Name: "Meshes and complexes", Extensions: strings.Fields("off noff ply obj stl fsc")},
	{Name: "Analyses and diagrams", Extensions: strings.Fields("json pers")},
}

// ChooseFile asks for a file to open.
func (w *Shell) ChooseFile(chosen func(path string)) {
	w.choose(filedialog.Request{Title: "Open a file", Start: w.Preferences.folder(), Kinds: fileKinds}, chosen)
}

// ChooseFiles asks for one file to open, or several.
func (w *Shell) ChooseFiles(chosen func(paths []string)) {
	w.chooseAll(filedialog.Request{Title: "Open a file, or several", Start: w.Preferences.folder(), Kinds: fileKinds, Several: true}, chosen)
}

func (w *Shell) choose(r filedialog.Request, chosen func(path string)) {
	w.chooseAll(r, func(paths []string) { chosen(paths[0]) })
}

// chooseAll asks in the system's dialog or, failing that, in the window's own. At least one path is chosen.
func (w *Shell) chooseAll(r filedialog.Request, chosen func(paths []string)) {
	if _, onDesktop := w.Window.(driver.NativeWindow); !onDesktop {
		w.browse(r, filedialog.ErrNone, chosen)
		return
	}
	r.Parent = w.handle()
	go func() {
		paths, err := filedialog.Ask(r)
		w.Dispatch(func() {
			if err != nil {
				w.browse(r, err, chosen)
			} else if len(paths) > 0 {
				chosen(paths)
			}
		})
	}()
}

// handle returns the number by which X11 or Windows knows the window, or 0.
func (w *Shell) handle() (handle uintptr) {
	if native, ok := w.Window.(driver.NativeWindow); ok {
		native.RunNative(func(context any) {
			switch c := context.(type) {
			case driver.X11WindowContext:
				handle = c.WindowHandle
			case driver.WindowsWindowContext:
				handle = c.HWND
			}
		})
	}
	return handle
}

// browse shows the window's own dialog, with the reason if the system's has failed.
func (w *Shell) browse(r filedialog.Request, reason error, chosen func(paths []string)) {
	b, verb := newBrowser(w, r), "Open"
	if reason != filedialog.ErrNone {
		notice := &widget.Label{Text: "The system's file dialog failed: " + reason.Error() + ".", Truncation: fyne.TextTruncateEllipsis}
		b.content = container.NewBorder(notice, nil, nil, nil, b.content)
	}
	if r.Kinds == nil {
		verb = "Choose"
	}
	choices := []Choice{{Text: "Cancel"}, {Text: verb, Main: true, stays: true, Action: b.submit}}
	if r.Several {
		choices = slices.Insert(choices, 1, Choice{Text: "Open all listed", stays: true, Action: b.submitAll})
	}
	asking := w.Ask(r.Title, b.content, fyne.NewSize(760, 560), choices...)
	asking.SetOnClosed(b.lister.Drop)
	b.onChosen = func(paths ...string) {
		asking.Hide()
		chosen(paths)
	}
	b.enter(r.Start)
	b.path.TypedShortcut(&fyne.ShortcutSelectAll{})
}
