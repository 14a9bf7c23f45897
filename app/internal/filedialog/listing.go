package filedialog

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

const separator = string(filepath.Separator)

// Entry is a file or a folder in a listing.
type Entry struct {
	Name   string
	Folder bool
}

// List returns what a folder holds, with the folders first. It follows links, and Windows' junctions.
func List(folder string) ([]Entry, error) {
	found, err := os.ReadDir(folder)
	entries := make([]Entry, len(found))
	for i, e := range found {
		entries[i] = Entry{e.Name(), e.IsDir()}
		if e.Type()&(os.ModeSymlink|os.ModeIrregular) != 0 {
			info, err := os.Stat(filepath.Join(folder, e.Name()))
			entries[i].Folder = err == nil && info.IsDir()
		}
	}
	rank := map[bool]int{true: 0, false: 1}
	slices.SortFunc(entries, func(a, b Entry) int {
		return cmp.Or(rank[a.Folder]-rank[b.Folder], strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)))
	})
	return entries, err
}

// Split parts what was typed into a folder and the start of a name in it. A relative path is taken from base, and ~ is the home folder.
func Split(typed, base string) (folder, start string) {
	typed = filepath.FromSlash(strings.Trim(typed, `"`))
	if rest, tilde := strings.CutPrefix(typed, "~"); tilde && (rest == "" || strings.HasPrefix(rest, separator)) {
		home, _ := os.UserHomeDir()
		typed = home + cmp.Or(rest, separator)
	}
	folder, start = filepath.Split(typed)
	if !filepath.IsAbs(folder) {
		folder = filepath.Join(base, folder)
	}
	return filepath.Clean(folder), start
}

// Matching returns the entries whose names begin with start, in any case. Files must be of the kind, and are left out if it is nil.
// Hidden ones are left out until their dot is typed.
func Matching(entries []Entry, start string, kind *Kind) []Entry {
	return slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool {
		return !strings.HasPrefix(strings.ToLower(e.Name), strings.ToLower(start)) || start == "" && strings.HasPrefix(e.Name, ".") ||
			!e.Folder && (kind == nil || !kind.Matches(e.Name))
	})
}
