package work

import (
	"errors"
	"runtime"
	"runtime/metrics"
	"time"
)

// ErrMemory ends a job that does not fit its budget.
var ErrMemory = errors.New("over the memory budget")

// Reserve returns ErrMemory unless so many more bytes fit the budget. It goes before each large allocation.
func (j *Job) Reserve(bytes int64) error {
	if j.budget == 0 || heapBytes()+bytes <= j.budget {
		return nil
	}
	if bytes <= j.budget {
		runtime.GC()
		// The margin keeps a job at the brink from spending its time in collections.
		if heapBytes()+bytes <= j.budget-j.budget/10 {
			return nil
		}
	}
	return ErrMemory
}

// watch ends the job when its many small allocations outgrow the budget.
func (j *Job) watch() {
	tick := time.NewTicker(10 * time.Millisecond)
	defer tick.Stop()
	for {
		select {
		case <-j.ctx.Done():
			return
		case <-tick.C:
			if err := j.Reserve(0); err != nil {
				j.cancel(err)
			}
		}
	}
}

func heapBytes() int64 {
	sample := [1]metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample[:])
	return int64(sample[0].Value.Uint64())
}

// LiveBytes returns the size of the heap without its garbage.
func LiveBytes() int64 {
	runtime.GC()
	return heapBytes()
}
