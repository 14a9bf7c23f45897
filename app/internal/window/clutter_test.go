package window

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/views"
)

// controls lists all in sight that takes the keyboard, and the table whose groups can be clicked. Each tab counts.
func (u *user) controls() []fyne.CanvasObject {
	return slices.DeleteFunc(widgets[fyne.CanvasObject](u), func(o fyne.CanvasObject) bool {
		_, focusable := o.(fyne.Focusable)
		_, table := o.(*views.Readout)
		return !focusable && !table
	})
}

func (u *user) says(label string) bool {
	return slices.ContainsFunc(widgets[*widget.Label](u), func(l *widget.Label) bool { return l.Text == label })
}

// entries lists those of some menus, and of their submenus.
func entries(menus ...*fyne.Menu) (items []*fyne.MenuItem) {
	for _, menu := range menus {
		for _, item := range menu.Items {
			if !item.IsSeparator {
				items = append(items, item)
			}
			if item.ChildMenu != nil {
				items = append(items, entries(item.ChildMenu)...)
			}
		}
	}
	return items
}

func (u *user) fromMenu(label string) {
	u.t.Helper()
	items := entries(u.MainMenu().Items...)
	i := slices.IndexFunc(items, func(item *fyne.MenuItem) bool { return item.Label == label })
	if i < 0 {
		u.t.Fatalf("no menu has %q", label)
	}
	items[i].Action()
	u.wait()
}

func TestTheFirstScreenIsQuiet(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.Resize(fyne.NewSize(1920, 1080))
	u.s.Opener.OpenExample(example("klein"))
	u.name()
	controls, items := len(u.controls()), len(entries(u.MainMenu().Items...))
	t.Logf("%d controls and %d menu entries", controls, items)
	if controls > 20 || items > 25 || controls < 10 {
		t.Errorf("there are %d controls and %d menu entries", controls, items)
	}
}

func TestRareSettingsAppearWhenWanted(t *testing.T) {
	u := newUser(t, compute.Settings{})
	u.s.Opener.OpenExample(example("circle"))
	u.wait()
	u.click("Data")
	if u.says("Primes") || u.says("  Neighbours") {
		t.Error("the primes or the neighbours are in sight unasked")
	}
	u.fromMenu("Choose the primes")
	u.enter("all, or 2,3,5", "2,3")
	u.choose("dtm")
	if !u.says("Primes") || !u.says("  Neighbours") || u.s.Diagram().Primes.String() != "2,3" {
		t.Errorf("the primes, which are %v, or the neighbours are out of sight", u.s.Diagram().Primes)
	}
	u.Export()
	hasDPI := func() bool {
		return slices.ContainsFunc(widgets[*widget.Entry](u), func(e *widget.Entry) bool { return e.Text == "300" })
	}
	before := hasDPI()
	if u.click("More options"); before || !hasDPI() {
		t.Errorf("the DPI is in sight at first: %v, and when asked for: %v", before, hasDPI())
	}
}
