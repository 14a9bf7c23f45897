// Package workbook turns the sheets of an Excel workbook (ECMA-376) into text.
package workbook

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/unpack"
)

// A Workbook is an open .xlsx file.
type Workbook struct {
	// Sheets holds the names of the sheets.
	Sheets []string

	archive   *zip.Reader
	allowance *unpack.Allowance
	parts     []string // of the sheets
	texts     []string // which the cells share
	isDate    []bool   // by a cell's style
	from1904  bool
}

// richText leaves out the phonetic runs.
type richText struct {
	Plain string   `xml:"t"`
	Runs  []string `xml:"r>t"`
}

func (t richText) String() string { return t.Plain + strings.Join(t.Runs, "") }

// Open reads all but the sheets. The caller has claimed the unpacked size of the archive.
func Open(archive *zip.Reader, allowance *unpack.Allowance) (*Workbook, error) {
	var book struct {
		Properties struct {
			From1904 bool `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		} `xml:"Relationship"`
	}
	var shared struct {
		Texts []richText `xml:"si"`
	}
	var styles styleSheet
	w := &Workbook{archive: archive, allowance: allowance}
	err := errors.Join(w.decode("xl/workbook.xml", &book), w.decode("xl/_rels/workbook.xml.rels", &links))
	parts := map[string]string{"sharedStrings": "xl/sharedStrings.xml", "styles": "xl/styles.xml"} // by id, and by type
	for _, link := range links.All {
		part, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			part = path.Join("xl", part)
		}
		parts[link.ID], parts[path.Base(link.Type)] = part, part
	}
	if err = errors.Join(err, w.decode(parts["sharedStrings"], &shared), w.decode(parts["styles"], &styles)); err != nil {
		return nil, damaged(err)
	}
	for _, sheet := range book.Sheets {
		w.Sheets, w.parts = append(w.Sheets, sheet.Name), append(w.parts, parts[sheet.ID])
	}
	for _, t := range shared.Texts {
		w.texts = append(w.texts, t.String())
	}
	w.isDate, w.from1904 = styles.dates(), book.Properties.From1904
	return w, nil
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }

// open returns a part of the archive. One that is missing is empty.
func (w *Workbook) open(part string) (io.ReadCloser, error) {
	i := slices.IndexFunc(w.archive.File, func(f *zip.File) bool { return strings.EqualFold(f.Name, part) })
	if i < 0 {
		return io.NopCloser(strings.NewReader("")), nil
	}
	return w.archive.File[i].Open()
}

func (w *Workbook) decode(part string, into any) error {
	r, err := w.open(part)
	if err != nil {
		return err
	}
	defer r.Close()
	if err := xml.NewDecoder(r).Decode(into); err != io.EOF {
		return err
	}
	return nil
}

// attribute returns that of an element, or "".
func attribute(e xml.StartElement, name string) string {
	if i := slices.IndexFunc(e.Attr, func(a xml.Attr) bool { return a.Name.Local == name }); i >= 0 {
		return e.Attr[i].Value
	}
	return ""
}

// number returns an attribute, or usual if it is no whole number.
func number(e xml.StartElement, name string, usual int) int {
	if n, err := strconv.Atoi(attribute(e, name)); err == nil {
		return n
	}
	return usual
}
