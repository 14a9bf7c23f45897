package source

import (
	"fmt"
	"io"

	"torsionscope/app/internal/safefile"
	"torsionscope/compute/archive"
)

// Writer returns the function that writes a document in the format that the extension of path names.
func Writer(path string) (func(io.Writer, *archive.Document) error, error) {
	switch safefile.Format(path, "csv") {
	case "json":
		return archive.Save, nil
	case "csv":
		return func(w io.Writer, doc *archive.Document) error { return archive.WriteBars(w, doc.Analysis) }, nil
	case "pers":
		return func(w io.Writer, doc *archive.Document) error { return archive.WritePers(w, doc.Analysis) }, nil
	}
	return nil, fmt.Errorf("cannot tell the format of %s: it must end in .json, .csv or .pers", path)
}
