// Package safefile writes a file whole or not at all. Pipes, devices and the program's own output are written as streams.
package safefile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strings"

	"torsionscope/app/internal/fault"
)

// Extension returns that of a path, in lower case and without the dot.
func Extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// Format returns the extension of path. A stream that has none, such as /dev/stdout, takes the usual one.
func Format(path, usual string) string {
	if extension := Extension(path); extension != "" {
		return extension
	}
	if t, err := locate(path, nil); err == nil && t.openStream != nil {
		return usual
	}
	return ""
}

// Check returns an error if path cannot be written, or is one of the input files under any name.
func Check(path string, inputs ...fs.FileInfo) error {
	_, err := locate(path, inputs)
	return describe(path, err)
}

// Write has write fill a new file, which then takes the place of path. After a failure, a panic in write or a cancel,
// which takes effect at once, an old file at path is as it was. A stream keeps what it was sent until then.
func Write(ctx context.Context, path string, write func(io.Writer) error, inputs ...fs.FileInfo) error {
	t, err := locate(path, inputs)
	switch {
	case err != nil:
	case t.openStream != nil:
		err = await(ctx, func() error { return stream(ctx, t, write) })
	default:
		err = replace(ctx, t, write)
	}
	return describe(path, err)
}

func stream(ctx context.Context, t target, write func(io.Writer) error) error {
	file, err := t.openStream()
	if err != nil {
		return err
	}
	defer file.Close()
	defer context.AfterFunc(ctx, func() { file.Close() })()
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := write(file); err != nil {
		return err
	}
	return file.Close()
}

// await returns when f does or ctx ends, whichever is first.
func await(ctx context.Context, f func() error) (err error) {
	done := make(chan error, 1)
	go func() { done <- fault.Guard(f) }()
	select {
	case <-ctx.Done():
	case err = <-done:
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return err
}

// describe puts the user's path in the system's errors, which may name a link's target or a draft.
func describe(path string, err error) error {
	if located, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot write %s: %w", path, located.Err)
	}
	return err
}
