package views

import (
	"encoding/binary"
	"slices"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"torsionscope/assets"
)

var (
	regular = sync.OnceValue(func() fyne.Resource { return fyne.NewStaticResource("DejaVuSans.ttf", raised(assets.Font(false))) })
	bold    = sync.OnceValue(func() fyne.Resource { return fyne.NewStaticResource("DejaVuSans-Bold.ttf", raised(assets.Font(true))) })
	// Fyne's own font of fixed width is DejaVu too.
	monospace = sync.OnceValue(func() fyne.Resource {
		return fyne.NewStaticResource("DejaVuSansMono.ttf", raised(theme.DefaultTextMonospaceFont().Content()))
	})
)

// raised returns a TrueType font whose baseline is a little higher in a line of the same height. DejaVu's underscore
// lies at the very foot of the line, and Fyne, which rounds the baseline down to a pixel, would cut it off.
func raised(font []byte) []byte {
	const (
		rise                    = 110 // of 2048 to the em
		directory, recordSize   = 12, 16
		ascenderAt, descenderAt = 4, 6 // in the table hhea
	)
	font = slices.Clone(font)
	for record := range slices.Chunk(font[directory:directory+recordSize*int(binary.BigEndian.Uint16(font[4:]))], recordSize) {
		if string(record[:4]) != "hhea" {
			continue
		}
		table := font[binary.BigEndian.Uint32(record[8:]):]
		for _, at := range []int{ascenderAt, descenderAt} {
			binary.BigEndian.PutUint16(table[at:], binary.BigEndian.Uint16(table[at:])-rise)
		}
	}
	return font
}
