package memory

import (
	"io/fs"
	"runtime"
)

// mappable returns how much more the heap can map under ulimit -v and ulimit -d.
func mappable(root fs.FS) int64 {
	const (
		usualStack = 8 << 20
		smallest   = 3 << 20 // a budget of zero would mean no limit
	)
	// Each thread that the C library starts maps a whole stack, and there may be one more for each core.
	stack, known := number(root, "proc/self/limits", "Max stack size")
	if !known {
		stack = usualStack
	}
	stacks := int64(runtime.GOMAXPROCS(0)+2) * stack
	left := int64(unlimited)
	for _, resource := range []struct {
		limit, use string
		step       int64 // the runtime takes this much at a time
	}{{"Max address space", "VmSize:", 64 << 20}, {"Max data size", "VmData:", 4 << 20}} {
		if limit, known := number(root, "proc/self/limits", resource.limit); known {
			kilobytes, _ := number(root, "proc/self/status", resource.use)
			left = min(left, limit-kilobytes<<10-stacks-resource.step)
		}
	}
	return max(left, smallest)
}
