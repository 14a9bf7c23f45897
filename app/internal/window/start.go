package window

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/app/internal/gallery"
	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/window/shell"
	"torsionscope/app/internal/window/tools"
	"torsionscope/assets"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

func (w *Window) newStart() *shell.Page {
	for _, e := range gallery.Examples() {
		card := views.NewCard(w.Dispatch, e.Title, e.Line, w.Guarded(func() { w.workspace.Opener.OpenExample(e) }))
		card.Section = e.Section
		w.blankCards = append(w.blankCards, card)
	}
	button := func(text string, icon fyne.Resource, action func()) *widget.Button {
		return widget.NewButtonWithIcon(text, icon, w.Guarded(action))
	}
	open := button("Open a file…", theme.FolderOpenIcon(), w.workspace.Opener.ChooseInput)
	open.Importance = widget.HighImportance
	w.resume = button("Back to the diagram", theme.NavigateBackIcon(), w.back)
	w.recent = views.NewStart(identity.Name, fyne.NewStaticResource("icon.png", assets.Icon()), []*widget.Button{
		w.resume, open,
		button("Paste a table or facets", theme.ContentPasteIcon(), w.workspace.Opener.Paste),
		button("Sketch points by hand", theme.DocumentCreateIcon(), w.workspace.Sketcher.OpenSketch),
		button("Give the lecture", theme.ViewFullScreenIcon(), w.startBuiltInLecture),
		button("The burst of torsion", theme.MediaPlayIcon(), w.openBurst),
		button("How to read a diagram", theme.HelpIcon(), w.help),
	}, w.blankCards)
	w.recent.OnRecent = func(path string) { w.Guard(func() { w.workspace.Opener.OpenPath(path) }) }
	return &shell.Page{Content: w.recent}
}

// drawCards gives the cards of the gallery their pictures, one after another, while the start screen is shown.
func (w *Window) drawCards() {
	if len(w.blankCards) == 0 || w.Page != w.start {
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

// openBurst shows the page of that experiment, whose runs last as long as the window.
func (w *Window) openBurst() {
	if w.experiment == nil {
		w.experiment = tools.NewExperiment(w.Shell)
	}
	w.experiment.Open()
}
