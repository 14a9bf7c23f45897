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
)

// replace writes a draft, and renames it to the target. Where a rename is not allowed, or would lose something that
// the old file has, the finished draft is copied into the old file.
func replace(ctx context.Context, t target, write func(io.Writer) error) error {
	draft, renamable, err := newDraft(t)
	if err != nil {
		return err
	}
	err = await(ctx, func() error {
		if err := write(draft); err != nil {
			return err
		}
		return draft.Sync()
	})
	if err := errors.Join(err, draft.Close()); err != nil {
		os.Remove(draft.Name())
		return err
	}
	if renamable {
		err = os.Rename(draft.Name(), t.path)
	}
	if t.old != nil && (!renamable || err != nil) {
		return overwrite(t.path, draft.Name())
	}
	if err != nil {
		os.Remove(draft.Name())
		return &fs.PathError{Op: "rename", Path: t.path, Err: errors.Unwrap(err)}
	}
	return nil
}

// newDraft creates an empty file, and reports whether it can take the target's place with nothing lost.
func newDraft(t target) (draft *os.File, renamable bool, err error) {
	create := func(folder string, mode fs.FileMode) (*os.File, error) {
		return os.OpenFile(filepath.Join(folder, fmt.Sprintf(".torsionscope-%x.tmp", rand.Uint64())), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	}
	if t.old == nil {
		draft, err = create(filepath.Dir(t.path), 0o666)
		return draft, true, err
	}
	draft, err = create(filepath.Dir(t.path), 0o600)
	if errors.Is(err, fs.ErrPermission) {
		draft, err = create(os.TempDir(), 0o600)
		return draft, false, err
	}
	if err != nil || !inherit(draft, t) {
		return draft, false, err
	}
	_ = draft.Chmod(t.old.Mode().Perm()) // some file systems have no modes
	return draft, true, nil
}

// overwrite copies a draft into the file at path. It removes the draft, unless a failure has damaged the old file.
func overwrite(path, draftPath string) error {
	damaged, err := copyInto(path, draftPath)
	if damaged {
		return fmt.Errorf("%s is only partly written, and its new content is kept in %s: %v", path, draftPath, err)
	}
	os.Remove(draftPath)
	return err
}

// copyInto first writes what lies beyond the old end, so that a full disk shows before any old byte has changed.
func copyInto(path, draftPath string) (damaged bool, err error) {
	draft, err := os.Open(draftPath)
	if err != nil {
		return false, err
	}
	defer draft.Close()
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return false, err
	}
	defer file.Close()
	size, errSize := draft.Seek(0, io.SeekEnd)
	oldSize, errOldSize := file.Seek(0, io.SeekEnd)
	if err := errors.Join(errSize, errOldSize); err != nil {
		return false, err
	}
	copyRange := func(from, to int64) error {
		_, err := io.Copy(io.NewOffsetWriter(file, from), io.NewSectionReader(draft, from, to-from))
		return errors.Join(err, file.Sync())
	}
	common := min(size, oldSize)
	if err := copyRange(common, size); err != nil {
		return file.Truncate(oldSize) != nil, err
	}
	err = errors.Join(copyRange(0, common), file.Truncate(size), file.Close())
	return err != nil, err
}
