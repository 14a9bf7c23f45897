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
	if j.budget == 0 {
		return nil
	}
	if held, _ := heapBytes(); held+bytes <= j.budget {
		return nil
	}
	// The margin keeps a job at the brink from spending its time in collections.
	if bytes <= j.budget && LiveBytes()+bytes <= j.budget-j.budget/10 {
		return nil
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

// heapBytes returns the size of the heap, garbage included, and the sum of all allocations so far.
func heapBytes() (held, allocated int64) {
	samples := [...]metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}, {Name: "/gc/heap/allocs:bytes"}}
	metrics.Read(samples[:])
	return int64(samples[0].Value.Uint64()), int64(samples[1].Value.Uint64())
}

// LiveBytes returns the size of the heap without its garbage. It leaves out what other goroutines allocate while it
// collects: that is mostly garbage too, and on a busy machine it can be more than all the rest.
func LiveBytes() int64 {
	_, before := heapBytes()
	runtime.GC()
	held, allocated := heapBytes()
	return max(held-(allocated-before), 0)
}
