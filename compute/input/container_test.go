package input

import (
	"archive/zip"
	"compress/gzip"
	"compress/zlib"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
)

// bzipped holds twoPoints.
const bzipped = "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\xe4\xbc\x2c\xe4\x00\x00\x03\xd8\x00\x00\x10\x00\x07\x3e\x00\x20" +
	"\x00\x22\x0c\x83\xd4\x20\xc9\x88\xc2\x39\x82\xd0\x43\xf1\x77\x24\x53\x85\x09\x0e\x4b\xc2\xce\x40"

func gzipped(content string) string {
	var b strings.Builder
	w := gzip.NewWriter(&b)
	io.WriteString(w, content)
	w.Close()
	return b.String()
}

// zipped takes each name and then its content.
func zipped(files ...string) string {
	var b strings.Builder
	w := zip.NewWriter(&b)
	for file := range slices.Chunk(files, 2) {
		member, _ := w.Create(file[0])
		io.WriteString(member, file[1])
	}
	w.Close()
	return b.String()
}

func TestContainers(t *testing.T) {
	const table = "1.5,2\n-3,4.25\n"
	cloud, one := npyFile("<f8", "(2, 2)", float64s(1.5, 2, -3, 4.25)), npyFile("|u1", "(1,)", "a")
	several := zipped("X.npy", cloud, "y.npy", npyFile("|u1", "(2,)", "\x01\x02"))
	run(t, []example{
		{name: "gzip", content: gzipped(table), want: twoPoints, note: "gzip"},
		{name: "two members", content: gzipped(table[:6]) + gzipped(table[6:]), want: twoPoints},
		{name: "the name inside", file: "a.lower_distance_matrix.GZ", content: gzipped("1 2 3"), want: "matrix 3 [1 2 3]"},
		{name: "cut short", content: gzipped(table)[:30], refusal: "cut short"},
		{name: "packed again and again", content: gzipped(gzipped(gzipped(gzipped(table)))), refusal: "packed more than"},
		{name: "over the budget", content: gzipped(strings.Repeat(table, 1<<17)), options: Options{Memory: 1 << 20}, refusal: "--memory"},
		{name: "bzip2", content: bzipped, want: twoPoints},
		{name: "zip", content: zipped("d/", "", "d/a.csv", table, "__MACOSX/d/._a.csv", "x"), want: twoPoints},
		{name: "a choice inside a zip", content: zipped("a.txt", "a=[[1,2]]\nb=[[1.5,2],[-3,4.25]]\n"), options: Options{Array: "b"}, want: twoPoints},
		{name: "npz", content: zipped("n.npy", one, "X.npy", cloud, "names.npy", npyFile("<U1", "(1,)", "abcd")), want: twoPoints, note: "array 'X'"},
		{name: "several", content: several, refusal: "to read 'X', use --array X"},
		{name: "chosen", content: several, options: Options{Array: "Y"}, want: "points 1 [1 2]"},
		{name: "unknown", content: several, options: Options{Array: "z"}, refusal: "the file has 'X', 'y'"},
		{name: "nothing to choose", content: table, options: Options{Array: "z"}, refusal: "--array"},
	})
	_, err := read(several, Options{})
	refusal, ok := errors.AsType[*Error](err)
	if !ok || fmt.Sprint(refusal.Arrays) != "[X y]" || len(refusal.Alternatives) != 2 {
		t.Fatalf("got %#v", err)
	}
	if r, err := read(several, refusal.Alternatives[0].Options); err != nil || summary(r.Data) != twoPoints || fmt.Sprint(r.Arrays) != "[X y]" {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestUnpackingStopsAtTheLimit(t *testing.T) {
	var claim strings.Builder
	w := zip.NewWriter(&claim)
	w.CreateRaw(&zip.FileHeader{Name: "a.csv", UncompressedSize64: MaxUnpacked + 1})
	w.Close()
	for name, content := range map[string]string{
		"gzip": strings.Repeat(gzipped(strings.Repeat("0", MaxUnpacked/32)), 33),
		"zip":  claim.String(),
		"mat":  matFile(matCompressed(words(14, MaxUnpacked+1))),
	} {
		var err error
		bytes, _ := allocated(func() { _, err = read(content, Options{}) })
		if err == nil || !strings.Contains(err.Error(), "limit of 512 MiB") || bytes > 8<<20 {
			t.Errorf("%s: %d bytes, %v", name, bytes, err)
		}
	}
}

// workbookFile has sheets S1, S2, … with the given contents. Its styles from 1 are a built-in date, a date, a unit,
// a fraction and a colour, and it has no shared texts unless some are given.
func workbookFile(texts string, sheets ...string) string {
	var names, links string
	files := []string{"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd\.mm"/>` +
		`<numFmt numFmtId="165" formatCode="0.00 &quot;mm&quot;"/><numFmt numFmtId="166" formatCode="[Red]0.0\ \m"/></numFmts><cellXfs><xf/>` +
		`<xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/><xf numFmtId="12"/><xf numFmtId="166"/></cellXfs></styleSheet>`}
	for i, sheet := range sheets {
		names += fmt.Sprintf(`<sheet name="S%d" r:id="r%[1]d"/>`, i+1)
		links += fmt.Sprintf(`<Relationship Id="r%d" Target="worksheets/%[1]d.xml"/>`, i+1)
		files = append(files, fmt.Sprintf("xl/worksheets/%d.xml", i+1), "<worksheet>"+sheet+"</worksheet>")
	}
	if texts != "" {
		files = append(files, "xl/sharedStrings.xml", "<sst>"+texts+"</sst>")
	}
	return zipped(append(files, "xl/workbook.xml", "<workbook><sheets>"+names+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", "<Relationships>"+links+"</Relationships>")...)
}

func TestWorkbooks(t *testing.T) {
	// points puts a cell before each of two rows of numbers, in a style.
	points := func(first, second string, style int) string {
		return fmt.Sprintf(`<row r="2">%s<c r="B2" s="%[3]d"><v>1.5</v></c><c s="%[3]d"><v>2</v></c></row>`+
			`<row>%[2]s<c r="B3" s="%[3]d"><v>-3</v></c><c s="%[3]d"><f>A1</f><v>4.25</v></c></row>`, first, second, style)
	}
	const word, shared = `<c t="inlineStr"><is><t>a</t></is></c>`, `<c t="s"><v>0</v></c>`
	plain := points("", "", 0)
	one := workbookFile("", "", plain)
	run(t, []example{
		{name: "one sheet with cells", content: one, want: twoPoints, note: "sheet 'S2'", labels: "[2 3] []"},
		{name: "one sheet with numbers", content: workbookFile("", "<row>"+word+"</row>", plain), want: twoPoints},
		{name: "two", content: workbookFile("", plain, plain), refusal: "to read 'S2', use --sheet S2"},
		{name: "a blank last cell", content: workbookFile("", plain+`<row><c r="B4"><v>1</v></c></row>`), refusal: "line 4, column 3: a value is missing"},
		{name: "cut short", content: one[:len(one)/2], refusal: "cut short"},
		{name: "dates", content: workbookFile("", points(`<c s="1"><v>45293</v></c>`, `<c s="2"><v>45293.5</v></c>`, 0)), want: twoPoints,
			labels: "[2 3] [2024-01-02 2024-01-02 12:00:00]"},
		{name: "units", content: workbookFile("", points("", "", 3)), want: twoPoints},
		{name: "fractions", content: workbookFile("", points("", "", 4)), want: twoPoints},
		{name: "escapes", content: workbookFile("", points("", "", 5)), want: twoPoints},
		{name: "texts in runs", content: workbookFile("<si><r><t>b</t></r><r><t>c</t></r><rPh><t>x</t></rPh></si>", points(shared, `<c t="b"><v>1</v></c>`, 0)),
			want: twoPoints, labels: "[2 3] [bc TRUE]"},
		{name: "texts lost", content: workbookFile("", points(shared, word, 0)), refusal: "cell A2"},
		{name: "merged", content: workbookFile("", points(word, "", 0)+`<mergeCell ref="A2:A3"/>`), want: twoPoints, labels: "[2 3] [a a]"},
		{name: "hidden row", content: workbookFile("", strings.Replace(plain, "<row>", `<row hidden="true">`, 1)), want: twoPoints, note: "1 hidden row"},
		{name: "hidden column", content: workbookFile("", `<col min="3" max="9" hidden="1"/>`+plain), want: twoPoints, note: "1 hidden column"},
		{name: "not computed", content: workbookFile("", points("", "<c><f>B3</f></c>", 0)), refusal: "cell A3 has a formula"},
		{name: "computed as no text", content: workbookFile("", points(word, `<c t="str"><f>B3</f><v/></c>`, 0)), want: twoPoints},
	})
}

func words(values ...uint32) string {
	raw, _ := binary.Append(nil, binary.LittleEndian, values)
	return string(raw)
}

func matFile(elements ...string) string {
	return fmt.Sprintf("%-124s\x00\x01IM", "MATLAB 5.0 MAT-file") + strings.Join(elements, "")
}

func matElement(kind uint32, body string) string {
	if len(body) > 0 && len(body) <= 4 {
		return words(kind|uint32(len(body))<<16) + body + strings.Repeat("\x00", 4-len(body))
	}
	return words(kind, uint32(len(body))) + body + strings.Repeat("\x00", -len(body)&7)
}

func matArray(name string, class uint32, shape []uint32, parts ...string) string {
	return matElement(14, matElement(6, words(class, 0))+matElement(5, words(shape...))+matElement(1, name)+strings.Join(parts, ""))
}

func matPoints(name string) string {
	return matArray(name, 6, []uint32{2, 2}, matElement(9, float64s(1.5, -3, 2, 4.25)))
}

func matSparse(name string) string {
	return matArray(name, 5, []uint32{3, 3}, matElement(5, words(1, 2)), matElement(5, words(0, 1, 2, 2)), matElement(9, float64s(0.5, 2)))
}

func matStruct(name, field, value string) string {
	return matArray(name, 2, []uint32{1, 1}, matElement(5, words(8)), matElement(1, (field + strings.Repeat("\x00", 8))[:8]), value)
}

func matCompressed(element string) string {
	var b strings.Builder
	w := zlib.NewWriter(&b)
	io.WriteString(w, element)
	w.Close()
	return words(15, uint32(b.Len())) + b.String()
}

var matLevel4 = words(0, 2, 2, 0, 2) + "a\x00" + float64s(1.5, -3, 2, 4.25)

func TestMATLAB(t *testing.T) {
	title, count := matArray("t", 4, []uint32{1, 2}, matElement(16, "hi")), matArray("n", 6, []uint32{1, 1}, matElement(2, "\x02"))
	whole := matFile(matPoints("a"))
	run(t, []example{
		{name: "version 6", content: matFile(title, count, matPoints("cloud")), want: twoPoints, note: "array 'cloud'"},
		{name: "version 7", content: matFile(matCompressed(title), matCompressed(matPoints("a"))), want: twoPoints},
		{name: "version 4", content: matLevel4, want: twoPoints},
		{name: "saved with -ascii", file: "a.mat", content: " 1.5e+00 2.0e+00\n-3.0e+00 4.25e+00\n", want: twoPoints},
		{name: "doubles stored as bytes", content: matFile(matArray("d", 6, []uint32{2, 2}, matElement(2, "\x00\x05\x05\x00"))), want: "matrix 2 [5]"},
		{name: "sparse in a struct", content: matFile(matStruct("P", "A", matSparse(""))), want: twoEdges, note: "'P.A'"},
		{name: "cells", content: matFile(matArray("c", 1, []uint32{1, 2}, matPoints(""), matPoints(""))), refusal: "'c{1}', 'c{2}'"},
		{name: "sparse in version 4", content: words(2, 3, 3, 0, 2) + "S\x00" + float64s(2, 3, 3, 1, 2, 3, 0.5, 2, 0), want: twoEdges},
		{name: "beyond its size", content: words(2, 2, 3, 0, 2) + "S\x00" + float64s(4, 3, 1, 3, 0.5, 0), refusal: "row 4"},
		{name: "beside three axes", content: matFile(matArray("v", 6, []uint32{1, 1, 2}, matElement(2, "ab")), matPoints("a")), want: twoPoints, note: "'v' is passed over"},
		{name: "beside text", content: matFile(title, matPoints("a")), want: twoPoints, silent: "passed over"},
		{name: "only text", content: matFile(title), refusal: "'t' is text"},
		{name: "three axes", content: matFile(matArray("v", 6, []uint32{1, 1, 2}, matElement(2, "ab"))), refusal: "3 axes"},
		{name: "cut short", content: whole[:len(whole)-8], refusal: "cut short"},
	})
}

const (
	octave       = "# Created by Octave 7.3.0\n"
	octavePoints = "# name: P\n# type: matrix\n# rows: 2\n# columns: 2\n 1.5 2\n -3 4.25\n\n\n"
	octaveSparse = "# name: S\n# type: sparse matrix\n# nnz: 2\n# rows: 3\n# columns: 3\n2 1 0.5\n3 2 2\n\n\n"
)

func TestOctave(t *testing.T) {
	run(t, []example{
		{name: "one matrix", content: octave + octavePoints + "# name: n\n# type: scalar\n2\n", want: twoPoints, labels: "[6 7] []"},
		{name: "several", content: octave + octavePoints + octaveSparse, refusal: "'P', 'S'"},
		{name: "sparse", content: octave + octavePoints + octaveSparse, options: Options{Array: "S"}, want: twoEdges},
		{name: "a fault keeps its line", content: octave + strings.Replace(octaveSparse, "3 2 2", "3 9 2", 1), refusal: "line 8"},
		{name: "in a struct", content: octave + "# name: s\n# type: scalar struct\n# ndims: 2\n 1 1\n# length: 1\n" + octavePoints, want: twoPoints},
		{name: "integers", content: octave + "# name: I\n# type: int32 matrix\n# ndims: 2\n 1 2\n 3\n 4\n", refusal: "save -v7"},
	})
}
