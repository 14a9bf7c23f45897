package work

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestEachCoversEveryItemOnce(t *testing.T) {
	reports := 0
	job := Start(context.Background(), 4, 0, func(string, float64) { reports++ })
	defer job.Stop()
	visits := make([]int, 1003)
	err := job.Each("counting", len(visits), 10, func(_, from, to int) error {
		for i := from; i < to; i++ {
			visits[i]++
		}
		return nil
	})
	if err != nil || slices.Min(visits) != 1 || slices.Max(visits) != 1 || reports == 0 {
		t.Errorf("the visits are %v, with %d reports and the error %v", visits, reports, err)
	}
	failure := errors.New("failure")
	if err := job.Each("", 100, 1, func(_, _, _ int) error { return failure }); err != failure {
		t.Errorf("got %v, want the failure", err)
	}
}

func TestAPanicInAnyWorkerIsTheErrorOfTheJob(t *testing.T) {
	for culprit := range 3 {
		job := Start(context.Background(), 3, 0, nil)
		var all sync.WaitGroup
		all.Add(3)
		err := job.Each("", 3, 1, func(worker, _, _ int) error {
			all.Done()
			all.Wait()
			if worker == culprit {
				panic("a fault")
			}
			return nil
		})
		if err == nil || !strings.Contains(err.Error(), "a fault") || job.Err() != err {
			t.Errorf("worker %d gives %v, and the job %v", culprit, err, job.Err())
		}
		job.Stop()
	}
}

func TestBesideRunsBothAndKeepsAFailure(t *testing.T) {
	for threads := 1; threads <= 3; threads++ {
		job, ran, failure := Start(context.Background(), threads, 0, nil), false, errors.New("failure")
		err := job.Beside(func() error { ran = true; return nil }, func(rest *Job) error {
			if rest.Threads() != max(threads-1, 1) {
				t.Errorf("of %d threads the rest has %d", threads, rest.Threads())
			}
			return failure
		})
		if err != failure || threads == 1 && !ran {
			t.Errorf("with %d threads the error is %v, and the first ran: %v", threads, err, ran)
		}
		job.Stop()
	}
}

func TestTheBudgetIsReservedAndWatched(t *testing.T) {
	job := Start(context.Background(), 1, 32<<20, nil)
	defer job.Stop()
	if _, err := Make[int64](job, 1<<40); !errors.Is(err, ErrMemory) {
		t.Errorf("8 TB gives %v", err)
	}
	held := make([]byte, 64<<20)
	<-job.ctx.Done()
	runtime.KeepAlive(held)
	if !errors.Is(job.Err(), ErrMemory) {
		t.Errorf("outgrowing the budget gives %v", job.Err())
	}
}
