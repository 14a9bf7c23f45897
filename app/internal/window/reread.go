package window

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"torsionscope/app/internal/display"
	"torsionscope/compute"
	"torsionscope/compute/input"
	"torsionscope/compute/progress"
)

// rereadable reports whether the input can be read again with other options.
func (in *inputState) rereadable() bool { return in.origin != nil && in.Reading != nil }

// originAgain returns the origin of the input, with the settings that it has now.
func (in *inputState) originAgain() origin {
	o := *in.origin
	o.Settings, o.again = *in.settings, true
	return o
}

func (s *workspace) reread() {
	if s.input == nil || !s.input.rereadable() {
		s.w.status.SetMessage("A format and columns apply to a data file or a paste.")
		return
	}
	s.preview(s.input.originAgain())
}

// reopen reads the input in another way.
func (s *workspace) reopen(options input.Options) {
	o := s.input.originAgain()
	o.Options = options
	s.openOrigin(o)
}

// chooseColumns gives the input other coordinates, and analyses it under some settings. It stays the same input,
// so the view and the colours stay too.
func (s *workspace) chooseColumns(columns []int, settings compute.Settings) {
	in, o := s.input, s.input.originAgain()
	var numbers []string
	for _, column := range columns {
		numbers = append(numbers, strconv.Itoa(column+1))
	}
	o.Options.Columns, o.Settings = strings.Join(numbers, ","), settings
	s.stopRefining()
	s.w.task.Start(func(ctx context.Context, report progress.Func) (func(), error) {
		src, err := o.open(ctx, report)
		return func() {
			if err != nil {
				in.settings = new(*in.settings) // so that the controls go back to what is in force
				if !errors.Is(err, context.Canceled) {
					s.preview(o)
				}
				return
			}
			in.Source, in.origin, in.sized, s.axes = src, &o, false, nil
			if !slices.Contains(src.Data.ColumnNames(), s.colour) && s.colour != display.Density {
				s.colour = ""
			}
			s.analyse(fitted(settings, src.Data))
		}, nil
	})
}
