package work

import (
	"errors"
	"runtime"
	"runtime/metrics"
	"time"
	"unsafe"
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

// Make returns a slice of n zeros if it fits the budget. A large one is put on huge pages where the system allows,
// since most are written at random.
func Make[T any](j *Job, n int) ([]T, error) {
	var zero T
	bytes := int64(n) * int64(unsafe.Sizeof(zero))
	if bytes < 4<<20 {
		return make([]T, n), j.Err()
	}
	if err := j.Reserve(bytes); err != nil {
		return nil, err
	}
	slice := make([]T, n)
	adviseHugePages(unsafe.Slice((*byte)(unsafe.Pointer(&slice[0])), bytes))
	return slice, nil
}

// watch ends the job when its many small allocations outgrow the budget.
func (j *Job) watch() {
	defer j.endOnPanic()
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
