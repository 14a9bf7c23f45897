package memory

import (
	"fmt"
	"runtime"
	"testing"
	"testing/fstest"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]int64{"1G": 1 << 30, "512m": 512 << 20, "1.5 GiB": 3 << 29, "2GB": 2 << 30, "100000000": 1e8, "1K": 0, "lots": 0, "-1G": 0, "nan": 0} {
		if got, err := Parse(text); got != want || (err == nil) != (want > 0) {
			t.Errorf("%q gives %d, %v, want %d", text, got, err, want)
		}
	}
}

func TestTheDefaultKeepsToEveryLimit(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	const mb = 1 << 20
	size := func(megabytes int) string { return fmt.Sprintln(megabytes * mb) }
	const v1, v2 = "sys/fs/cgroup/memory/", "sys/fs/cgroup/"
	for name, c := range map[string]struct {
		files     map[string]string
		megabytes int64
	}{
		"no limit":         {map[string]string{v2 + "job/memory.max": "max\n", v1 + "memory.limit_in_bytes": "9223372036854771712\n"}, 6000},
		"another system":   {map[string]string{"proc/meminfo": ""}, 4096},
		"a container":      {map[string]string{v2 + "memory.max": size(400)}, 300},
		"memory.high":      {map[string]string{v2 + "job/step/memory.max": size(800), v2 + "job/step/memory.high": size(400)}, 300},
		"a parent in use":  {map[string]string{v2 + "job/memory.max": size(1000), v2 + "job/memory.current": size(600)}, 300},
		"a full group":     {map[string]string{v2 + "job/memory.high": size(1000), v2 + "job/memory.current": size(1100)}, 32},
		"another's group":  {map[string]string{v2 + "other/memory.max": size(100), v1 + "job/memory.limit_in_bytes": size(100)}, 6000},
		"cache is not use": {map[string]string{v2 + "job/memory.max": size(1000), v2 + "job/memory.current": size(900), v2 + "job/memory.stat": "inactive_file " + size(200) + "active_file " + size(100)}, 300},
		"version 1":        {map[string]string{v1 + "old/memory.limit_in_bytes": size(1000), v1 + "old/memory.usage_in_bytes": size(900), v1 + "old/memory.stat": "total_inactive_file " + size(300)}, 300},
		"ulimit -v":        {map[string]string{"proc/self/limits": "Max data size unlimited unlimited bytes\nMax address space " + size(1200+32+64+900)}, 300},
		"ulimit -d":        {map[string]string{"proc/self/limits": "Max data size " + size(100+4+4+60) + "Max stack size " + size(1)}, 20},
		"nothing is left":  {map[string]string{"proc/self/limits": "Max data size " + size(100)}, 1},
	} {
		root := fstest.MapFS{
			"proc/meminfo":     {Data: []byte("MemTotal: 16384000 kB\nMemAvailable: 8192000 kB\n")},
			"proc/self/cgroup": {Data: []byte("5:cpu:/other\n4:hugetlb,memory:/old\n0::/job/step\n")},
			"proc/self/status": {Data: []byte("VmSize:\t 1228800 kB\nVmData:\t 102400 kB\n")},
		}
		for path, text := range c.files {
			root[path] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := measure(root).budget(); got != c.megabytes*mb {
			t.Errorf("%s: the budget is %v MB, want %d", name, float64(got)/mb, c.megabytes)
		}
	}
}
