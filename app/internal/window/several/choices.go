package several

import (
	"slices"

	"torsionscope/app/internal/source"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/input"
)

// choices is what the user has said of all the files.
type choices struct {
	questions []*question
	// options, unless nil, takes the place of those of every request, and of every answer.
	options *input.Options
	// changes are to the settings, and come after the answers.
	changes []advice.Change
}

// question is that of the files of one shape.
type question struct {
	shape  string
	doubt  *state.Doubt // of the first of them
	asked  bool
	answer []advice.Change // nil until there is one
}

// questionOf returns that of a shape, or nil.
func (c *choices) questionOf(shape string) *question {
	if i := slices.IndexFunc(c.questions, func(q *question) bool { return q.shape == shape }); i >= 0 {
		return c.questions[i]
	}
	return nil
}

// inDoubt reports whether a file waits for an answer.
func (c *choices) inDoubt(x *file) bool {
	q := c.questionOf(x.shape)
	return q != nil && q.answer == nil && c.options == nil
}

// change records the settings in which two differ.
func (c *choices) change(from, to compute.Settings) {
	for _, t := range compute.AllSettings() {
		if t.Text(from) != t.Text(to) {
			others := slices.DeleteFunc(c.changes, func(earlier advice.Change) bool { return earlier.Flag == t.Flag() })
			c.changes = append(others, source.Replacing(t, t.Text(to))...)
		}
	}
}

// origin returns the way to open a file under the choices.
func (c *choices) origin(x *file) (o state.Origin, err error) {
	if q := c.questionOf(x.shape); q != nil {
		o.Answer = q.answer
	}
	o.Request, err = x.request.With(slices.Concat(o.Answer, c.changes)...)
	if c.options != nil {
		o.Options = *c.options
	}
	o.Listed = new(o.Request)
	if x.result != nil && x.result.Err == nil {
		o.Listed.Settings = x.result.asked
	}
	return o, err
}
