// Package safefile writes a file whole or not at all.
package safefile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// Extension returns that of a path, in lower case and without the dot.
func Extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// Check returns an error if path cannot be written, or is one of the input files under any name.
func Check(path string, inputs ...fs.FileInfo) error {
	if folder, err := os.Stat(filepath.Dir(path)); err != nil || !folder.IsDir() {
		return fmt.Errorf("cannot write %s: there is no folder %s", path, filepath.Dir(path))
	}
	old, err := os.Stat(path)
	switch {
	case err != nil:
		return nil
	case !old.Mode().IsRegular():
		return fmt.Errorf("cannot write %s: it is not a regular file", path)
	case old.Mode().Perm()&0o222 == 0:
		return fmt.Errorf("cannot write %s: it is read-only", path)
	}
	for _, input := range inputs {
		if input != nil && os.SameFile(old, input) {
			return fmt.Errorf("%s is the input file, which is never overwritten: choose another name", path)
		}
	}
	return nil
}

// Write has write fill a new file, which then takes the place of path. After a failure or a cancel, which takes effect
// at once, an old file at path is as it was.
func Write(ctx context.Context, path string, write func(io.Writer) error, inputs ...fs.FileInfo) error {
	if err := Check(path, inputs...); err != nil {
		return err
	}
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	err := replace(ctx, target, write)
	if located := (*fs.PathError)(nil); errors.As(err, &located) {
		return fmt.Errorf("cannot write %s: %w", path, located.Err)
	}
	return err
}

func replace(ctx context.Context, target string, write func(io.Writer) error) error {
	name := filepath.Join(filepath.Dir(target), fmt.Sprintf(".torsionscope-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(name)
	defer file.Close()
	if old, err := os.Stat(target); err == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	written := make(chan error, 1)
	go func() {
		err := write(file)
		if err == nil {
			err = file.Sync()
		}
		written <- err
	}()
	select {
	case <-ctx.Done():
	case err = <-written:
	}
	if err := errors.Join(ctx.Err(), err, file.Close()); err != nil {
		return err
	}
	return os.Rename(name, target)
}
