package work

import (
	"context"
	"errors"
	"runtime"
	"slices"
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

func TestTheBudgetIsReservedAndWatched(t *testing.T) {
	job := Start(context.Background(), 1, 32<<20, nil)
	defer job.Stop()
	if _, err := Make[int64](job, 1<<40); !errors.Is(err, ErrMemory) {
		t.Errorf("8 TB gives %v", err)
	}
	held := make([]byte, 64<<20)
	<-job.ctx.Done()
	if runtime.KeepAlive(held); !errors.Is(job.Err(), ErrMemory) {
		t.Errorf("outgrowing the budget gives %v", job.Err())
	}
}
