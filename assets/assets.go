// Package assets embeds the icon, the fonts and the texts of the program.
package assets

import (
	"embed"
	"strings"

	"codeberg.org/go-fonts/dejavu/dejavusans"
	"codeberg.org/go-fonts/dejavu/dejavusansbold"
)

//go:embed icon.png notices.txt help.md lecture.toml texts
var files embed.FS

// Font returns DejaVu Sans as TrueType. Unlike the fonts of Fyne and gonum/plot, it has ℤ, ℚ, 𝔽 and ⊕.
func Font(bold bool) []byte {
	if bold {
		return dejavusansbold.TTF
	}
	return dejavusans.TTF
}

// Icon returns the icon as PNG.
func Icon() []byte { return read("icon.png") }

// Notices returns the licences of the program and of all that is built into it.
func Notices() string { return string(read("notices.txt")) }

// Help returns "How to read this diagram", in Markdown.
func Help() string { return string(read("help.md")) }

// Lecture returns the steps of the lecture, in TOML.
func Lecture() string { return string(read("lecture.toml")) }

// Text returns the short explanation of that name, or "" if there is none.
func Text(name string) string { return strings.TrimSpace(string(read("texts/" + name + ".txt"))) }

func read(name string) []byte {
	content, _ := files.ReadFile(name)
	return content
}
