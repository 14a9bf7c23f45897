// Package filedialog asks for a file or a folder in the system's own dialog, and lists folders for a system that has none.
package filedialog

import (
	"errors"
	"slices"
	"strings"

	"torsionscope/app/internal/fault"
)

// ErrNone says that the system has no dialog, as opposed to one that failed.
var ErrNone = errors.New("the system has no file dialog")

var errNothingChosen = errors.New("it named no file")

// Request says what to ask for.
type Request struct {
	Title string
	// Start is the folder that is shown first.
	Start string
	// Kinds are the filters on offer, the first one chosen. Without any, a folder is asked for.
	Kinds []Kind
	// Several lets more than one file be chosen.
	Several bool
	// Parent, unless 0, is the X11 or Windows handle of the window that the dialog belongs to.
	Parent uintptr
}

// Kind is a type of file.
type Kind struct {
	Name string
	// Extensions are in lower case and without the dot. With none, every file is of the kind.
	Extensions []string
}

// Matches reports whether a file of that name is of the kind, packed with gzip or not.
func (k Kind) Matches(name string) bool {
	name = strings.TrimSuffix(strings.ToLower(name), ".gz")
	return k.Extensions == nil || slices.ContainsFunc(k.Extensions, func(e string) bool { return strings.HasSuffix(name, "."+e) })
}

func (k Kind) patterns() []string {
	if k.Extensions == nil {
		return []string{"*"}
	}
	var patterns []string
	for _, e := range k.Extensions {
		patterns = append(patterns, "*."+e, "*."+e+".gz")
	}
	return patterns
}

// Ask waits for the user's choice, which is empty after a cancel. An error means that the system's dialog cannot be used.
func Ask(r Request) (paths []string, err error) {
	err = fault.Guard(func() (err error) {
		paths, err = ask(r)
		return err
	})
	return paths, err
}
