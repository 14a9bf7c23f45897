package batch

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"torsionscope/compute/progress"
)

// cores turns a setting of Threads into a number.
func cores(threads int) int {
	if threads <= 0 {
		return runtime.GOMAXPROCS(0)
	}
	return threads
}

// inParallel starts do for 0, 1, …, n − 1 in turn on some workers, until ctx ends, and waits for them.
func inParallel(ctx context.Context, n, workers int, do func(i int)) {
	var next atomic.Int64
	var running sync.WaitGroup
	for range min(workers, n) {
		running.Go(func() {
			for i := int(next.Add(1)) - 1; i < n && ctx.Err() == nil; i = int(next.Add(1)) - 1 {
				do(i)
			}
		})
	}
	running.Wait()
}

// tally reports the tasks that several workers finish as one phase.
type tally struct {
	phase  string
	report progress.Func

	mutex       sync.Mutex
	done, total int
}

func newTally(phase string, total int, report progress.Func) *tally {
	report.Report(phase, 0)
	return &tally{phase: phase, total: total, report: report}
}

func (t *tally) add() {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.done++
	t.report.Report(t.phase, float64(t.done)/float64(t.total))
}

// repeat takes the progress of one task, and reports that of all again, so that a long task does not leave the display blank.
func (t *tally) repeat(string, float64) {
	if t.mutex.TryLock() {
		defer t.mutex.Unlock()
		t.report.Report(t.phase, float64(t.done)/float64(t.total))
	}
}

func (t *tally) left() int {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.total - t.done
}
