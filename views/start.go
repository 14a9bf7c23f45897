package views

import (
	"cmp"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Start is the first screen: ways to begin, recent files and the gallery.
type Start struct {
	panel
	OnRecent func(path string)

	recent *fyne.Container
}

// NewStart returns the screen, with the program's name and icon above the buttons.
func NewStart(name string, icon fyne.Resource, buttons []*widget.Button, cards []*Card) *Start {
	s := &Start{recent: container.NewVBox()}
	logo := canvas.NewImageFromResource(icon)
	logo.FillMode = canvas.ImageFillContain
	logo.SetMinSize(fyne.NewSquareSize(44))
	title := &widget.Label{Text: name, SizeName: theme.SizeNameHeadingText, TextStyle: fyne.TextStyle{Bold: true}}
	side := container.NewVBox(container.NewHBox(logo, title), Paragraph("Persistent homology over every field at once, with the exact integral groups."))
	for _, button := range buttons {
		button.Alignment = widget.ButtonAlignLeading
		side.Add(button)
	}
	side.Add(Paragraph("Or drop files or a folder on this window."))
	side.Add(s.recent)
	sections := container.New(layout.NewCustomPaddedVBoxLayout(0))
	var grid *fyne.Container
	for i, card := range cards {
		card.neighbour = func(key fyne.KeyName) *Card { return neighbour(cards, i, key) }
		if i == 0 || card.Section != cards[i-1].Section {
			grid = container.New(&cardGrid{columns: mostCardColumns}, card)
			sections.Add(Heading(cmp.Or(card.Section, "Examples")))
			sections.Add(grid)
		} else {
			grid.Add(card)
		}
	}
	gallery := container.NewVScroll(sections)
	clearOfBar := container.New(layout.NewCustomPaddedLayout(0, 0, 0, 12), side) // a scroll bar is drawn over its content
	left := container.New(layout.NewCustomPaddedLayout(10, 0, 12, 4), container.NewVScroll(clearOfBar))
	// Tab goes through the objects in this order.
	s.content = container.New(layout.NewBorderLayout(nil, nil, left, nil), left, container.New(layout.NewCustomPaddedLayout(10, 0, 0, 8), gallery))
	s.ExtendBaseWidget(s)
	return s
}

// neighbour returns the card before or after cards[i], or the next one in its column, or nil.
func neighbour(cards []*Card, i int, key fyne.KeyName) *Card {
	step := map[fyne.KeyName]int{fyne.KeyLeft: -1, fyne.KeyUp: -1, fyne.KeyRight: 1, fyne.KeyDown: 1}[key]
	for j := i + step; step != 0 && j >= 0 && j < len(cards); j += step {
		if key == fyne.KeyLeft || key == fyne.KeyRight || cards[j].Position().X == cards[i].Position().X {
			return cards[j]
		}
	}
	return nil
}

// SetRecent lists the files that were opened last.
func (s *Start) SetRecent(paths []string) {
	s.recent.Objects = nil
	if len(paths) > 0 {
		s.recent.Add(Heading("Recent"))
	}
	for _, path := range paths {
		link := &widget.Hyperlink{Text: filepath.Base(path), Truncation: fyne.TextTruncateEllipsis, OnTapped: func() { s.OnRecent(path) }}
		s.recent.Add(link)
	}
	s.Refresh()
}

// cardGrid has five cards to a row, or fewer where they would be cramped. Their height follows their width.
type cardGrid struct {
	columns int
	width   float32 // of a card
}

const cardWidth, mostCardColumns = 186, 5

func (g *cardGrid) cell(cards []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(g.width, max(0.75*g.width, cards[0].MinSize().Height))
}

func (g *cardGrid) MinSize(cards []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(2*cardWidth, g.cell(cards).Height*float32((len(cards)-1)/g.columns+1))
}

func (g *cardGrid) Layout(cards []fyne.CanvasObject, size fyne.Size) {
	g.columns = min(max(int(size.Width/cardWidth), 1), mostCardColumns)
	g.width = size.Width / float32(g.columns)
	cell := g.cell(cards)
	for i, card := range cards {
		card.Move(fyne.NewPos(cell.Width*float32(i%g.columns), cell.Height*float32(i/g.columns)))
		card.Resize(cell)
	}
}
