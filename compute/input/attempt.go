package input

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/container"
	"torsionscope/compute/input/internal/doubt"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/grid"
	"torsionscope/compute/input/internal/scan"
)

// opened is a file that can be read again and again.
type opened struct {
	ctx     context.Context
	name    string
	content file.Content
}

// An attempt is one reading of a file with some options. It has a result or an error.
type attempt struct {
	source  *file.Source
	opened  opened
	options Options
	result  *file.Result
	format  Format // as read
	err     error
}

func (f opened) attempt(o Options, asked file.Request, progress chan<- float64) *attempt {
	a := &attempt{source: file.NewSource(f.ctx, progress, asked, f.content), opened: f, options: o}
	if a.err = a.read(); a.err != nil {
		a.result = nil
	}
	return a
}

func (a *attempt) read() error {
	s := a.source
	name, err := container.Unwrap(s, a.opened.name)
	if err != nil {
		return err
	}
	if err := container.RefuseForeign(s); err != nil {
		return err
	}
	chosen, err := chooseFormat(s, name)
	if err == nil && !chosen.inParts && s.Rest != nil {
		if err = s.Complete(); err == nil {
			chosen, err = chooseFormat(s, name)
		}
	}
	if err == nil {
		a.result, err = chosen.read(s)
	}
	if err == nil && a.result.Rewritten {
		a.result, err = formats[slices.Index(Formats(), Format(s.Format))].read(s)
	}
	if err != nil {
		return container.BlameExtension(err, name)
	}
	data := a.result.Data
	isMatrix := data.Has(dataset.AllDistances) && !data.Has(dataset.Coordinates)
	switch {
	case s.Columns != "" && !data.Has(dataset.Coordinates):
		return s.Offer(fmt.Errorf("only points have columns to choose, and this is %s", data), advice.Use("read it whole", "columns", ""))
	case s.Transpose && !s.Transposed:
		return s.Offer(errors.New("only a table or an array of points can be transposed"), advice.Use("read it as it is", "transpose", ""))
	case s.Array != "":
		return s.Offer(fmt.Errorf("there is no array, sheet or list %.40q to choose", s.Array), advice.Use("read it whole", "array", ""))
	case isMatrix && s.Format == file.Adjacency:
		err = grid.AdjacencyGraph(s, data)
	case isMatrix:
		if s.Seen == nil || s.Seen.Distances == nil {
			s.Seen = &doubt.Table{Distances: data.Matrix}
		}
	case chosen.name == XYZ || !data.Has(dataset.Coordinates):
		s.Seen = nil
	}
	// A list of lists may hold points, and a scan may be read as a table.
	if a.format = cmp.Or(Format(s.Format), chosen.name); a.format == Detect ||
		s.Format == file.Detect && (chosen.name == Facets || chosen.name == Scan && a.result.Settings == nil) {
		a.format = Format(a.result.Format)
	}
	return err
}

// try reads the file again after some changes. Unless it is wanted, it may take only a multiple of the file's size,
// since a few rows that are no facets have very many faces.
func (a *attempt) try(changes []advice.Change, wanted bool) *attempt {
	o := a.options
	for _, c := range changes {
		o.Apply(c)
	}
	if o == a.options { // only settings of the analysis change
		return a
	}
	asked, err := o.request()
	if err != nil {
		return &attempt{err: err}
	}
	if most := 64<<20 + 100*int64(len(a.source.Raw)); !wanted && o.Format == Facets {
		asked.Budget = min(cmp.Or(asked.Budget, most), most)
	}
	return a.opened.attempt(o, asked, nil)
}

// tried returns the remedies with which the file can be read.
func (a *attempt) tried(remedies []advice.Remedy) []advice.Remedy {
	return slices.DeleteFunc(slices.Clone(remedies), func(r advice.Remedy) bool { return a.try(r.Changes, false).err != nil })
}

// reading returns the outcome of an attempt, with what doubt adds to it.
func (a *attempt) reading(doubts []advice.Note, candidates []Candidate) (*Reading, error) {
	s := a.source
	if a.err != nil || a.result.Data == nil {
		return nil, a.refusal(doubts, candidates)
	}
	found := a.result
	r := &Reading{
		Data: found.Data, Format: a.format, Columns: found.Columns, Used: found.Used,
		Arrays: s.Arrays, Settings: found.Settings, Candidates: candidates,
	}
	for _, note := range s.Notes {
		r.Advice = append(r.Advice, advice.Note{Text: note.Text, Remedies: a.tried(note.Remedies)})
	}
	r.Advice = append(r.Advice, doubts...)
	for _, note := range r.Advice {
		r.Notes, r.Alternatives = append(r.Notes, note.String()), append(r.Alternatives, a.alternatives(note.Remedies)...)
	}
	if found.Phases == nil {
		found.Phases = scan.TablePhases(found.Data)
	}
	for _, p := range found.Phases {
		r.Phases = append(r.Phases, Phase(p))
	}
	return r, a.opened.ctx.Err()
}

// refusal returns the error of an attempt with its ways out. That of a diagram holds its bars.
func (a *attempt) refusal(doubts []advice.Note, candidates []Candidate) error {
	s, cause := a.source, a.err
	if cause == nil {
		cause = s.Offer(&DiagramError{a.bars()}, file.ReadAs("points", file.PointCloud))
	}
	var remedies []advice.Remedy
	for _, note := range doubts {
		remedies = append(remedies, note.Remedies...)
	}
	remedies = append(remedies, a.tried(s.Remedies)...)
	if err := a.opened.ctx.Err(); err != nil {
		return err
	}
	e := &Error{
		Alternatives: a.alternatives(remedies), Arrays: s.Arrays, Candidates: candidates,
		Err: refusal{&advice.Refusal{Note: advice.Note{Text: cause.Error(), Remedies: remedies}}, cause, s.See},
	}
	if located, ok := errors.AsType[*file.LineError](cause); ok {
		e.Line = located.Line
	}
	return e
}

func (a *attempt) bars() []Bar {
	bars := make([]Bar, len(a.result.Bars))
	for i, b := range a.result.Bars {
		bars[i] = Bar(b)
	}
	return bars
}

// alternatives returns the remedies that change only options.
func (a *attempt) alternatives(remedies []advice.Remedy) (alternatives []Alternative) {
	for _, r := range remedies {
		o := a.options
		if !slices.ContainsFunc(r.Changes, func(c advice.Change) bool { return !o.Apply(c) }) {
			alternatives = append(alternatives, Alternative{strings.ToUpper(r.Label[:1]) + r.Label[1:], o})
		}
	}
	return alternatives
}
