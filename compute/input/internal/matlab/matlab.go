// Package matlab reads MATLAB's MAT-files of level 4 and of level 5, which versions 5 to 7 write, and Octave's text.
package matlab

import (
	"compress/zlib"
	"errors"
	"fmt"
	"io"
	"strings"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/scalar"
	"torsionscope/compute/input/internal/unpack"
)

// A Variable is an array of the file. A field of a struct is named as s.field, and an item of a cell array as c{1}.
type Variable struct {
	Name string
	// Unfit, if not empty, says what the variable is in place of a real matrix, and then nothing else is set.
	Unfit         string
	Rows, Columns int
	// Values holds the entries column after column: all of them, or those that a sparse matrix stores.
	Values Numbers
	// Sparse says that column j has the entries from Starts[j] to before Starts[j+1], in the rows that RowIndexes gives.
	Sparse             bool
	Starts, RowIndexes Numbers
	// Triplets says that the three columns list a sparse matrix, as version 4 does.
	Triplets bool
}

// Numbers is a list of scalars that fills Body.
type Numbers struct {
	Type scalar.Type
	Body string
}

// Len returns the length of the list.
func (n Numbers) Len() int { return len(n.Body) / n.Type.Size }

// At returns item i.
func (n Numbers) At(i int) float64 { return n.Type.Value(n.Body[i*n.Type.Size:]) }

const (
	headerSize = 128
	maxDepth   = 8 // of structs and cells

	matrixElement     = 14
	compressedElement = 15

	cellClass   = 1
	structClass = 2
	charClass   = 4
	sparseClass = 5
	lastNumeric = 15
	complexFlag = 0x800
)

var errDamaged = errors.New("the MAT-file is damaged or cut short")

// numberTypes is indexed by the type of an element.
var numberTypes = [...]scalar.Type{
	1: {Class: 'i', Size: 1}, 2: {Class: 'u', Size: 1}, 3: {Class: 'i', Size: 2}, 4: {Class: 'u', Size: 2},
	5: {Class: 'i', Size: 4}, 6: {Class: 'u', Size: 4}, 7: {Class: 'f', Size: 4}, 9: {Class: 'f', Size: 8},
	12: {Class: 'i', Size: 8}, 13: {Class: 'u', Size: 8},
}

// isLevel5 reports whether raw has the header of versions 5 to 7.
func isLevel5(raw string) bool {
	return len(raw) >= headerSize && (raw[124:128] == "\x00\x01IM" || raw[124:128] == "\x01\x00MI") && strings.Contains(raw[:116], "MAT")
}

// decode returns the variables of a file of either level.
func decode(raw string, allowance *unpack.Allowance) ([]Variable, error) {
	switch {
	case isLevel4(raw):
		return decodeLevel4(raw)
	case !isLevel5(raw):
		return nil, errors.New("the file does not start as a MAT-file of version 4 to 7 does")
	}
	d := decoder{word: scalar.Type{Class: 'u', Size: 4, BigEndian: raw[126] == 'M'}, allowance: allowance}
	for rest := raw[headerSize:]; rest != ""; {
		kind, body, err := d.element(&rest)
		if err == nil && kind == compressedElement {
			kind, body, err = d.inflate(body)
		}
		if err == nil && kind == matrixElement {
			err = d.matrix(body, "", 0)
		}
		if err != nil {
			return nil, err
		}
	}
	return d.variables, nil
}

type decoder struct {
	word      scalar.Type
	allowance *unpack.Allowance
	variables []Variable
}

// element takes one tagged element off the front of rest.
func (d *decoder) element(rest *string) (kind uint64, body string, err error) {
	raw := *rest
	if len(raw) < 8 {
		return 0, "", errDamaged
	}
	kind, size := d.word.Bits(raw), d.word.Bits(raw[4:])
	if small := kind >> 16; small > 0 && small <= 4 { // the tag and the data share eight bytes
		*rest = raw[8:]
		return kind & 0xffff, raw[4 : 4+small], nil
	}
	if size > uint64(len(raw)-8) {
		return 0, "", errDamaged
	}
	end := 8 + int(size)
	body = raw[8:end]
	if kind != compressedElement {
		end = min((end+7)&^7, len(raw))
	}
	*rest = raw[end:]
	return kind, body, nil
}

// inflate returns the one element that a compressed element holds.
func (d *decoder) inflate(packed string) (kind uint64, body string, err error) {
	r, err := zlib.NewReader(strings.NewReader(packed))
	if err != nil {
		return 0, "", errDamaged
	}
	var tag [8]byte
	if _, err := io.ReadFull(r, tag[:]); err != nil {
		return 0, "", errDamaged
	}
	body, err = d.allowance.Read(r, d.word.Bits(string(tag[4:])))
	return d.word.Bits(string(tag[:4])), body, err
}

