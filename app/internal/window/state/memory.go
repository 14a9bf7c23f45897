package state

import (
	"context"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"slices"

	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/archive"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
)

// Memory is how a file was left. It is kept among the preferences as JSON, so its fields keep their names.
// The zero value holds nothing.
type Memory struct {
	// Answer is what a file in doubt was said to be. It holds for as long as that is one of the candidates.
	Answer []advice.Change

	// The rest holds only while the file has this Fingerprint.
	Fingerprint string
	Reading     []advice.Change   // the options, and the metric if that decided how the file was read
	Settings    map[string]string // by flag, those that are not the default
	Sized       bool
	View        archive.View
	Colour      string
}

// fingerprint tells the contents of a file from others. It is empty for what cannot be read twice, such as a pipe.
func fingerprint(path string) string {
	if info, err := os.Stat(path); err != nil || !safefile.IsFile(info) {
		return ""
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	sum := crc32.NewIEEE()
	size, err := io.Copy(sum, file)
	if err != nil {
		return ""
	}
	return fmt.Sprintf("%d %08x", size, sum.Sum32())
}

// Memory returns the path of the file on screen and how it stands. The path is empty if there is nothing to remember.
// A file that a list or a lecture has set up is remembered only once the user has changed it.
func (s *State) Memory() (path string, m Memory) {
	if s.Result == nil {
		return "", m
	}
	v := s.Result.Version
	o := v.was.Origin
	if o == nil || o.Fingerprint == "" || (o.Listed != nil || o.ForLecture) && !v.Changed {
		return "", m
	}
	m = Memory{
		Answer: o.Answer, Fingerprint: o.Fingerprint, Reading: optionChanges(o.Options),
		Settings: map[string]string{}, Sized: v.was.Sized, View: v.View, Colour: s.Colour,
	}
	if o.Settings.Metric == dataset.Orientation || slices.Contains(o.Chosen, "metric") {
		m.Reading = append(m.Reading, advice.Change{Flag: "metric", Value: o.Settings.Metric.String()})
	}
	for _, t := range compute.AllSettings() {
		if t.Changed(*v.was.Settings) {
			m.Settings[t.Flag()] = t.Text(*v.was.Settings)
		}
	}
	return o.Path, m
}

// optionChanges returns the changes that lead to some options from any others.
func optionChanges(o input.Options) []advice.Change {
	text := map[bool]string{true: "true"}
	return []advice.Change{
		{Flag: "format", Value: string(o.Format)}, {Flag: "columns", Value: o.Columns}, {Flag: "decimal", Value: o.Decimal},
		{Flag: "skip-incomplete", Value: text[o.SkipIncomplete]}, {Flag: "transpose", Value: text[o.Transpose]}, {Flag: "array", Value: o.Array},
	}
}

// changes lead to the remembered options and settings from any others.
func (m Memory) changes() []advice.Change {
	changes := slices.Clone(m.Reading)
	for _, t := range compute.AllSettings() {
		changes = append(changes, source.Replacing(t, m.Settings[t.Flag()])...)
	}
	return changes
}

// Read opens the origin as a memory says, as far as that still holds. It returns an input, or a doubt that the memory
// does not settle, or an error. It runs off the UI thread.
func (o *Origin) Read(ctx context.Context, m Memory, report progress.Func) (*Input, *Doubt, error) {
	o.Fingerprint = fingerprint(o.Path)
	src, err := o.Open(ctx, report)
	d := DoubtOf(*o, src, err)
	if d != nil {
		src = nil // each candidate is another reading
		if answered, err := d.Answered(m.Answer); err == nil && d.CandidateOf(m.Answer) >= 0 {
			*o = answered
		}
	}
	if m.Fingerprint != "" && m.Fingerprint == o.Fingerprint {
		if in := m.restore(ctx, *o, d, src, report); in != nil {
			return in, nil, nil
		}
	}
	switch {
	case d != nil && o.Doubt == nil:
		return nil, d, nil
	case d != nil:
		src, err = o.Open(ctx, report)
	}
	if err != nil {
		return nil, nil, err
	}
	in := NewInput(src, *o)
	if m.Fingerprint != "" && (m.Answer == nil || o.Answer != nil) {
		in.Earlier = m.changes()
	}
	return in, nil, nil
}

// restore returns the input as it was left, or nil if it cannot be read so. The source, which may be nil, is that of o.
func (m Memory) restore(ctx context.Context, o Origin, d *Doubt, src *source.Source, report progress.Func) *Input {
	usual := o.Request
	left, err := o.With(m.changes()...)
	if err == nil {
		o.Request, err = o.With(m.Reading...)
	}
	if err == nil && (src == nil || o.Options != usual.Options || !slices.Equal(o.Chosen, usual.Chosen)) {
		src, err = o.Open(ctx, report)
	}
	if err != nil {
		return nil
	}
	o.Doubt = d
	in := NewInput(src, o)
	in.Restored = o.Options != usual.Options || !source.SameSettings(*in.Settings, left.Settings)
	in.Settings, in.Sized, in.FirstView, in.Colour = &left.Settings, m.Sized, m.View, m.Colour
	return in
}

// Recallable returns the part of a memory that applies to the origin. Options and settings that are asked for come first.
func (o Origin) Recallable(m Memory) Memory {
	switch {
	case o.Doubt != nil || o.again || o.Listed != nil:
		return Memory{}
	case o.ForLecture || len(o.Chosen) > 0 || o.Options != input.Options{}:
		return Memory{Answer: m.Answer}
	}
	return m
}
