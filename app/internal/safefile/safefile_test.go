package safefile

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestTheOldFileSurvivesAllButSuccess(t *testing.T) {
	folder := t.TempDir()
	path, link := filepath.Join(folder, "old.csv"), filepath.Join(folder, "link.csv")
	if os.WriteFile(path, []byte("old"), 0o600) != nil || os.Symlink(path, link) != nil {
		t.Fatal("cannot set up")
	}
	input, _ := os.Stat(path)
	ctx, cancel := context.WithCancel(context.Background())
	stuck := make(chan struct{})
	defer close(stuck)
	writing := func(then func() error) func(io.Writer) error {
		return func(w io.Writer) error {
			io.WriteString(w, "new")
			return then()
		}
	}
	succeed := writing(func() error { return nil })
	for want, err := range map[string]error{
		"no space":                  Write(context.Background(), path, writing(func() error { return syscall.ENOSPC })),
		"canceled":                  Write(ctx, path, writing(func() error { cancel(); <-stuck; return nil })),
		"internal error: a mistake": Write(context.Background(), path, writing(func() error { panic("a mistake") })),
		"is a folder":               Write(context.Background(), folder, succeed),
		"input file":                Write(context.Background(), link, succeed, nil, input),
		"no folder":                 Write(context.Background(), filepath.Join(folder, "none", "a.csv"), succeed),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
	entries, _ := os.ReadDir(folder)
	if text, _ := os.ReadFile(path); string(text) != "old" || len(entries) != 2 {
		t.Errorf("the file holds %q, among %v", text, entries)
	}
	err := Write(context.Background(), link, succeed)
	info, _ := os.Stat(path)
	if text, _ := os.ReadFile(path); err != nil || string(text) != "new" || info.Mode().Perm() != 0o600 {
		t.Errorf("through a link the file gets %q and the mode %v: %v", text, info.Mode(), err)
	}
}
