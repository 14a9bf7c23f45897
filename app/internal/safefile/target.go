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

// target is what a path leads to.
type target struct {
	path       string                   // without links
	old        fs.FileInfo              // nil if nothing is there yet
	openStream func() (*os.File, error) // nil for a file that is replaced
}

// locate finds the target of a path, or says why it must not be written.
func locate(path string, inputs []fs.FileInfo) (target, error) {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return target{}, err
	}
	if err == nil && old.Mode().IsRegular() && slices.ContainsFunc(inputs, func(input fs.FileInfo) bool { return os.SameFile(old, input) }) {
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
	case !old.Mode().IsRegular():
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
		resolved, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", fmt.Errorf("there is no folder %s", filepath.Clean(folder))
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
