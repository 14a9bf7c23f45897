package window

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/identity"
	"torsionscope/assets"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

func (w *Window) newStart() *page {
	examples := gallery.Examples()
	var cards []*views.Card
	for _, e := range examples {
		cards = append(cards, views.NewCard(w.dispatch, e.Title, e.Line, w.guarded(func() { w.workspace.openExample(e) })))
	}
	w.pictures.Dispatch = w.dispatch
	w.pictures.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		for i, e := range examples {
			// A test shows that every example has a picture.
			if cloud, err := e.Picture(ctx); err == nil {
				w.dispatch(func() { cards[i].Picture.SetFigure(cloud) })
			}
		}
		return nil, nil
	})
	button := func(text string, icon fyne.Resource, action func()) *widget.Button {
		return widget.NewButtonWithIcon(text, icon, w.guarded(action))
	}
	open := button("Open a file…", theme.FolderOpenIcon(), w.chooseInput)
	open.Importance = widget.HighImportance
	w.resume = button("Back to the diagram", theme.NavigateBackIcon(), w.back)
	w.resume.Hide()
	w.recent = views.NewStart(identity.Name, fyne.NewStaticResource("icon.png", assets.Icon()), []*widget.Button{
		w.resume, open,
		button("Paste from a spreadsheet", theme.ContentPasteIcon(), w.paste),
		button("Sketch points by hand", theme.DocumentCreateIcon(), w.workspace.openSketch),
		button("The burst of torsion", theme.MediaPlayIcon(), w.openBurst),
		button("How to read a diagram", theme.HelpIcon(), w.help),
	}, cards)
	w.recent.OnRecent = func(path string) { w.guard(func() { w.openPath(path) }) }
	return &page{content: w.recent}
}
