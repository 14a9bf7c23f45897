package shell

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"

	"torsionscope/compute/advice"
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
	}
}

func (p Preferences) setPage(page plotting.Page) {
	p.store.SetString("figureFormat", page.Format)
	p.store.SetInt("figureDPI", page.DPI)
	p.store.SetFloat("figureWidth", page.Width)
	p.store.SetFloat("figureHeight", page.Height)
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

// answer is what the user said that a file in doubt is.
type answer struct {
	Path    string
	Changes []advice.Change
}

const mostAnswers = 200

// answersApart returns the answer for a file, which is nil if there is none, and the records of the other files.
func (p Preferences) answersApart(path string) (changes []advice.Change, others []string) {
	for _, record := range p.store.StringList("answers") {
		var a answer
		if json.Unmarshal([]byte(record), &a) == nil && a.Path == path {
			changes = a.Changes
		} else {
			others = append(others, record)
		}
	}
	return changes, others
}

// AnswerFor returns the changes with which a file in doubt was last read, or nil.
func (p Preferences) AnswerFor(path string) []advice.Change {
	path, _ = filepath.Abs(path) // one that fails matches no record
	changes, _ := p.answersApart(path)
	return changes
}

// SetAnswer remembers how to read a file in doubt, or with nil forgets it.
func (p Preferences) SetAnswer(path string, changes []advice.Change) {
	path, err := filepath.Abs(path)
	if err != nil {
		return
	}
	_, records := p.answersApart(path)
	if record, err := json.Marshal(answer{path, changes}); err == nil && changes != nil {
		records = append([]string{string(record)}, records[:min(len(records), mostAnswers-1)]...)
	}
	p.store.SetStringList("answers", records)
}
