package safefile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/sys/unix"
)

func must(t *testing.T, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

func save(path, text string, inputs ...fs.FileInfo) error {
	return Write(context.Background(), path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}, inputs...)
}

func holds(t *testing.T, path, want string) {
	t.Helper()
	if text, err := os.ReadFile(path); string(text) != want {
		t.Errorf("%s holds %q, want %q: %v", path, text, want, err)
	}
}

func TestADescriptorIsWrittenAtItsPosition(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, flag := range map[string]int{"appended": os.O_APPEND, "redirected": os.O_TRUNC} {
		log, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|flag, 0o666)
		must(t, err)
		defer log.Close()
		inherited, err := syscall.Dup(int(log.Fd()))
		must(t, err, os.Symlink(fmt.Sprint("/proc/self/fd/", inherited), name+".link"))
		defer syscall.Close(inherited)
		log.WriteString("before ")
		must(t, save(fmt.Sprint("/dev/fd/", inherited), "one "), save(name+".link", "two "))
		log.WriteString("after")
		input, _ := log.Stat()
		if save(name+".link", "input", input) == nil || save(fmt.Sprint("/dev/fd/", log.Fd()), "private") == nil {
			t.Error("the input, or a descriptor that the program opened, was written")
		}
		holds(t, name, "before one two after")
	}
}

func TestPipesAndDevicesAreStreams(t *testing.T) {
	t.Chdir(t.TempDir())
	// A terminal is one device for reading and writing, and so is no input file.
	null, err := os.Stat(os.DevNull)
	must(t, err)
	if found, err := locate(os.DevNull, []fs.FileInfo{null}); found.openStream == nil {
		t.Errorf("%s is not a stream: %v", os.DevNull, err)
	}
	must(t, syscall.Mkfifo("pipe", 0o600), syscall.Mkfifo("unread", 0o600))
	reader, err := os.OpenFile("pipe", os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err, save("pipe", "new"))
	defer reader.Close()
	if text, err := io.ReadAll(reader); string(text) != "new" {
		t.Errorf("the pipe gave %q, %v", text, err)
	}
	ctx, cancel := context.WithCancel(context.Background())
	go cancel()
	if err := Write(ctx, "unread", nil); !errors.Is(err, context.Canceled) {
		t.Errorf("the wait for a reader ended with %v", err)
	}
}

func TestLinksStayLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, os.MkdirAll("a/b", 0o777), os.Symlink("a/b", "b"), os.Symlink("b/../second", "first"), os.Symlink("new", "a/second"),
		os.Symlink("loop", "loop"), os.Symlink("none/new", "lost"))
	must(t, save("first", "through two links"))
	holds(t, "a/new", "through two links")
	for _, name := range []string{"loop", "lost"} {
		err := save(name, "new")
		if _, notALink := os.Readlink(name); err == nil || notALink != nil {
			t.Errorf("%s: %v, %v", name, err, notALink)
		}
	}
	must(t, os.Link("a/new", "twin"))
	for _, text := range []string{"a text that is longer than the old one", "short", ""} {
		must(t, save("twin", text))
		holds(t, "a/new", text)
	}
}

func TestAFileThatCannotGrowIsAsItWas(t *testing.T) {
	t.Chdir(t.TempDir())
	var limit syscall.Rlimit
	must(t, os.WriteFile("old", []byte("old"), 0o666), os.WriteFile("draft", make([]byte, 2<<20), 0o666), syscall.Getrlimit(syscall.RLIMIT_FSIZE, &limit))
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 1 << 20, Max: limit.Max}))
	err := overwrite("old", "draft")
	must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit))
	if entries, _ := os.ReadDir("."); !errors.Is(err, syscall.EFBIG) || len(entries) != 1 {
		t.Errorf("got %v, and the files %v", err, entries)
	}
	holds(t, "old", "old")
}

func TestExtendedAttributesStay(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, save("old", "old"))
	if err := unix.Setxattr("old", "user.note", []byte("kept"), 0); err != nil {
		t.Skip("this file system has none: ", err)
	}
	must(t, save("old", "new"))
	value := make([]byte, 4)
	_, err := unix.Getxattr("old", "user.note", value)
	if string(value) != "kept" {
		t.Errorf("the attribute is %q: %v", value, err)
	}
}

func TestOwnersAreRespected(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("only root can make the files of several users")
	}
	const owner, group, other = 40001, 40002, 40003
	t.Chdir(t.TempDir())
	must(t, os.Chmod(".", 0o777), os.Mkdir("closed", 0o755))
	t.Setenv("TMPDIR", ".")
	modes := map[string]fs.FileMode{"by root": 0o640, "read-only": 0o644, "shared": 0o666, "closed/shared": 0o666}
	for name, mode := range modes {
		must(t, save(name, "old"), os.Chown(name, owner, group), os.Chmod(name, mode))
	}
	must(t, save("by root", "new"))

	runtime.LockOSThread() // the user for file access is that of one thread
	defer runtime.UnlockOSThread()
	must(t, unix.Setfsuid(other))
	refusal := save("read-only", "new")
	must(t, save("shared", "new"), save("closed/shared", "new"), unix.Setfsuid(0))

	if refusal == nil || !strings.Contains(refusal.Error(), "permission denied") {
		t.Errorf("another user's file: %v", refusal)
	}
	for name, mode := range modes {
		info, err := os.Stat(name)
		must(t, err)
		if stat := info.Sys().(*syscall.Stat_t); stat.Uid != owner || stat.Gid != group || info.Mode() != mode {
			t.Errorf("%s belongs to %d:%d, with the mode %v", name, stat.Uid, stat.Gid, info.Mode())
		}
		if name == "read-only" {
			holds(t, name, "old")
		} else {
			holds(t, name, "new")
		}
	}
	if entries, _ := os.ReadDir("."); len(entries) != 4 {
		t.Errorf("a draft is left among %v", entries)
	}
}
