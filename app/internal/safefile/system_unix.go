//go:build linux || darwin

package safefile

import (
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

// ownDescriptor recognises a file descriptor of this process, such as /dev/stdout leads to. The folder of path has no links.
func ownDescriptor(path string) (descriptor int, ok bool) {
	descriptor, err := strconv.Atoi(filepath.Base(path))
	if err != nil {
		return 0, false
	}
	folder := filepath.Dir(path)
	return descriptor, folder == "/dev/fd" || folder == "/proc/"+strconv.Itoa(os.Getpid())+"/fd"
}

// shareDescriptor returns a file that writes where an inherited descriptor does. Opening its path again would lose its position.
func shareDescriptor(descriptor int) (*os.File, error) {
	flags, err := unix.FcntlInt(uintptr(descriptor), unix.F_GETFD, 0)
	if err != nil || flags&unix.FD_CLOEXEC != 0 { // not open, or opened by the program itself
		return nil, &fs.PathError{Op: "dup", Err: unix.EBADF}
	}
	shared, err := unix.FcntlInt(uintptr(descriptor), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		return nil, &fs.PathError{Op: "dup", Err: err}
	}
	return os.NewFile(uintptr(shared), "output"), nil
}

// inherit gives a draft the old file's owner, group and extended attributes, among which are access control lists.
// It reports whether all of that worked, and the old file has no second name.
func inherit(draft *os.File, t target) bool {
	info, err := draft.Stat()
	if err != nil {
		return false
	}
	old, now := t.old.Sys().(*syscall.Stat_t), info.Sys().(*syscall.Stat_t)
	if old.Nlink > 1 || (old.Uid != now.Uid || old.Gid != now.Gid) && draft.Chown(int(old.Uid), int(old.Gid)) != nil {
		return false
	}
	buffer := make([]byte, 64<<10) // Linux's limit for the list, and for a value
	size, err := unix.Listxattr(t.path, buffer)
	if err != nil {
		return err == unix.ENOTSUP
	}
	for _, name := range strings.FieldsFunc(string(buffer[:size]), func(r rune) bool { return r == 0 }) {
		size, err := unix.Getxattr(t.path, name, buffer)
		if err != nil || unix.Setxattr(draft.Name(), name, buffer[:size], 0) != nil {
			return false
		}
	}
	return true
}
