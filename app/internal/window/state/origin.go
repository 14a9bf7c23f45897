package state

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute/advice"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
)

// Origin is a request that can be made again with other options. Without a path, text is what it reads.
type Origin struct {
	source.Request
	Text []byte
	// Fingerprint is that of the file when it was read.
	Fingerprint string
	// ForLecture says that a lecture opens it, which needs the default settings.
	ForLecture bool
	// again says that the settings were made for another reading, and give way where they do not apply to this one.
	again bool
	// Doubt is set once the file has been asked about, and Answer while it is read as one of the candidates.
	Doubt  *Doubt
	Answer []advice.Change
	// Listed is set for one of several files, and holds the options and the settings that it has in their list.
	Listed *source.Request
}

// Open reads the file or the text.
func (o Origin) Open(ctx context.Context, report progress.Func) (*source.Source, error) {
	if o.Path == "" {
		o.Stream = bytes.NewReader(o.Text)
	}
	return source.Open(ctx, o.Request, report)
}

// NewInput takes a complex with no filtration up to its dimension, unless a degree was chosen.
func NewInput(src *source.Source, o Origin) *Input {
	settings, chosen := src.Settings(o.Request), func(name string) bool { return slices.Contains(o.Chosen, name) }
	in := &Input{Source: src, Settings: &settings, Origin: &o, Sized: src.Saved != nil || chosen("threshold") && !o.again}
	if src.Saved != nil {
		in.FirstView = src.Saved.View
		return in
	}
	if o.again || o.Answer != nil || o.Listed != nil {
		settings = Fitted(settings, src.Data)
	}
	if !chosen("degree") {
		settings = display.WithEveryDegree(src.Data, settings)
	}
	return in
}

// Mendable reports whether another format or other columns might get round an error in reading the input.
func (o Origin) Mendable(err error) bool {
	kind := safefile.Extension(o.Path)
	return kind != "json" && kind != "pers" && !errors.Is(err, input.ErrForeign) && o.Excerpt(nil) != ""
}

// Excerpt returns the first lines of the input and the line that an error names, with a dot for what cannot be printed.
func (o Origin) Excerpt(err error) string {
	const bytes, lines = 4 << 20, 8
	start := o.Text[:min(len(o.Text), bytes)]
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

// Rereadable reports whether the input can be read again with other options.
func (in *Input) Rereadable() bool { return in.Origin != nil && in.Reading != nil }

// OriginAgain returns the origin of the input, with the settings that it has now.
func (in *Input) OriginAgain() Origin {
	o := *in.Origin
	o.Settings, o.again, o.Answer = *in.Settings, true, nil
	return o
}

// FromList reports whether the input, which may be nil, is one of several files.
func (in *Input) FromList() bool { return in != nil && in.Origin != nil && in.Origin.Listed != nil }

// DiffersFromList reports whether the input is one of several files, and is now read or analysed otherwise than they are.
func (in *Input) DiffersFromList() bool {
	return in.FromList() && (in.Origin.Options != in.Origin.Listed.Options || !source.SameSettings(*in.Settings, in.Origin.Listed.Settings))
}
