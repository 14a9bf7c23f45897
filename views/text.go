package views

import (
	"errors"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/advice"
)

// Paragraph returns a label that wraps.
func Paragraph(text string) *widget.Label {
	return &widget.Label{Text: text, Wrapping: fyne.TextWrapWord}
}

// Heading returns a label in large bold type, which is shortened if it does not fit.
func Heading(text string) *widget.Label {
	return &widget.Label{Text: text, SizeName: theme.SizeNameSubHeadingText, TextStyle: fyne.TextStyle{Bold: true}, Truncation: fyne.TextTruncateEllipsis}
}

// Sentence gives a phrase a capital letter and a full stop.
func Sentence(phrase string) string {
	first, size := utf8.DecodeRuneInString(phrase)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(phrase[size:], ".") + "."
}

// controlNames has the flags of reading, and those of the settings, which their controls are named after.
var controlNames = sync.OnceValue(func() *strings.Replacer {
	pairs := []string{
		"--filtration faces", "the faces filtration", "--format", "Format:", "--columns", "Columns", "--decimal", "Decimal mark:", "--array", "Array",
		"--transpose", "“Columns are points”", "--skip-incomplete", "“Skip incomplete rows”", "--colour", "Colour",
	}
	for _, t := range compute.AllSettings() {
		pairs = append(pairs, "--"+t.Flag(), capitalised(t.Name))
	}
	return strings.NewReplacer(pairs...)
})

// WithoutFlags returns a message with the names of the controls in place of flags.
// It is for text that was written for the command line. An [advice.Note] names no flag, and has no need of it.
func WithoutFlags(text string) string { return controlNames().Replace(text) }

// ErrorText returns the text of an error without flags. That of a refusal leaves out its remedies, which are for buttons.
func ErrorText(err error) string {
	if refusal, found := errors.AsType[*advice.Refusal](err); found {
		context, _, _ := strings.Cut(err.Error(), refusal.Text)
		return context + refusal.Text
	}
	return WithoutFlags(err.Error())
}

func capitalised(phrase string) string { return strings.TrimSuffix(Sentence(phrase), ".") }
