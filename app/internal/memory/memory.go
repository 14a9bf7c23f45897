// Package memory reads and chooses the memory budget.
package memory

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
)

const (
	least    = 32 << 20
	fallback = 4 << 30 // where the system does not say what is free
)

// Parse reads a size such as 512M, 1.5G or 2GiB. The units are powers of 1024.
func Parse(text string) (int64, error) {
	digits := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(strings.TrimSpace(text)), "B"), "I")
	unit := 1.0
	for i, suffix := range []string{"K", "M", "G", "T"} {
		if rest, ok := strings.CutSuffix(digits, suffix); ok {
			digits, unit = rest, math.Pow(1024, float64(i+1))
			break
		}
	}
	size, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if size *= unit; err != nil || !(size >= least && size < 1<<60) {
		return 0, fmt.Errorf("the memory budget must be a size of 32M or more, such as 512M or 2G, not %q", text)
	}
	return int64(size), nil
}

// Default returns three quarters of the memory that is free, within any limit of a container or a cluster's scheduler.
func Default() int64 {
	free := number("/proc/meminfo", "MemAvailable:") << 10
	if free == 0 {
		return fallback
	}
	for _, limit := range limits() {
		if limit > 0 {
			free = min(free, limit)
		}
	}
	return max(free/4*3, least)
}

// limits returns those of the process's control groups and their parents, and of its address space. Zero is none.
func limits() []int64 {
	// The runtime reserves address space well beyond its heap.
	found := []int64{number("/proc/self/limits", "Max address space") / 3}
	groups, _ := os.ReadFile("/proc/self/cgroup")
	for line := range strings.Lines(string(groups)) {
		fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
		for group := fields[len(fields)-1]; strings.HasPrefix(group, "/"); group = group[:strings.LastIndex(group, "/")] {
			found = append(found, number("/sys/fs/cgroup"+group+"/memory.max", ""), number("/sys/fs/cgroup/memory"+group+"/memory.limit_in_bytes", ""))
		}
	}
	return append(found, number("/sys/fs/cgroup/memory.max", ""), number("/sys/fs/cgroup/memory/memory.limit_in_bytes", ""))
}

// number returns the integer that follows a key in a file, or 0.
func number(path, key string) int64 {
	text, _ := os.ReadFile(path)
	_, after, _ := strings.Cut(string(text), key)
	for word := range strings.FieldsSeq(after) {
		n, _ := strconv.ParseInt(word, 10, 64)
		return n
	}
	return 0
}
