// Package views holds the widgets of the window. They show the state that they are given, and report gestures through
// callbacks. All their methods run on the UI thread.
package views

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Dispatch runs a function on the UI thread. It is fyne.Do, except in tests.
type Dispatch func(func())

// Theme is the look of the window. Its font has the mathematical symbols.
type Theme struct {
	// Variant is "light", "dark", or anything else to follow the system.
	Variant string
	// Large is for the back row of a lecture hall.
	Large bool
}

const (
	textSize      = 13
	magnification = 1.6
)

// colours holds the light and the dark value of each colour that differs from Fyne's.
var colours = map[fyne.ThemeColorName][2]uint32{
	theme.ColorNameBackground:          {0xffffff, 0x171b22},
	theme.ColorNameForeground:          {0x1c2330, 0xe9edf3},
	theme.ColorNamePlaceHolder:         {0x636c7a, 0x9aa4b2},
	theme.ColorNamePrimary:             {0x0b6bb5, 0x56b4e9},
	theme.ColorNameHyperlink:           {0x0b6bb5, 0x56b4e9},
	theme.ColorNameForegroundOnPrimary: {0xffffff, 0x10141a},
	theme.ColorNameButton:              {0xe8ecf2, 0x2b323e},
	theme.ColorNameHeaderBackground:    {0xf4f6f9, 0x1f242d},
	theme.ColorNameInputBackground:     {0xeef1f6, 0x2b323e},
	theme.ColorNameInputBorder:         {0xb4bdcb, 0x4d5768},
	theme.ColorNameDisabled:            {0x8e97a5, 0x717b8a},
	theme.ColorNameSeparator:           {0xdfe3ea, 0x2f3642},
	theme.ColorNameMenuBackground:      {0xf4f6f9, 0x242a35},
	theme.ColorNameOverlayBackground:   {0xffffff, 0x1f242d},
}

// Color implements fyne.Theme.
func (t Theme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch t.Variant {
	case "light":
		variant = theme.VariantLight
	case "dark":
		variant = theme.VariantDark
	}
	if name == theme.ColorNameShadow && variant != theme.VariantDark {
		return color.NRGBA{0x1c, 0x23, 0x30, 0x1c}
	}
	pair, own := colours[name]
	if !own {
		return theme.DefaultTheme().Color(name, variant)
	}
	hex := pair[0]
	if variant == theme.VariantDark {
		hex = pair[1]
	}
	c := color.RGBA64{uint16(hex>>16) * 0x101, uint16(hex>>8&0xff) * 0x101, uint16(hex&0xff) * 0x101, 0xffff}
	if name == theme.ColorNameForeground {
		// Fyne takes the low byte of 95% of this alpha for the shortcuts in menus. Of 0xffff that is nearly transparent.
		c.A = 0xffc9
	}
	return c
}

// Font implements fyne.Theme.
func (Theme) Font(style fyne.TextStyle) fyne.Resource {
	switch {
	case style.Monospace:
		return monospace()
	case style.Bold:
		return bold()
	}
	return regular()
}

// Icon implements fyne.Theme.
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

// Size implements fyne.Theme.
func (t Theme) Size(name fyne.ThemeSizeName) float32 {
	size := theme.DefaultTheme().Size(name)
	switch name {
	case theme.SizeNameText:
		size = textSize
	case theme.SizeNameSubHeadingText, theme.SizeNameInlineIcon:
		size = 16
	case theme.SizeNameInnerPadding:
		size = 7
	}
	if t.Large {
		size *= magnification
	}
	return size
}

func isDark() bool {
	r, _, _, _ := theme.Color(theme.ColorNameBackground).RGBA()
	return r < 0x8000
}
