package job

import (
	"context"
	"fmt"
	"testing"

	"torsionscope/compute/progress"
)

func TestOnlyWantedResultsArrive(t *testing.T) {
	queue, log := make(chan func(), 8), ""
	r := Runner{Dispatch: func(f func()) { queue <- f }, OnEnd: func(err error) { log += fmt.Sprint(err, " ") }}
	quick := func(name string) Work {
		return func(context.Context, progress.Func) (func(), error) { return func() { log += name + "; " }, nil }
	}
	endless := func(ctx context.Context, _ progress.Func) (func(), error) {
		<-ctx.Done()
		return func() { log += "kept; " }, ctx.Err()
	}
	for _, step := range []func(){
		func() { r.Start(endless); r.Start(quick("newer")) },
		func() { r.Queue(quick("first")); r.Queue(quick("skipped")); r.Queue(quick("last")) },
		func() { r.Start(endless); r.Queue(quick("dropped")); r.Cancel() },
		func() {
			r.Start(func(context.Context, progress.Func) (func(), error) { return func() { r.Start(endless) }, nil })
			r.Cancel()
		},
		func() { r.Start(func(context.Context, progress.Func) (func(), error) { panic("fault") }) },
	} {
		for step(); r.Busy(); {
			(<-queue)()
		}
	}
	if want := "<nil> newer; <nil> first; <nil> last; context canceled kept; <nil> context canceled kept; internal error: fault "; log != want {
		t.Errorf("got %q, want %q", log, want)
	}
}