// numbers takes an element of numbers off the front of rest, into each of lists.
func (d *decoder) numbers(rest *string, lists ...*Numbers) error {
	for _, list := range lists {
		kind, body, err := d.element(rest)
		if err != nil || kind >= uint64(len(numberTypes)) || numberTypes[kind].Size == 0 {
			return errDamaged
		}
		*list = Numbers{numberTypes[kind], body}
		list.Type.BigEndian = d.word.BigEndian
	}
	return nil
}

// matrix adds the variables that one array holds. An array within another has no name but the one given.
func (d *decoder) matrix(rest, name string, depth int) error {
	if rest == "" {
		return nil
	}
	const bytesPerVariable = 256
	if err := d.allowance.Claim(bytesPerVariable + uint64(len(name))); err != nil {
		return err
	}
	var flags, shape Numbers
	if err := d.numbers(&rest, &flags); err != nil || flags.Len() == 0 {
		return errDamaged
	}
	bits := flags.Type.Bits(flags.Body)
	class := bits & 0xff
	if class <= lastNumeric {
		if err := d.numbers(&rest, &shape); err != nil || shape.Len() < 2 || shape.Type.Class == 'f' || shape.Type.Size > 4 {
			return errDamaged
		}
	}
	_, own, err := d.element(&rest)
	if err != nil {
		return err
	}
	v := Variable{Name: name + own}
	switch {
	case v.Name == "": // MATLAB's own data about objects
		return nil
	case class == cellClass && depth < maxDepth:
		return d.members(rest, depth, func(i int) string { return fmt.Sprintf("%s{%d}", v.Name, i+1) })
	case class == structClass && depth < maxDepth:
		return d.fields(rest, v.Name, depth, shape.At(0)*shape.At(1) > 1)
	case class == charClass:
		v.Unfit = file.IsText
	case class < sparseClass || class > lastNumeric:
		v.Unfit = "an object, such as a table"
	case bits&complexFlag != 0:
		v.Unfit = "complex"
	case shape.Len() > 2:
		v.Unfit = fmt.Sprintf("an array with %d axes", shape.Len())
	case shape.At(0) <= 0 || shape.At(1) <= 0:
		v.Unfit = file.IsEmpty
	default:
		v.Rows, v.Columns, v.Sparse = int(shape.At(0)), int(shape.At(1)), class == sparseClass
		err = d.entries(rest, &v)
	}
	d.variables = append(d.variables, v)
	return err
}

func (d *decoder) entries(rest string, v *Variable) error {
	if !v.Sparse {
		if err := d.numbers(&rest, &v.Values); err != nil || v.Values.Len()%v.Rows != 0 || v.Values.Len()/v.Rows != v.Columns {
			return errDamaged
		}
		return nil
	}
	if err := d.numbers(&rest, &v.RowIndexes, &v.Starts, &v.Values); err != nil || v.Starts.Len() != v.Columns+1 {
		return errDamaged
	}
	stored := v.Starts.At(v.Columns)
	if float64(len(v.Values.Body)) == stored { // a logical matrix has bytes, whatever its tag says
		v.Values.Type = scalar.Type{Class: 'u', Size: 1}
	}
	if v.Starts.At(0) != 0 || !(stored <= float64(min(v.RowIndexes.Len(), v.Values.Len()))) {
		return errDamaged
	}
	for j := range v.Columns {
		if !(v.Starts.At(j) <= v.Starts.At(j+1)) {
			return errDamaged
		}
	}
	for k := range int(stored) {
		if i := v.RowIndexes.At(k); !(i >= 0 && i < float64(v.Rows)) {
			return errDamaged
		}
	}
	return nil
}

// fields adds the fields of a struct, or of several that form an array.
func (d *decoder) fields(rest, name string, depth int, several bool) error {
	var length Numbers
	if err := d.numbers(&rest, &length); err != nil || length.Len() != 1 {
		return errDamaged
	}
	_, names, err := d.element(&rest)
	if err != nil || !(length.At(0) >= 1 && length.At(0) <= float64(len(names))) {
		return err
	}
	size := int(length.At(0))
	count := len(names) / size
	return d.members(rest, depth, func(i int) string {
		field, _, _ := strings.Cut(names[i%count*size:][:size], "\x00")
		if several {
			return fmt.Sprintf("%s(%d).%s", name, i/count+1, field)
		}
		return name + "." + field
	})
}

func (d *decoder) members(rest string, depth int, name func(i int) string) error {
	for i := 0; rest != ""; i++ {
		kind, body, err := d.element(&rest)
		if err != nil || kind != matrixElement {
			return errDamaged
		}
		if err := d.matrix(body, name(i), depth+1); err != nil {
			return err
		}
	}
	return nil
}
