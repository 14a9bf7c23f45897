package shell

import (
	"context"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/filedialog"
	"torsionscope/app/internal/job"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// browser is the window's own file dialog: a path box above a list of what the path may go on to be.
type browser struct {
	w        *Shell
	content  fyne.CanvasObject
	onChosen func(paths ...string)

	path *pathEntry
	list *widget.List
	note *widget.Label

	kind   *filedialog.Kind // nil when a folder is wanted
	base   string           // the folder that was entered last
	lister job.Runner
	listed string // the folder that the entries are of
	// shown are the entries that match, and current is an index of them or −1.
	entries, shown []filedialog.Entry
	current        int
}

// pathEntry leaves the up and down keys to the list.
type pathEntry struct {
	widget.Entry
	onStep func(rows int)
}

func (e *pathEntry) TypedKey(key *fyne.KeyEvent) {
	if rows := map[fyne.KeyName]int{fyne.KeyDown: 1, fyne.KeyUp: -1, fyne.KeyPageDown: 10, fyne.KeyPageUp: -10}[key.Name]; rows != 0 {
		e.onStep(rows)
	} else {
		e.Entry.TypedKey(key)
	}
}

func newBrowser(w *Shell, r filedialog.Request) *browser {
	b := &browser{w: w, path: &pathEntry{}, note: &widget.Label{Truncation: fyne.TextTruncateEllipsis}, lister: job.Runner{Dispatch: w.Dispatch}}
	b.path.ExtendBaseWidget(b.path)
	b.path.Wrapping, b.path.onStep = fyne.TextWrap(fyne.TextTruncateClip), b.step
	b.path.OnChanged, b.path.OnSubmitted = func(string) { w.Guard(b.follow) }, func(string) { w.Guard(b.submit) }
	b.list = widget.NewList(func() int { return len(b.shown) }, func() fyne.CanvasObject { return newFileRow() },
		func(i int, row fyne.CanvasObject) { row.(*fileRow).set(b.shown[i], i == b.current) })
	b.list.HideSeparators, b.list.OnSelected = true, func(i int) { w.Guard(func() { b.click(i) }) }
	kinds := widget.NewSelect(nil, nil)
	for _, kind := range r.Kinds {
		kinds.Options = append(kinds.Options, kind.Name)
	}
	if kinds.Hidden = r.Kinds == nil; !kinds.Hidden {
		b.kind, kinds.Selected = &r.Kinds[0], r.Kinds[0].Name
	}
	kinds.OnChanged = func(string) {
		b.kind = &r.Kinds[kinds.SelectedIndex()]
		w.Guard(b.follow)
	}
	home, _ := os.UserHomeDir()
	top := container.NewBorder(nil, nil, nil, container.NewHBox(
		w.Tool("Up", theme.MoveUpIcon(), func() { b.enter(filepath.Dir(b.listed)) }), w.Tool("Home", theme.HomeIcon(), func() { b.enter(home) })), b.path)
	foot := container.NewBorder(nil, nil, nil, views.AtLeast(210, 0, kinds), b.note)
	b.content = container.New(layout.NewBorderLayout(top, foot, nil, nil), top, b.list, foot)
	return b
}

// enter puts a folder in the path box, ready for a name to be typed after it.
func (b *browser) enter(folder string) {
	b.base = folder
	b.path.SetText(strings.TrimSuffix(folder, string(filepath.Separator)) + string(filepath.Separator))
	b.w.Canvas().Focus(b.path)
	b.path.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	b.follow()
}

// follow shows what matches the path box, once its folder has been listed.
func (b *browser) follow() {
	folder, start := filedialog.Split(b.path.Text, b.base)
	if folder != b.listed {
		b.listed, b.entries = folder, nil
		b.lister.Start(func(context.Context, progress.Func) (func(), error) {
			entries, err := filedialog.List(folder)
			return func() {
				b.entries = entries
				b.follow()
				if err != nil {
					b.note.SetText("This folder cannot be read.")
				}
			}, nil
		})
	}
	b.shown, b.current = filedialog.Matching(b.entries, start, b.kind), -1
	b.note.SetText("Type a path or the start of a name. ↑ ↓ and Enter choose.")
	b.list.ScrollToTop()
	b.list.Refresh()
}

func (b *browser) step(rows int) {
	b.current = min(max(b.current+rows, 0), len(b.shown)-1)
	b.list.ScrollTo(b.current)
	b.list.Refresh()
}

// click enters a folder. It marks a file, and takes it if it was marked.
func (b *browser) click(i int) {
	b.list.UnselectAll()
	again := i == b.current
	b.step(i - b.current)
	b.w.Canvas().Focus(b.path)
	if again || b.shown[i].Folder {
		b.submit()
	}
}

// submit takes the marked entry, or else the path as it is typed, or else its only match. A folder is entered first.
func (b *browser) submit() {
	folder, name := filedialog.Split(b.path.Text, b.base)
	_, missing := os.Stat(filepath.Join(folder, name))
	if b.current >= 0 {
		name = b.shown[b.current].Name
	} else if missing != nil && len(b.shown) == 1 {
		name = b.shown[0].Name
	}
	path := filepath.Join(folder, name)
	switch info, err := os.Stat(path); {
	case err != nil && len(b.shown) > 1:
		b.step(1)
	case err != nil:
		b.note.SetText("There is no “" + filepath.Base(path) + "” here.")
	case info.IsDir() && (b.kind != nil || name != ""):
		b.enter(path)
	case !info.IsDir() && b.kind == nil:
		b.note.SetText("Choose a folder, not a file.")
	default:
		b.onChosen(path)
	}
}

// submitAll takes every file that the list shows.
func (b *browser) submitAll() {
	var paths []string
	for _, e := range b.shown {
		if !e.Folder {
			paths = append(paths, filepath.Join(b.listed, e.Name))
		}
	}
	if paths == nil {
		b.note.SetText("No file is listed here.")
		return
	}
	b.onChosen(paths...)
}

// fileRow is a line of the list.
type fileRow struct {
	widget.BaseWidget
	icon *widget.Icon
	name *widget.Label
}

func newFileRow() *fileRow {
	r := &fileRow{icon: widget.NewIcon(nil), name: &widget.Label{Truncation: fyne.TextTruncateEllipsis}}
	r.ExtendBaseWidget(r)
	return r
}

func (r *fileRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, r.icon, nil, r.name))
}

func (r *fileRow) set(e filedialog.Entry, marked bool) {
	icon := theme.FileIcon()
	if e.Folder {
		icon = theme.FolderIcon()
	}
	r.name.TextStyle.Bold, r.name.Importance = marked, widget.MediumImportance
	if marked {
		icon, r.name.Importance = theme.NewPrimaryThemedResource(icon), widget.HighImportance
	}
	r.icon.SetResource(icon)
	r.name.SetText(e.Name)
}
