package window

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/identity"
	"torsionscope/assets"
	"torsionscope/views"
)

func (w *Window) newStart() *page {
	examples := gallery.Examples()
	var cards []*views.Card
	for _, e := range examples {
		cards = append(cards, views.NewCard(w.dispatch, e.Title, e.Line, func() { w.workspace.openExample(e) }))
	}
	go func() {
		for i, e := range examples {
			// A test shows that every example has a picture.
			if cloud, err := e.Picture(context.Background()); err == nil {
				w.dispatch(func() { cards[i].Picture.SetFigure(cloud) })
			}
		}
	}()
	open := widget.NewButtonWithIcon("Open a file…", theme.FolderOpenIcon(), w.chooseInput)
	open.Importance = widget.HighImportance
	w.workspace.resume = widget.NewButtonWithIcon("Back to the diagram", theme.NavigateBackIcon(), w.back)
	w.workspace.resume.Hide()
	w.recent = views.NewStart(identity.Name, fyne.NewStaticResource("icon.png", assets.Icon()), []*widget.Button{
		w.workspace.resume, open,
		widget.NewButtonWithIcon("Paste from a spreadsheet", theme.ContentPasteIcon(), w.paste),
		widget.NewButtonWithIcon("Sketch points by hand", theme.DocumentCreateIcon(), w.workspace.openSketch),
		widget.NewButtonWithIcon("The burst of torsion", theme.MediaPlayIcon(), w.openBurst),
		widget.NewButtonWithIcon("How to read a diagram", theme.HelpIcon(), w.help),
	}, cards)
	w.recent.OnRecent = w.openPath
	return &page{content: w.recent}
}
