package input

import (
	"context"
	"fmt"
	"io"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/unpack"
	"torsionscope/compute/progress"
)

// MaxUnpacked is the most bytes that a compressed file may unpack to.
const MaxUnpacked = unpack.Limit

// Read reads r to its end. Only the extension of name matters, and name may be empty; errors do not repeat it.
// When ctx ends, Read returns its error at once, even if a call to r.Read is still blocked.
// An error with a line or a way out holds an [*Error]. It calls report on the caller's goroutine.
func Read(ctx context.Context, r io.Reader, name string, o Options, report progress.Func) (*Reading, error) {
	asked, err := o.request()
	if err != nil {
		return nil, err
	}
	fractions := make(chan float64, 1)
	var reading *Reading
	var failure error
	finished := make(chan struct{})
	go func() {
		defer close(finished)
		defer func() {
			if cause := recover(); cause != nil {
				failure = fmt.Errorf("internal error in reading: %v", cause)
			}
		}()
		s := file.NewSource(ctx, nil, asked, file.Content{})
		a := &attempt{source: s, opened: opened{ctx: ctx, name: name}, options: o}
		if a.opened.content, a.err = s.Load(r); a.err == nil {
			a = a.opened.attempt(o, asked, fractions)
		}
		reading, failure = a.settle()
	}()
	const phase = "Reading"
	report.Report(phase, 0)
	for ctx.Err() == nil {
		select {
		case <-ctx.Done():
		case done := <-fractions:
			report.Report(phase, done)
		case <-finished:
			if failure == nil {
				report.Report(phase, 1)
			}
			return reading, failure
		}
	}
	return nil, ctx.Err()
}
