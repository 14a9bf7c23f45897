// Package job runs work off the UI thread and brings its result back.
package job

import (
	"context"
	"fmt"
	"log"
	"runtime/debug"
	"sync"
	"time"

	"torsionscope/compute/progress"
)

// Work runs in the background. It returns what to do on the UI thread, which may be nil.
type Work func(ctx context.Context, report progress.Func) (finish func(), err error)

// Runner runs one job at a time. Its methods and callbacks run on the UI thread.
type Runner struct {
	// Dispatch runs a function on the UI thread.
	Dispatch func(func())
	// OnProgress, if set, is called a few times a second while a job takes long.
	OnProgress func(phase string, done float64)
	// OnEnd, if set, is called with a job's error, or nil, before its finish.
	OnEnd func(error)

	cancel    context.CancelFunc // nil when idle
	cancelled bool               // the running job, or the one that is finishing
	current   int
	waiting   Work
}

const progressInterval = 100 * time.Millisecond

// Start drops the running job, whose result never arrives, and runs work.
func (r *Runner) Start(work Work) {
	tooLate := r.cancelled && !r.Busy()
	r.Drop()
	ctx, cancel := context.WithCancel(context.Background())
	r.cancel = cancel
	if tooLate {
		r.Cancel()
	}
	id := r.current
	ifCurrent := func(f func()) {
		r.Dispatch(func() {
			if id == r.current {
				f()
			}
		})
	}
	var report progress.Func
	if r.OnProgress != nil {
		report = relay(ctx, func(phase string, done float64) { ifCurrent(func() { r.OnProgress(phase, done) }) })
	}
	go func() {
		finish, err := guarded(ctx, work, report)
		ifCurrent(func() { r.end(finish, err) })
	}()
}

// relay shows the latest report at a steady pace until ctx ends, so that a job neither floods the UI thread
// nor goes unseen while it says nothing.
func relay(ctx context.Context, show progress.Func) progress.Func {
	var mutex sync.Mutex
	latest, part := "Working", 0.0
	go func() {
		tick := time.NewTicker(progressInterval)
		defer tick.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-tick.C:
				mutex.Lock()
				phase, done := latest, part
				mutex.Unlock()
				show(phase, done)
			}
		}
	}()
	return func(phase string, done float64) {
		mutex.Lock()
		defer mutex.Unlock()
		latest, part = phase, done
	}
}

// guarded turns a fault into an error, so that it does not take the window and the user's work with it.
func guarded(ctx context.Context, work Work, report progress.Func) (finish func(), err error) {
	defer func() {
		if fault := recover(); fault != nil {
			log.Printf("internal error: %v\n%s", fault, debug.Stack())
			finish, err = nil, fmt.Errorf("internal error: %v", fault)
		}
	}()
	return work(ctx, report)
}

func (r *Runner) end(finish func(), err error) {
	waiting, cancelled := r.waiting, r.cancelled
	r.Drop()
	if r.OnEnd != nil {
		r.OnEnd(err)
	}
	ended := r.current
	r.cancelled = cancelled
	if finish != nil {
		finish()
	}
	if r.current != ended {
		return
	}
	r.cancelled = false
	if waiting != nil {
		r.Start(waiting)
	}
}

// Queue runs work when the running job has ended, in place of any work that waits already.
// It suits a stream of requests, such as those of a drag, of which some and the last must be served.
func (r *Runner) Queue(work Work) {
	if r.Busy() {
		r.waiting = work
	} else {
		r.Start(work)
	}
}

// Cancel asks the running job to stop. What it returns still arrives, and a job that its finish starts is cancelled too.
func (r *Runner) Cancel() {
	r.waiting = nil
	if r.Busy() {
		r.cancel()
		r.cancelled = true
	}
}

// Drop cancels the running job and forgets it.
func (r *Runner) Drop() {
	r.Cancel()
	r.cancel, r.cancelled = nil, false
	r.current++
}

// Busy reports whether a job is running.
func (r *Runner) Busy() bool { return r.cancel != nil }
