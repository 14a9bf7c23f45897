// Package container unpacks the files that hold another, and names those that cannot be read.
package container

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/matlab"
	"torsionscope/compute/input/internal/numpy"
	"torsionscope/compute/input/internal/unpack"
	"torsionscope/compute/input/internal/workbook"
)

// A container is a file that holds one in another format.
type container struct {
	signed func(raw string) bool
	// open returns the file inside and its name.
	open func(s *file.Source, name string) (raw, inner string, err error)
}

var containers = []container{
	{unpack.IsGzip, func(s *file.Source, name string) (string, string, error) {
		raw, err := s.Allowance.Gzip(s.Raw)
		return raw, unpackedName(s, name, "gzip", ".gz", ".gzip"), err
	}},
	{unpack.IsBzip2, func(s *file.Source, name string) (string, string, error) {
		raw, err := s.Allowance.Bzip2(s.Raw)
		return raw, unpackedName(s, name, "bzip2", ".bz2"), err
	}},
	{signedAt(0, "PK\x03\x04", "PK\x05\x06"), openZip},
	{signedAt(0, "# Created by Octave"), matlab.OpenOctave},
}

// unpackedName notes the method, and returns a name without its extension.
func unpackedName(s *file.Source, name, method string, extensions ...string) string {
	s.Note("unpacked from " + method)
	if extension := filepath.Ext(name); slices.Contains(extensions, strings.ToLower(extension)) {
		return strings.TrimSuffix(name, extension)
	}
	return name
}

// Unwrap replaces the content by what is inside its containers, and returns the name of that.
func Unwrap(s *file.Source, name string) (string, error) {
	const deepest = 3
	for range deepest + 1 {
		i := slices.IndexFunc(containers, func(c container) bool { return c.signed(s.Raw) })
		if i < 0 {
			return name, nil
		}
		err := s.Complete()
		if err != nil {
			return "", err
		}
		if s.Raw, name, err = containers[i].open(s, name); err != nil {
			return "", err
		}
		if s.Raw == "" {
			return "", file.ErrEmpty
		}
	}
	return "", fmt.Errorf("%w: it is packed more than %d times", file.ErrForeign, deepest)
}

// openZip returns a sheet of a workbook, an array of NumPy's .npz, or a file of any other archive.
func openZip(s *file.Source, _ string) (raw, inner string, err error) {
	archive, err := zip.NewReader(strings.NewReader(s.Raw), int64(len(s.Raw)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return "", "", fmt.Errorf("%w: it is a ZIP archive, such as .xlsx or .npz, that is damaged or cut short", file.ErrForeign)
	}
	has := func(name string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return strings.EqualFold(f.Name, name) })
	}
	switch {
	case has("xl/workbook.xml"):
		raw, err = openWorkbook(s, archive)
		return raw, "", err
	case has("[Content_Types].xml"), has("mimetype") && has("content.xml"):
		return "", "", fmt.Errorf("%w: it is an office document, such as .ods or .xlsb; save the table as .xlsx or CSV", file.ErrForeign)
	case has("format.npy") && has("shape.npy") && has("data.npy"):
		return "", "", fmt.Errorf("%w: it is a sparse matrix of SciPy; save it with scipy.io.mmwrite", file.ErrForeign)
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
		return "", "", fmt.Errorf("%w: %w", file.ErrForeign, err)
	}
	defer r.Close()
	raw, err = s.Allowance.Read(r, files[i].UncompressedSize64)
	return raw, files[i].Name, err
}

// chooseFile returns the index of the file to read.
func chooseFile(s *file.Source, files []*zip.File) (int, error) {
	members := make([]file.Member, len(files))
	for i, f := range files {
		members[i] = zipMember(f)
		if err := s.Grow(256); err != nil {
			return 0, err
		}
	}
	if len(files) == 1 && members[0].Holder && !strings.HasPrefix(s.Array, members[0].Name) {
		s.Note(fmt.Sprintf("'%.40s' unpacked from zip", files[0].Name))
		return 0, nil
	}
	return s.ChooseMember("array", members)
}

// zipMember looks at the header of an array, and takes any other file on trust.
func zipMember(f *zip.File) file.Member {
	name, isArray := strings.CutSuffix(f.Name, ".npy")
	m := file.Member{Name: name}
	if !isArray {
		plain := strings.ToLower(path.Base(name))
		m.Holder, m.Minor = true, strings.HasPrefix(plain, "readme") || strings.HasPrefix(plain, "licen")
		return m
	}
	r, err := f.Open()
	if err != nil {
		return m
	}
	defer r.Close()
	start, _ := io.ReadAll(io.LimitReader(r, 1<<12))
	return numpy.Member(name, string(start))
}

// openWorkbook returns the chosen sheet as a text table, whose lines are its rows.
func openWorkbook(s *file.Source, archive *zip.Reader) (string, error) {
	for _, f := range archive.File {
		if err := s.Allowance.Claim(f.UncompressedSize64); err != nil {
			return "", err
		}
	}
	book, err := workbook.Open(archive, &s.Allowance)
	if err != nil {
		return "", fmt.Errorf("%w: %w", file.ErrForeign, err)
	}
	var members []file.Member
	for i, name := range book.Sheets {
		values, numbers := book.Holds(i)
		m := file.Member{Name: name, Minor: !numbers}
		if !values {
			m.Unfit = file.IsEmpty
		}
		members = append(members, m)
	}
	i, err := s.ChooseMember("sheet", members)
	if err != nil {
		return "", err
	}
	sheet, err := book.Read(i)
	if err != nil {
		return "", err
	}
	if sheet.HiddenRows > 0 {
		s.Note(file.Counted(sheet.HiddenRows, "hidden row") + " read too")
	}
	if sheet.HiddenColumns > 0 {
		s.Note(file.Counted(sheet.HiddenColumns, "hidden column") + " read too")
	}
	if sheet.Columns > 1 { // one column may hold whole lines of CSV
		s.Separator = '\t'
	}
	return book.Text(sheet)
}
