package views

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Destination names a file to write. Fyne's own save dialog empties the file before it reports the name, so it is not used.
type Destination struct {
	panel
	// OnBrowse asks for a folder, and OnSubmit reports Enter.
	OnBrowse, OnSubmit func()

	folder         *widget.Label
	name           *widget.Entry
	path, proposed string
}

// NewDestination returns the widget with a proposed name.
func NewDestination(folder, name string) *Destination {
	d := &Destination{folder: &widget.Label{Truncation: fyne.TextTruncateEllipsis}}
	d.name = newEntry("", func() { d.OnSubmit() })
	d.propose(name)
	browse := widget.NewButtonWithIcon("", theme.FolderOpenIcon(), func() { d.OnBrowse() })
	d.content = widget.NewForm(widget.NewFormItem("Folder", container.NewBorder(nil, nil, nil, browse, d.folder)), widget.NewFormItem("Name", d.name))
	d.ExtendBaseWidget(d)
	d.SetFolder(folder)
	return d
}

// propose changes the name, unless the user has.
func (d *Destination) propose(name string) {
	if d.name.Text == d.proposed && name != d.proposed {
		d.proposed = name
		d.name.SetText(name)
	}
}

// SetFolder changes the folder. Of a long path the end is shown.
func (d *Destination) SetFolder(path string) {
	d.path = path
	if runes := []rune(path); len(runes) > 28 {
		path = "…" + string(runes[len(runes)-27:])
	}
	d.folder.SetText(path)
}

// Focus gives the keyboard to the name, so that typing replaces it.
func (d *Destination) Focus(c fyne.Canvas) {
	c.Focus(d.name)
	d.name.TypedShortcut(&fyne.ShortcutSelectAll{})
}

// Path returns the file, or "" if there is no name. It adds the first of the extensions unless the name ends in one of them.
func (d *Destination) Path(extensions ...string) string {
	name := strings.TrimSpace(d.name.Text)
	if name == "" {
		return ""
	}
	if !filepath.IsAbs(name) {
		name = filepath.Join(d.path, name)
	}
	for _, extension := range extensions {
		if strings.EqualFold(filepath.Ext(name), "."+extension) {
			return name
		}
	}
	return name + "." + extensions[0]
}
