package shell

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver"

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
	native, onDesktop := w.Window.(driver.NativeWindow)
	if !onDesktop {
		w.browse(r, chosen)
		return
	}
	native.RunNative(func(context any) {
		if x11, ok := context.(driver.X11WindowContext); ok {
			r.X11Window = x11.WindowHandle
		}
	})
	go func() {
		paths, err := filedialog.Ask(r)
		w.Dispatch(func() {
			if err != nil {
				w.browse(r, chosen)
			} else if len(paths) > 0 {
				chosen(paths)
			}
		})
	}()
}

func (w *Shell) browse(r filedialog.Request, chosen func(paths []string)) {
	b, verb := newBrowser(w, r), "Open"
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
