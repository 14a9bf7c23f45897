package shell

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"torsionscope/plotting"
)

// Preferences is what the program remembers between runs.
type Preferences struct{ store fyne.Preferences }

const mostRecent = 8

// Size returns that of the window when it was last closed.
func (p Preferences) Size() fyne.Size {
	return fyne.NewSize(float32(p.store.FloatWithFallback("width", 1240)), float32(p.store.FloatWithFallback("height", 700)))
}

// SetSize remembers that of the window.
func (p Preferences) SetSize(size fyne.Size) {
	p.store.SetFloat("width", float64(size.Width))
	p.store.SetFloat("height", float64(size.Height))
}

// Theme returns "light", "dark" or "system".
func (p Preferences) Theme() string { return p.store.StringWithFallback("theme", "system") }

// SetTheme remembers the theme.
func (p Preferences) SetTheme(variant string) { p.store.SetString("theme", variant) }

// folder returns the last folder used, if it is still there, or else the working directory.
func (p Preferences) folder() string {
	folder := p.store.String("folder")
	if info, err := os.Stat(folder); err != nil || !info.IsDir() {
		folder, _ = os.Getwd()
	}
	return folder
}

func (p Preferences) setFolder(folder string) { p.store.SetString("folder", folder) }

// Page returns that of the last figure exported. A height of 0 is left to the figure.
func (p Preferences) Page() plotting.Page {
	usual := plotting.DefaultPage()
	return plotting.Page{
		Format: p.store.StringWithFallback("figureFormat", usual.Format), DPI: p.store.IntWithFallback("figureDPI", usual.DPI),
		Width: p.store.FloatWithFallback("figureWidth", usual.Width), Height: p.store.Float("figureHeight"),
		EditableText: p.store.Bool("figureEditableText"),
	}
}

func (p Preferences) setPage(page plotting.Page) {
	p.store.SetString("figureFormat", page.Format)
	p.store.SetInt("figureDPI", page.DPI)
	p.store.SetFloat("figureWidth", page.Width)
	p.store.SetFloat("figureHeight", page.Height)
	p.store.SetBool("figureEditableText", page.EditableText)
}

// Sketch returns the coordinates of the points of an unsaved sketch, x and y in turn.
func (p Preferences) Sketch() []float64 { return p.store.FloatList("sketch") }

// SetSketch remembers an unsaved sketch, or with no coordinates forgets it.
func (p Preferences) SetSketch(coordinates []float64) {
	if len(coordinates) == 0 {
		p.store.RemoveValue("sketch")
	} else {
		p.store.SetFloatList("sketch", coordinates)
	}
}

// Recent lists the files that were opened last, the latest first.
func (p Preferences) Recent() []string { return p.store.StringList("recent") }

// Remember puts a file at the top of the recent ones, and makes its folder the last used.
func (p Preferences) Remember(path string) {
	path, err := filepath.Abs(path)
	if err != nil {
		return
	}
	others := slices.DeleteFunc(slices.Clone(p.Recent()), func(other string) bool { return other == path })
	p.store.SetStringList("recent", append([]string{path}, others[:min(len(others), mostRecent-1)]...))
	p.setFolder(filepath.Dir(path))
}

// leftFile is how a file was left.
type leftFile struct {
	Path  string
	State json.RawMessage
}

const mostLeft = 200

// leftApart returns the state of a file, which is empty if there is none, and the records of the other files.
func (p Preferences) leftApart(path string) (state string, others []string) {
	for _, record := range p.store.StringList("files") {
		var f leftFile
		if json.Unmarshal([]byte(record), &f) == nil && f.Path == path {
			state = string(f.State)
		} else {
			others = append(others, record)
		}
	}
	return state, others
}

// Left returns the JSON that SetLeft was last given for a file, or nothing.
func (p Preferences) Left(path string) string {
	path, _ = filepath.Abs(path) // one that fails matches no record
	state, _ := p.leftApart(path)
	return state
}

// SetLeft remembers how a file was left, as JSON.
func (p Preferences) SetLeft(path, state string) {
	path, err := filepath.Abs(path)
	if err != nil {
		return
	}
	_, records := p.leftApart(path)
	if record, err := json.Marshal(leftFile{path, json.RawMessage(state)}); err == nil {
		p.store.SetStringList("files", append([]string{string(record)}, records[:min(len(records), mostLeft-1)]...))
	}
}
