package container

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// A foreignFormat is one that people try to open, and that we do not read.
type foreignFormat struct {
	// what names it and gives the way out.
	what       string
	extensions []string
	// Either signed recognises a binary file, or shaped a text by its first words in lower case.
	signed func(raw string) bool
	shaped func(words []string, content string) bool
}

func signedAt(offset int, signatures ...string) func(string) bool {
	return func(raw string) bool {
		return slices.ContainsFunc(signatures, func(signature string) bool {
			return len(raw) >= offset && strings.HasPrefix(raw[offset:], signature)
		})
	}
}

func startsWith(first ...string) func([]string, string) bool {
	return func(words []string, _ string) bool { return slices.Contains(first, words[0]) }
}

func holdsTag(tag string) func([]string, string) bool {
	return func(words []string, content string) bool {
		return words[0][0] == '<' && strings.Contains(file.Opening(content), tag)
	}
}

const (
	saveAsTable = "save the table as CSV"
	saveAsMesh  = "save it as PLY, OBJ or STL"
	saveAsEdges = "save its edges as CSV, under the header source,target,weight"
	saveAsXYZ   = "save its atoms as XYZ, for instance with Open Babel"
	unpackFirst = "unpack it first"
)

var foreignFormats = []foreignFormat{
	{what: "a PNG picture", signed: signedAt(0, "\x89PNG")},
	{what: "a JPEG picture", signed: signedAt(0, "\xff\xd8\xff")},
	{what: "a PDF document", signed: signedAt(0, "%PDF-")},
	{what: "an old or encrypted Excel workbook; save it as .xlsx or CSV", signed: signedAt(0, "\xd0\xcf\x11\xe0")},
	{what: "a MAT-file of version 7.3, which is HDF5; save it with -v7", signed: signedAt(0, "MATLAB 7.3 MAT")},
	{what: "in HDF5; save the array as CSV or .npy", signed: signedAt(0, "\x89HDF"), extensions: []string{".h5", ".hdf5"}},
	{what: "in NetCDF; save the array as CSV or .npy", signed: signedAt(0, "CDF\x01", "CDF\x02", "CDF\x05")},
	{what: "in Parquet or Arrow; " + saveAsTable, signed: signedAt(0, "PAR1\x15", "ARROW1\x00")},
	{what: "R's own data; save it with write.csv", signed: signedAt(0, "RDX2\n", "RDX3\n", "X\n\x00\x00\x00")},
	{what: "a Python pickle; save the array with numpy.save", extensions: []string{".pkl", ".pickle"}, signed: isPickle},
	{what: "a LAS point cloud; save it as XYZ or PLY", signed: signedAt(0, "LASF\x00")},
	{what: "a glTF scene; " + saveAsMesh, signed: signedAt(0, "glTF\x02"), extensions: []string{".gltf"}},
	{what: "compressed with xz, Zstandard, 7-Zip or RAR; " + unpackFirst,
		signed: signedAt(0, "\xfd7zXZ\x00", "\x28\xb5\x2f\xfd", "7z\xbc\xaf\x27\x1c", "Rar!\x1a")},
	{what: "a tar archive; " + unpackFirst, signed: signedAt(257, "ustar\x00", "ustar  \x00")},
	{what: "a PCD point cloud; save it as PLY, for instance with pcl_pcd2ply", extensions: []string{".pcd"},
		shaped: func(words []string, content string) bool {
			return (words[0] == "version" || words[0] == "fields") && strings.Contains(file.Opening(content), "\nDATA ")
		}},
	{what: "a VTK file; " + saveAsMesh + ", for instance with ParaView", extensions: []string{".vtk", ".vtp", ".vtu"},
		signed: signedAt(0, "# vtk DataFile"), shaped: holdsTag("<VTKFile")},
	{what: "a PDB structure; " + saveAsXYZ, extensions: []string{".pdb", ".ent"}, shaped: isPDB},
	{what: "a CIF structure; " + saveAsXYZ, extensions: []string{".cif"},
		shaped: func(words []string, content string) bool {
			return strings.HasPrefix(words[0], "data_") && strings.Contains(content, "\n_atom_site")
		}},
	{what: "a Pajek network; " + saveAsEdges, extensions: []string{".net", ".paj"}, shaped: startsWith("*vertices", "*network")},
	{what: "a directed graph for Flagser; " + saveAsEdges, extensions: []string{".flag"},
		shaped: func(words []string, _ string) bool {
			return len(words) == 2 && words[0] == "dim" && strings.TrimSuffix(words[1], ":") == "0"
		}},
	{what: "a GML graph; " + saveAsEdges, extensions: []string{".gml"}, shaped: isGML},
	{what: "a GraphML graph; " + saveAsEdges, shaped: holdsTag("<graphml")},
	{what: "a GEXF graph; " + saveAsEdges, shaped: holdsTag("<gexf")},
}

// isPickle knows the protocols from 2 on, by their first and last instructions.
func isPickle(raw string) bool {
	return len(raw) > 2 && raw[0] == 0x80 && raw[1] >= 2 && raw[1] <= 5 && strings.HasSuffix(raw, ".")
}

func isPDB(words []string, content string) bool {
	first := []string{"header", "title", "compnd", "remark", "cryst1", "model", "author", "atom", "hetatm"}
	return slices.Contains(first, words[0]) && (strings.Contains(content, "\nATOM   ") || strings.Contains(content, "\nHETATM "))
}

func isGML(words []string, content string) bool {
	start := strings.Join(strings.Fields(file.Opening(content)), "")
	return slices.Contains([]string{"graph", "graph[", "creator", "version"}, words[0]) && strings.Contains(start, "graph[")
}

// RefuseForeign names a file that we do not read. A text is let through if the options say how to read it.
func RefuseForeign(s *file.Source) error {
	var words []string
	r := text.NewScanner(strings.ToLower(file.Head(s.Raw)), text.Blanks)
	if s.Format == file.Detect && s.Columns == "" && r.Scan() && r.Fields[0] != "" {
		words = r.Fields
	}
	for _, f := range foreignFormats {
		if f.signed != nil && f.signed(s.Raw) {
			return fmt.Errorf("%w: it is %s", file.ErrForeign, f.what)
		}
		if f.shaped != nil && words != nil && f.shaped(words, s.Raw) {
			return fmt.Errorf("the format is not one that can be read: this is %s", f.what)
		}
	}
	return nil
}

// BlameExtension adds to an error what the name of the file says that it is.
func BlameExtension(err error, name string) error {
	extension := strings.ToLower(filepath.Ext(name))
	for _, f := range foreignFormats {
		if slices.Contains(f.extensions, extension) {
			return fmt.Errorf("%w; by its name, this is %s", err, f.what)
		}
	}
	return err
}
