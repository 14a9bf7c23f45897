// Package filedialog asks for a file or a folder in the system's own dialog, and lists folders for a system that has none.
package filedialog

import (
	"slices"
	"strings"
)

// Request says what to ask for.
type Request struct {
	Title string
	// Start is the folder that is shown first.
	Start string
	// Kinds are the filters on offer, the first one chosen. Without any, a folder is asked for.
	Kinds []Kind
	// Several lets more than one file be chosen.
	Several bool
	// X11Window, unless 0, is the window that the dialog belongs to.
	X11Window uintptr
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
		patterns = append(patterns, "*."+e, "*."+strings.ToUpper(e), "*."+e+".gz")
	}
	return patterns
}

// Ask waits for the user's choice, which is empty after a cancel. An error means that the system's dialog cannot be used.
func Ask(r Request) (paths []string, err error) { return ask(r) }
