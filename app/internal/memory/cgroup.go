package memory

import (
	"io/fs"
	"path"
	"slices"
	"strings"
)

// hierarchy names the files of one version of Linux's control groups.
type hierarchy struct {
	controller, mount string
	limits            []string
	use               string
	cache             []string // keys of memory.stat, for the part of the use that the kernel gives back on demand
}

var hierarchies = []hierarchy{
	{"", "sys/fs/cgroup", []string{"memory.max", "memory.high"}, "memory.current", []string{"active_file ", "inactive_file "}},
	{"memory", "sys/fs/cgroup/memory", []string{"memory.limit_in_bytes"}, "memory.usage_in_bytes", []string{"total_active_file ", "total_inactive_file "}},
}

// freeInGroups returns the least that any of the process's control groups, or any of their parents, has left.
func freeInGroups(root fs.FS) int64 {
	free := int64(unlimited)
	memberships, _ := fs.ReadFile(root, "proc/self/cgroup")
	for _, h := range hierarchies {
		free = min(free, h.free(root, "/"))
		for line := range strings.Lines(string(memberships)) {
			fields := strings.SplitN(strings.TrimSpace(line), ":", 3)
			if len(fields) < 3 || !slices.Contains(strings.Split(fields[1], ","), h.controller) {
				continue
			}
			for group := path.Clean("/" + fields[2]); group != "/"; group = path.Dir(group) {
				free = min(free, h.free(root, group))
			}
		}
	}
	return free
}

func (h hierarchy) free(root fs.FS, group string) int64 {
	folder := path.Join(h.mount, group) + "/"
	used, _ := number(root, folder+h.use, "")
	for _, key := range h.cache {
		cached, _ := number(root, folder+"memory.stat", key)
		used -= cached
	}
	free := int64(unlimited)
	for _, name := range h.limits {
		if limit, known := number(root, folder+name, ""); known {
			free = min(free, limit-max(used, 0))
		}
	}
	return free
}
