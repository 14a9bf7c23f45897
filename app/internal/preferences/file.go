// Package preferences keeps Fyne's preferences in Fyne's file and format, but writes the file whole or not at all.
// Fyne's own store empties the file before each write, so a second window, or the next run after a crash, finds nothing there.
package preferences

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"log"
	"maps"
	"os"
	"path/filepath"
	"sync"
	"time"

	"torsionscope/app/internal/safefile"
)

// delay gathers the changes of one gesture into one write.
const delay = 100 * time.Millisecond

// values are kept as JSON, so those of a later release pass through unchanged.
type values map[string]json.RawMessage

// File is a store that several windows may share: each sees the others' changes, and writes only its own.
type File struct {
	path   string
	saving sync.Mutex

	mutex     sync.Mutex // guards the rest
	read      fs.FileInfo
	stored    values // as the file was when it was read
	changed   values // not yet saved; nil for a value that is removed
	due       bool   // a save will come by itself
	listeners []func()
}

// Open returns the store at a path, where there need be no file yet.
func Open(path string) *File { return &File{path: path, changed: values{}} }

var errDamaged = errors.New("the preferences are damaged")

// load returns what the file holds, which is nothing if it is absent or empty.
func (f *File) load() (values, error) {
	text, err := os.ReadFile(f.path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var stored values
	if json.Unmarshal(text, &stored) != nil && len(bytes.TrimSpace(text)) > 0 {
		return nil, errDamaged
	}
	return stored, nil
}

// get returns the fallback if there is no value of its type.
func get[T any](f *File, key string, fallback T) T {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if now, err := os.Stat(f.path); err == nil && (f.read == nil || !now.ModTime().Equal(f.read.ModTime()) || !os.SameFile(now, f.read)) {
		if stored, err := f.load(); err == nil { // a lasting failure is reported by the next save
			f.read, f.stored = now, stored
		}
	}
	text, changed := f.changed[key]
	if !changed {
		text = f.stored[key]
	}
	var value *T
	if json.Unmarshal(text, &value) != nil || value == nil {
		return fallback
	}
	return *value
}

// set removes the key if JSON cannot hold the value, such as NaN.
func set[T any](f *File, key string, value T) {
	text, _ := json.Marshal(value)
	f.change(key, text)
}

func (f *File) change(key string, text json.RawMessage) {
	f.mutex.Lock()
	f.changed[key] = text
	if !f.due {
		f.due = true
		time.AfterFunc(delay, f.Save)
	}
	f.mutex.Unlock()
	for _, listener := range f.ChangeListeners() {
		listener()
	}
}

// Save writes the changes now. If that fails it logs why, and they hold until the process ends or a later save succeeds.
func (f *File) Save() {
	f.saving.Lock()
	defer f.saving.Unlock()
	f.mutex.Lock()
	changes := maps.Clone(f.changed)
	f.due = false
	f.mutex.Unlock()
	if len(changes) == 0 {
		return
	}
	if err := f.write(changes); err != nil {
		log.Print("the preferences are not saved: ", err)
		return
	}
	f.mutex.Lock()
	defer f.mutex.Unlock()
	f.read = nil
	maps.DeleteFunc(f.changed, func(key string, text json.RawMessage) bool {
		saved, found := changes[key]
		return found && bytes.Equal(saved, text)
	})
}

// write adds the changes to what the file holds now. A damaged file is put aside first.
func (f *File) write(changes values) error {
	stored, err := f.load()
	if aside := f.path + ".damaged"; err == errDamaged {
		log.Printf("%v, and are moved to %s", err, aside)
		err = os.Rename(f.path, aside)
	}
	if err := errors.Join(err, os.MkdirAll(filepath.Dir(f.path), 0o700)); err != nil {
		return err
	}
	all := values{}
	maps.Copy(all, stored)
	maps.Copy(all, changes)
	maps.DeleteFunc(all, func(_ string, text json.RawMessage) bool { return text == nil })
	return safefile.Write(context.Background(), f.path, func(file io.Writer) error { return json.NewEncoder(file).Encode(all) })
}
