package window

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/safefile"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
	"torsionscope/views"
)

// mendable reports whether another format or other columns might get round an error in reading the input.
func (o origin) mendable(err error) bool {
	kind := safefile.Extension(o.Path)
	return kind != "json" && kind != "pers" && !errors.Is(err, input.ErrForeign) && o.excerpt(nil) != ""
}

// excerpt returns the first lines of the input and the line that an error names, with a dot for what cannot be printed.
func (o origin) excerpt(err error) string {
	const bytes, lines = 4 << 20, 8
	start := o.text[:min(len(o.text), bytes)]
	if file, err := os.Open(o.Path); err == nil {
		defer file.Close()
		start, _ = io.ReadAll(io.LimitReader(file, bytes))
	}
	refusal := &input.Error{}
	errors.As(err, &refusal)
	printable := func(r rune) rune {
		if !unicode.IsPrint(r) || r == unicode.ReplacementChar {
			return '·'
		}
		return r
	}
	var text strings.Builder
	number := 0
	for line := range strings.Lines(strings.NewReplacer("\x00", "", "\r\n", "\n", "\r", "\n", "\t", "  ").Replace(string(start))) {
		number++
		if number <= lines || number == refusal.Line {
			fmt.Fprintf(&text, "%3d  %s\n", number, strings.Map(printable, fmt.Sprintf("%.160s", strings.TrimSuffix(line, "\n"))))
		}
	}
	if 8*strings.Count(text.String(), "·") > utf8.RuneCountInString(text.String()) {
		return "It is not text.\n"
	}
	return text.String()
}

// preview shows how an input is read, reads it again as the options change, and opens it when the user agrees.
func (s *workspace) preview(o origin) {
	form, reader := views.NewReadingForm(o.Options), &job.Runner{Dispatch: s.w.dispatch}
	form.OnChanged = func(options input.Options) {
		o.Options = options
		attempt := o
		reader.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
			var reading *input.Reading
			src, err := attempt.open(ctx, nil)
			if err == nil {
				reading = src.Reading
				if reading == nil {
					err = errors.New("this is a saved analysis or a diagram, which has no columns")
				}
			}
			excerpt := attempt.excerpt(err)
			return func() { form.SetReading(excerpt, reading, err) }, nil
		})
	}
	s.w.ask("Reading "+o.Label(), form, fyne.NewSize(940, 620),
		choice{text: "Cancel"}, choice{text: "Open", main: true, action: func() { s.openOrigin(o) }}).SetOnClosed(reader.Drop)
	form.OnChanged(o.Options)
}
