package batch

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"torsionscope/app/internal/safefile"
)

// IsFolder reports whether a path leads to one.
func IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// Expand replaces each folder among some paths by its data files, in the order of their names with numbers by value.
// Hidden files, folders within, figures, documents and scripts are left out. A folder with nothing else is an error,
// which comes with the paths of all the others.
func Expand(paths []string) (files []string, err error) {
	var errs []error
	for _, path := range paths {
		if !IsFolder(path) {
			files = append(files, path)
			continue
		}
		inside, err := dataFiles(path)
		files, errs = append(files, inside...), append(errs, err)
	}
	return files, errors.Join(errs...)
}

func dataFiles(folder string) (files []string, err error) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if path := filepath.Join(folder, entry.Name()); mayBeData(entry.Name()) && !IsFolder(path) {
			files = append(files, path)
		}
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("%s: the folder has no data files", folder)
	}
	slices.SortFunc(files, func(a, b string) int { return cmp.Or(cmp.Compare(sortKey(a), sortKey(b)), cmp.Compare(a, b)) })
	return files, nil
}

// Data comes under any extension, so these list what is not data.
var (
	otherExtensions = strings.Fields("png jpg jpeg gif svg pdf eps md rst html tex doc docx pptx log bak ini toml yaml yml py ipynb r m jl sh")
	otherNames      = []string{"readme", "license", "licence", "makefile", "thumbs"}
)

func mayBeData(name string) bool {
	stem, _, _ := strings.Cut(strings.ToLower(name), ".")
	temporary := strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~")
	return stem != "" && !temporary && !slices.Contains(otherNames, stem) && !slices.Contains(otherExtensions, safefile.Extension(name))
}

var digits = regexp.MustCompile(`\.?[0-9]+`)

// sortKey pads whole numbers, so that t2 comes before t10. Digits after a point are a fraction, and sort as they are.
func sortKey(name string) string {
	return digits.ReplaceAllStringFunc(strings.ToLower(name), func(number string) string {
		if number[0] == '.' {
			return number
		}
		return fmt.Sprintf("%020s", number)
	})
}
