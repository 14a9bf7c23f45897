package input

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/unpack"
	"torsionscope/compute/input/internal/workbook"
)

// A container is a file that holds one in another format.
type container struct {
	signed func(raw string) bool
	// open returns the file inside and its name.
	open func(s *source, name string) (raw, inner string, err error)
}

var containers = []container{
	{unpack.IsGzip, func(s *source, name string) (string, string, error) {
		raw, err := s.allowance.Gzip(s.raw)
		return raw, unpackedName(s, name, "gzip", ".gz", ".gzip"), err
	}},
	{unpack.IsBzip2, func(s *source, name string) (string, string, error) {
		raw, err := s.allowance.Bzip2(s.raw)
		return raw, unpackedName(s, name, "bzip2", ".bz2"), err
	}},
	{signedAt(0, "PK\x03\x04", "PK\x05\x06"), openZip},
	{signedAt(0, "# Created by Octave"), openOctave},
}

// unpackedName notes the method, and returns a name without its extension.
func unpackedName(s *source, name, method string, extensions ...string) string {
	s.note("unpacked from " + method)
	if extension := filepath.Ext(name); slices.Contains(extensions, strings.ToLower(extension)) {
		return strings.TrimSuffix(name, extension)
	}
	return name
}

// unwrap replaces the content by what is inside its containers, and returns the name of that.
func unwrap(s *source, name string) (string, error) {
	const deepest = 3
	for range deepest + 1 {
		i := slices.IndexFunc(containers, func(c container) bool { return c.signed(s.raw) })
		if i < 0 {
			return name, nil
		}
		err := s.complete()
		if err != nil {
			return "", err
		}
		if s.raw, name, err = containers[i].open(s, name); err != nil {
			return "", err
		}
		if s.raw == "" {
			return "", errEmpty
		}
	}
	return "", fmt.Errorf("%w: it is packed more than %d times", errForeign, deepest)
}

// openZip returns a sheet of a workbook, an array of NumPy's .npz, or a file of any other archive.
func openZip(s *source, _ string) (raw, inner string, err error) {
	archive, err := zip.NewReader(strings.NewReader(s.raw), int64(len(s.raw)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return "", "", fmt.Errorf("%w: it is a ZIP archive, such as .xlsx or .npz, that is damaged or cut short", errForeign)
	}
	has := func(name string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.EqualFold(f.Name, name) })
	}
	switch {
	case has("xl/workbook.xml"):
		raw, err = openWorkbook(s, archive)
		return raw, "", err
	case has("[Content_Types].xml"), has("mimetype") && has("content.xml"):
		return "", "", fmt.Errorf("%w: it is an office document, such as .ods or .xlsb; save the table as .xlsx or CSV", errForeign)
	case has("format.npy") && has("shape.npy") && has("data.npy"):
		return "", "", fmt.Errorf("%w: it is a sparse matrix of SciPy; save it with scipy.io.mmwrite", errForeign)
	}
	files := slices.DeleteFunc(archive.File, func(f *zip.File) bool {
		return strings.HasSuffix(f.Name, "/") || strings.HasPrefix(f.Name, "__MACOSX/") || strings.HasPrefix(path.Base(f.Name), ".")
	})
	i, err := chooseFile(s, files)
	if err != nil {
		return "", "", err
	}
	r, err := files[i].Open()
	if err != nil {
		return "", "", fmt.Errorf("%w: %w", errForeign, err)
	}
	defer r.Close()
	raw, err = s.allowance.Read(r, files[i].UncompressedSize64)
	return raw, files[i].Name, err
}

// chooseFile returns the index of the file to read.
func chooseFile(s *source, files []*zip.File) (int, error) {
	members := make([]member, len(files))
	for i, f := range files {
		members[i] = zipMember(f)
		if err := s.grow(256); err != nil {
			return 0, err
		}
	}
	if len(files) == 1 && members[0].holder && !strings.HasPrefix(s.array, members[0].name) {
		s.note(fmt.Sprintf("'%.40s' unpacked from zip", files[0].Name))
		return 0, nil
	}
	return s.chooseMember("array", members)
}

// zipMember looks at the header of an array, and takes any other file on trust.
func zipMember(f *zip.File) member {
	name, isArray := strings.CutSuffix(f.Name, ".npy")
	m := member{name: name}
	if !isArray {
		plain := strings.ToLower(path.Base(name))
		m.holder, m.minor = true, strings.HasPrefix(plain, "readme") || strings.HasPrefix(plain, "licen")
		return m
	}
	r, err := f.Open()
	if err != nil {
		return m
	}
	defer r.Close()
	start, _ := io.ReadAll(io.LimitReader(r, 1<<12))
	return numPyMember(name, string(start))
}

// openWorkbook returns the chosen sheet as a text table, whose lines are its rows.
func openWorkbook(s *source, archive *zip.Reader) (string, error) {
	for _, f := range archive.File {
		if err := s.allowance.Claim(f.UncompressedSize64); err != nil {
			return "", err
		}
	}
	book, err := workbook.Open(archive, &s.allowance)
	if err != nil {
		return "", fmt.Errorf("%w: %w", errForeign, err)
	}
	var members []member
	for i, name := range book.Sheets {
		values, numbers := book.Holds(i)
		m := member{name: name, minor: !numbers}
		if !values {
			m.unfit = isEmpty
		}
		members = append(members, m)
	}
	i, err := s.chooseMember("sheet", members)
	if err != nil {
		return "", err
	}
	sheet, err := book.Read(i)
	if err != nil {
		return "", err
	}
	if sheet.HiddenRows > 0 {
		s.note(counted(sheet.HiddenRows, "hidden row") + " read too")
	}
	if sheet.HiddenColumns > 0 {
		s.note(counted(sheet.HiddenColumns, "hidden column") + " read too")
	}
	if sheet.Columns > 1 { // one column may hold whole lines of CSV
		s.separator = '\t'
	}
	return book.Text(sheet)
}
