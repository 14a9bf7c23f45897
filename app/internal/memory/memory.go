// Package memory reads and chooses the memory budget.
package memory

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"strconv"
	"strings"
	"sync"
)

const (
	least       = 32 << 20
	assumedFree = 16 << 30 / 3 // where the system does not say; it gives a budget of 4 GB
	unlimited   = math.MaxInt64
)

// Parse reads a size such as 512M, 1.5G or 2GiB. The units are powers of 1024.
// A size that the process could never map is lowered to what it can.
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
	return min(int64(size), atStart().mappable), nil
}

// Default returns a budget that fits the free memory, the limits of a container or a scheduler, and those of ulimit.
func Default() int64 { return atStart().budget() }

// available is the memory that the process can still take, in bytes.
type available struct {
	free     int64 // in the machine and in the process's control groups
	mappable int64 // under the process's own limits; going beyond them is a crash
}

// atStart is measured once, since a budget covers the heap that is in use already.
var atStart = sync.OnceValue(func() available { return measure(os.DirFS("/")) })

func measure(root fs.FS) available {
	kilobytes, known := number(root, "proc/meminfo", "MemAvailable:")
	if !known {
		return available{assumedFree, unlimited}
	}
	return available{min(kilobytes<<10, freeInGroups(root)), mappable(root)}
}

func (a available) budget() int64 {
	// The runtime never unmaps, and a slice that grows leaves holes, so a heap's mappings reach over twice its size.
	return min(max(a.free-a.free/4, least), a.mappable/3)
}

// number returns the integer that follows a key at the start of a line. It is not known if a word such as "max" does.
func number(root fs.FS, path, key string) (n int64, known bool) {
	text, _ := fs.ReadFile(root, path)
	_, after, _ := strings.Cut("\n"+string(text), "\n"+key)
	for word := range strings.FieldsSeq(after) {
		n, err := strconv.ParseInt(word, 10, 64)
		return n, err == nil
	}
	return 0, false
}
