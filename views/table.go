package views

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/plotting"
)

// BarTable lists the bars of a sheet. A click on a heading asks for another order.
type BarTable struct {
	panel
	OnOrder  func(plotting.Order)
	OnSelect func(plotting.Selection)

	table     *widget.Table
	sheet     *plotting.Sheet
	bars      []int
	order     plotting.Order
	selection plotting.Selection
}

// NewBarTable returns an empty table.
func NewBarTable() *BarTable {
	t, columns := &BarTable{}, plotting.Columns()
	t.table = widget.NewTable(
		func() (int, int) { return len(t.bars), len(columns) },
		func() fyne.CanvasObject { return widget.NewLabel("> 0.00000000000") },
		func(id widget.TableCellID, cell fyne.CanvasObject) {
			label, bar := cell.(*widget.Label), t.bars[id.Row]
			label.TextStyle.Bold, label.Importance = false, widget.MediumImportance
			if t.selection.Lights(bar, t.sheet.Bar(bar)) {
				label.TextStyle.Bold, label.Importance = true, widget.HighImportance
			}
			label.SetText(t.sheet.Cell(bar, columns[id.Col]))
		})
	t.table.ShowHeaderRow = true
	t.table.CreateHeader = func() fyne.CanvasObject { return &widget.Button{Alignment: widget.ButtonAlignLeading} }
	t.table.UpdateHeader = func(id widget.TableCellID, cell fyne.CanvasObject) {
		if id.Col >= 0 {
			t.heading(cell.(*widget.Button), columns[id.Col])
		}
	}
	t.table.OnSelected = func(id widget.TableCellID) {
		t.table.UnselectAll()
		if id.Row >= 0 && id.Row < len(t.bars) {
			t.OnSelect(plotting.Selection{IsBar: true, Bar: t.bars[id.Row]})
		}
	}
	t.table.SetColumnWidth(len(columns)-1, 300)
	t.content = t.table
	t.ExtendBaseWidget(t)
	return t
}

func (t *BarTable) heading(button *widget.Button, c plotting.Column) {
	text := c.String()
	if descending := t.order.Reversed != (c == plotting.Persistence); c == t.order.By && descending {
		text += " ▾"
	} else if c == t.order.By {
		text += " ▴"
	}
	button.OnTapped = func() { t.OnOrder(plotting.Order{By: c, Reversed: c == t.order.By && !t.order.Reversed}) }
	button.SetText(text)
}

// SetBars shows the bars of a sheet, which are sorted in an order.
func (t *BarTable) SetBars(sheet *plotting.Sheet, bars []int, order plotting.Order) {
	t.sheet, t.bars, t.order = sheet, bars, order
	t.table.ScrollToTop()
	t.table.Refresh()
}

// SetSelection lights the bars of a selection.
func (t *BarTable) SetSelection(s plotting.Selection) {
	if s != t.selection {
		t.selection = s
		t.table.Refresh()
	}
}
