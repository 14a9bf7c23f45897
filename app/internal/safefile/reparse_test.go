package safefile

import (
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

// marked is a file with further bits in its mode.
type marked struct {
	fs.FileInfo
	bits fs.FileMode
}

func (m marked) Mode() fs.FileMode { return m.FileInfo.Mode() | m.bits }

func TestAReparsePointIsAFileOrAFolder(t *testing.T) {
	t.Cleanup(func() { stat, evalSymlinks = os.Stat, filepath.EvalSymlinks })
	stat = func(path string) (fs.FileInfo, error) {
		info, err := os.Stat(path)
		if err != nil {
			return nil, err
		}
		return marked{info, fs.ModeIrregular}, nil
	}
	evalSymlinks = func(string) (string, error) { return "", syscall.ENOTDIR }
	folder := t.TempDir()
	path := filepath.Join(folder, "synchronised.csv")
	for _, text := range []string{"new", "replaced"} {
		err := Write(t.Context(), path, func(w io.Writer) error {
			_, err := io.WriteString(w, text)
			return err
		})
		if found, _ := os.ReadFile(path); err != nil || string(found) != text {
			t.Errorf("the file holds %q, not %q: %v", found, text, err)
		}
	}
	if Check(folder) == nil || Check(filepath.Join(folder, "absent", "a.csv")) == nil {
		t.Error("a folder may be written, or a file in a folder that is not there")
	}
	info, _ := stat(path)
	for _, other := range []fs.FileMode{fs.ModeDir, fs.ModeNamedPipe, fs.ModeDevice, fs.ModeSocket} {
		if IsFile(marked{info, other}) {
			t.Errorf("%v is taken for a file", other)
		}
	}
}
