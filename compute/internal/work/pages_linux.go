package work

import "golang.org/x/sys/unix"

// adviseHugePages is a hint, so its failure does not matter.
func adviseHugePages(memory []byte) { _ = unix.Madvise(memory, unix.MADV_HUGEPAGE) }
