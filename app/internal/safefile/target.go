package safefile

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
)

// Tests replace these to answer as Windows does.
var stat, evalSymlinks = os.Stat, filepath.EvalSymlinks

// IsFile reports whether a file holds data of its own, unlike a folder, a pipe or a device. Use it in place of IsRegular,
// which is false for Windows' reparse points, such as the files of a synchronised folder.
func IsFile(info fs.FileInfo) bool { return info.Mode().Type()&^fs.ModeIrregular == 0 }

// target is what a path leads to.
type target struct {
	path       string                   // without links
	old        fs.FileInfo              // nil if nothing is there yet
	openStream func() (*os.File, error) // nil for a file that is replaced
}

// locate finds the target of a path, or says why it must not be written.
func locate(path string, inputs []fs.FileInfo) (target, error) {
	old, err := stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return target{}, err
	}
	if err == nil && IsFile(old) && slices.ContainsFunc(inputs, func(input fs.FileInfo) bool { return os.SameFile(old, input) }) {
		return target{}, fmt.Errorf("%s is the input file, which is never overwritten: choose another name", path)
	}
	refuse := func(reason string) (target, error) {
		return target{}, fmt.Errorf("cannot write %s: %s", path, reason)
	}
	t := target{old: old}
	t.path, err = followLinks(path)
	descriptor, isDescriptor := ownDescriptor(t.path)
	switch {
	case isDescriptor:
		t.openStream = func() (*os.File, error) { return shareDescriptor(descriptor) }
	case old != nil && old.Mode()&(fs.ModeNamedPipe|fs.ModeCharDevice) != 0:
		t.openStream = func() (*os.File, error) { return os.OpenFile(path, os.O_WRONLY, 0) }
	case err != nil:
		return refuse(err.Error())
	case old == nil:
	case old.IsDir():
		return refuse("it is a folder")
	case !IsFile(old):
		return refuse("it is not a regular file")
	case old.Mode().Perm()&0o222 == 0:
		return refuse("it is read-only")
	default:
		// A rename asks only for the folder's permission, so the file's own is tried here.
		file, err := os.OpenFile(t.path, os.O_WRONLY, 0)
		if err != nil {
			return target{}, err
		}
		file.Close()
	}
	return t, nil
}

// followLinks returns where the links from path end, whether or not a file is there. It stops at a descriptor of the process.
func followLinks(path string) (string, error) {
	const mostLinks = 255
	for range mostLinks {
		folder, name := filepath.Split(path)
		folder = cmp.Or(folder, ".")
		if info, err := stat(folder); err != nil || !info.IsDir() {
			return "", fmt.Errorf("there is no folder %s", filepath.Clean(folder))
		}
		resolved, err := evalSymlinks(folder)
		if err != nil { // it cannot pass a junction or a mounted volume on Windows, though the system can
			resolved = folder
		}
		path = filepath.Join(resolved, name)
		_, isDescriptor := ownDescriptor(path)
		next, err := os.Readlink(path)
		if isDescriptor || err != nil {
			return path, nil
		}
		path = next
		if !filepath.IsAbs(next) {
			path = resolved + string(filepath.Separator) + next // Join would cancel a ".." against a link
		}
	}
	return "", errors.New("its links form a loop")
}
