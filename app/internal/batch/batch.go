// Package batch analyses many files on shared cores and within one memory budget, and compares their diagrams.
package batch

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"

	"torsionscope/app/internal/fault"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
)

// File is one input of a batch.
type File struct {
	Request source.Request
	// Source is the input if the caller has opened it. Otherwise it is opened when its turn comes, and not kept.
	Source *source.Source
	// Adjust, if set, has the last word on the settings.
	Adjust func(*source.Source, compute.Settings) compute.Settings
}

// Result is what is kept of a file, which is none of its data.
type Result struct {
	// Description says how the file was read, and InDoubt that it can be read in another way.
	Description string
	InDoubt     bool
	// Notes are those of the source under its Settings, and what was kept of the data.
	Notes    []advice.Note
	Settings compute.Settings
	Headline string
	// Either Diagram or Err is set. The error starts with the label of the request.
	Diagram *diagram.Diagram
	Err     error
}

// Analyse calls each with the result of every file, in their order, as soon as it and those before it are done.
// Those calls are on the caller's goroutine. The Threads and the Memory of the first request serve all the files together.
// The only error is that of ctx.
func Analyse(ctx context.Context, files []File, each func(i int, r Result), report progress.Func) error {
	if len(files) == 0 {
		return nil
	}
	settings := files[0].Request.Settings
	b := &batch{cores: cores(settings.Threads), memory: settings.Memory}
	b.workers = min(b.cores, len(files))
	b.bar = newTally(fmt.Sprintf("analysing %s files", diagram.Count(len(files))), len(files), report)
	results := make([]chan Result, len(files))
	for i := range results {
		results[i] = make(chan Result, 1)
	}
	var running sync.WaitGroup
	defer running.Wait()
	running.Go(func() {
		inParallel(ctx, len(files), b.workers, func(i int) {
			results[i] <- b.analyse(ctx, files[i])
			b.bar.add()
		})
	})
	for i, result := range results {
		select {
		case <-ctx.Done():
		case r := <-result:
			if ctx.Err() == nil {
				each(i, r)
			}
		}
	}
	return ctx.Err()
}

type batch struct {
	cores, workers int
	memory         int64
	bar            *tally
	// machine is held for reading by a file that shares the cores and the memory, and for writing by one that has them all.
	machine sync.RWMutex
}

// analyse runs a file beside others. It runs it alone if it is large, or did not fit beside them,
// so that no file is refused for the memory that others took.
func (b *batch) analyse(ctx context.Context, f File) Result {
	if b.workers > 1 && !b.large(f) {
		b.machine.RLock()
		r := b.attempt(ctx, f, b.cores/min(b.workers, b.bar.left()))
		b.machine.RUnlock()
		if _, tooLarge := errors.AsType[*compute.TooLargeError](r.Err); !tooLarge {
			return r
		}
	}
	b.machine.Lock()
	defer b.machine.Unlock()
	return b.attempt(ctx, f, b.cores)
}

// large reports whether reading a file may take more than a worker's share of the memory.
// That holds for a pipe, whose size is unknown and which cannot be read twice.
func (b *batch) large(f File) bool {
	const expansion = 10
	if f.Source != nil {
		return false
	}
	info, err := os.Stat(f.Request.Path)
	return f.Request.Stream != nil || err == nil && (!safefile.IsFile(info) || b.memory > 0 && info.Size()*expansion > b.memory/int64(b.workers))
}

func (b *batch) attempt(ctx context.Context, f File, threads int) (r Result) {
	f.Request.Settings.Threads, f.Request.Settings.Memory = threads, b.memory
	s := f.Source
	if s == nil {
		if s, r.Err = source.Open(ctx, f.Request, b.bar.repeat); r.Err != nil {
			return r
		}
	}
	r.Description, r.InDoubt = s.Description, len(s.Candidates) > 0
	err := fault.Guard(func() error {
		r.Settings = s.Settings(f.Request)
		r.Notes = s.Notes(r.Settings)
		if f.Adjust != nil {
			r.Settings = f.Adjust(s, r.Settings)
		}
		doc, err := s.Analyse(ctx, r.Settings, b.bar.repeat)
		if err != nil {
			return err
		}
		if sample := source.SampleNote(doc.Analysis); sample != "" {
			r.Notes = append(r.Notes, advice.Note{Text: sample})
		}
		r.Headline, r.Diagram = doc.Analysis.Headline(), doc.Analysis.Diagram
		return nil
	})
	if err != nil {
		r.Err = fmt.Errorf("%s: %w", f.Request.Label(), err)
	}
	return r
}
