package window

import (
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"torsionscope/plotting"
)

// preferences is what the program remembers between runs.
type preferences struct{ store fyne.Preferences }

const mostRecent = 8

func (p preferences) size() fyne.Size {
	return fyne.NewSize(float32(p.store.FloatWithFallback("width", 1240)), float32(p.store.FloatWithFallback("height", 700)))
}

func (p preferences) setSize(size fyne.Size) {
	p.store.SetFloat("width", float64(size.Width))
	p.store.SetFloat("height", float64(size.Height))
}

func (p preferences) theme() string { return p.store.StringWithFallback("theme", "system") }

func (p preferences) setTheme(variant string) { p.store.SetString("theme", variant) }

// folder returns the last folder used, if it is still there, or else the working directory.
func (p preferences) folder() string {
	folder := p.store.String("folder")
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		folder, _ = os.Getwd()
	}
	return folder
}

func (p preferences) setFolder(folder string) { p.store.SetString("folder", folder) }

// page returns that of the last figure exported. A height of 0 is left to the figure.
func (p preferences) page() plotting.Page {
	usual := plotting.DefaultPage()
	return plotting.Page{
		Format: p.store.StringWithFallback("figureFormat", usual.Format), DPI: p.store.IntWithFallback("figureDPI", usual.DPI),
		Width: p.store.FloatWithFallback("figureWidth", usual.Width), Height: p.store.Float("figureHeight"),
	}
}

func (p preferences) setPage(page plotting.Page) {
	p.store.SetString("figureFormat", page.Format)
	p.store.SetInt("figureDPI", page.DPI)
	p.store.SetFloat("figureWidth", page.Width)
	p.store.SetFloat("figureHeight", page.Height)
}

// sketch returns the coordinates of the points of an unsaved sketch, x and y in turn.
func (p preferences) sketch() []float64 { return p.store.FloatList("sketch") }

func (p preferences) setSketch(coordinates []float64) {
	if len(coordinates) == 0 {
		p.store.RemoveValue("sketch")
	} else {
		p.store.SetFloatList("sketch", coordinates)
	}
}

func (p preferences) recent() []string { return p.store.StringList("recent") }

// remember puts a file at the top of the recent ones, and makes its folder the last used.
func (p preferences) remember(path string) {
	path, err := filepath.Abs(path)
	if err != nil {
		return
	}
	others := slices.DeleteFunc(slices.Clone(p.recent()), func(other string) bool { return other == path })
	p.store.SetStringList("recent", append([]string{path}, others[:min(len(others), mostRecent-1)]...))
	p.setFolder(filepath.Dir(path))
}
