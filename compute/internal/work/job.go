// Package work carries what every phase of a long computation needs: cancellation, threads, progress and a memory budget.
package work

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"

	"torsionscope/compute/progress"
)

// Job is one running computation. It lives no longer than the call that started it.
type Job struct {
	ctx     context.Context
	cancel  context.CancelCauseFunc
	threads int
	budget  int64

	reporting sync.Mutex
	report    progress.Func
}

// Start begins a job, which must be ended with Stop.
// Zero threads means every core, and a budget of zero bytes means no limit.
func Start(ctx context.Context, threads int, budget int64, report progress.Func) *Job {
	if threads <= 0 {
		threads = runtime.GOMAXPROCS(0)
	}
	j := &Job{threads: threads, budget: budget, report: report}
	j.ctx, j.cancel = context.WithCancelCause(ctx)
	if budget > 0 {
		go j.watch()
	}
	return j
}

// endOnPanic, deferred, makes a panic the error of the job. Nothing else could recover one on a goroutine of the job's own.
func (j *Job) endOnPanic() {
	if cause := recover(); cause != nil {
		j.cancel(fmt.Errorf("internal error: %v\n%s", cause, debug.Stack()))
	}
}

// Stop releases the job.
func (j *Job) Stop() { j.cancel(nil) }

// Fail ends the job with an error, for a step that cannot return one.
func (j *Job) Fail(err error) { j.cancel(err) }

// Err returns why the job must end, or nil. It is cheap enough for inner loops.
func (j *Job) Err() error {
	if j.ctx.Err() == nil {
		return nil
	}
	return context.Cause(j.ctx)
}

// Threads returns the number of workers that Each may use.
func (j *Job) Threads() int { return j.threads }

// Report passes on progress, unless the phase has no name, and returns Err.
func (j *Job) Report(phase string, done, total int) error {
	if j.report != nil && phase != "" && j.reporting.TryLock() {
		j.report(phase, float64(done)/float64(max(total, 1)))
		j.reporting.Unlock()
	}
	return j.Err()
}

// Beside calls one on a core, and at the same time others with the rest of the cores and no progress of its own.
// With one core they take turns.
func (j *Job) Beside(one func() error, others func(*Job) error) error {
	rest := &Job{ctx: j.ctx, cancel: j.cancel, threads: max(j.threads-1, 1), budget: j.budget}
	return j.Each("", 2, 1, func(_, task, _ int) error {
		if task == 0 {
			return one()
		}
		return others(rest)
	})
}

// Each calls do on consecutive ranges of at most size that cover [0, n), and returns the first error.
// Calls with one worker number never overlap. A panic in one of them ends the job, and is its error.
func (j *Job) Each(phase string, n, size int, do func(worker, from, to int) error) error {
	var next atomic.Int64
	var failure atomic.Pointer[error]
	run := func(worker int) {
		defer j.endOnPanic()
		for failure.Load() == nil {
			from := int(next.Add(int64(size))) - size
			if from >= n {
				return
			}
			err := j.Report(phase, from, n)
			if err == nil {
				err = do(worker, from, min(from+size, n))
			}
			if err != nil {
				first := err
				failure.CompareAndSwap(nil, &first)
			}
		}
	}
	var others sync.WaitGroup
	for worker := 1; worker < j.threads && worker*size < n; worker++ {
		others.Go(func() { run(worker) })
	}
	run(0)
	others.Wait()
	if err := failure.Load(); err != nil {
		return *err
	}
	return j.Err()
}
