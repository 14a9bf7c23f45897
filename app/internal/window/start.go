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
	for _, e := range gallery.Examples() {
		card := views.NewCard(w.dispatch, e.Title, e.Line, w.guarded(func() { w.workspace.openExample(e) }))
		card.Section = e.Section
		w.blankCards = append(w.blankCards, card)
	}
	button := func(text string, icon fyne.Resource, action func()) *widget.Button {
		return widget.NewButtonWithIcon(text, icon, w.guarded(action))
	}
	open := button("Open a file…", theme.FolderOpenIcon(), w.chooseInput)
	open.Importance = widget.HighImportance
	w.resume = button("Back to the diagram", theme.NavigateBackIcon(), w.back)
	w.resume.Hide()
	w.recent = views.NewStart(identity.Name, fyne.NewStaticResource("icon.png", assets.Icon()), []*widget.Button{
		w.resume, open,
		button("Paste a table or facets", theme.ContentPasteIcon(), w.paste),
		button("Sketch points by hand", theme.DocumentCreateIcon(), w.workspace.openSketch),
		button("Give the lecture", theme.ViewFullScreenIcon(), w.startBuiltInLecture),
		button("The burst of torsion", theme.MediaPlayIcon(), w.openBurst),
		button("How to read a diagram", theme.HelpIcon(), w.help),
	}, w.blankCards)
	w.recent.OnRecent = func(path string) { w.guard(func() { w.openPath(path) }) }
	return &page{content: w.recent}
}

// drawCards gives the cards of the gallery their pictures, one after another, while the start screen is shown.
func (w *Window) drawCards() {
	if len(w.blankCards) == 0 || w.page != w.start {
		w.pictures.Drop()
		return
	}
	examples := gallery.Examples()
	e := examples[len(examples)-len(w.blankCards)]
	w.pictures.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		cloud, err := e.Picture(ctx)
		return func() {
			// A test shows that every example has a picture.
			if err == nil {
				w.blankCards[0].Picture.SetFigure(cloud)
			}
			w.blankCards = w.blankCards[1:]
			w.drawCards()
		}, nil
	})
}
