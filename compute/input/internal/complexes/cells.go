package complexes

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/faces"
	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// CellsSignature is the first line that a chain complex is written with.
const CellsSignature = "# chain complex"

// IsCells reports whether a file starts with the CellsSignature.
func IsCells(raw string) bool {
	first, _, _ := strings.Cut(file.Head(raw), "\n")
	return first == CellsSignature
}

// ReadCells reads Perseus's text for a chain complex: "dim birth", and then a face and its coefficient for each term.
func ReadCells(s *file.Source) (*file.Result, error) {
	r, err := file.OpenRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	const bytesPerCell, bytesPerField = 40 + 8, 32
	if err := cmp.Or(s.Reserve(r.Extent.Lines, bytesPerCell), s.Reserve(r.Extent.Fields, bytesPerField)); err != nil {
		return nil, err
	}
	chains, lines := &dataset.ChainComplex{}, []int(nil)
	for r.Scan() {
		cell, err := readCell(r)
		if err = cmp.Or(err, s.Advance(len(r.Fields), r.Offset, len(r.Content))); err != nil {
			return nil, err
		}
		chains.Cells, lines = append(chains.Cells, cell), append(lines, r.Line)
	}
	data := &dataset.Data{Chains: chains, Rows: file.UpTo(len(lines))}
	err = data.Validate()
	if fault, ok := errors.AsType[*dataset.CellError](err); ok {
		err = file.OnLine(lines[fault.Cell]).Errorf("%s", fault.Reason)
	}
	return &file.Result{Data: data}, err
}

func readCell(r *file.Records) (cell dataset.Cell, err error) {
	if j := slices.IndexFunc(r.Fields, func(field string) bool { return strings.Contains(field, "#") }); j >= 0 {
		r.Fields[j], _, _ = strings.Cut(r.Fields[j], "#")
		r.Fields = r.Fields[:text.Width(r.Fields[:j+1])]
	}
	if len(r.Fields) == 0 || len(r.Fields)%2 == 1 {
		return cell, file.LineErrorf(r.Line, "has %s, but a cell has its dimension and birth, and then pairs of a face and a coefficient",
			file.Counted(len(r.Fields), "number"))
	}
	var ok bool
	if cell.Dimension, ok = faces.ParseID(r.Fields[0]); !ok || cell.Dimension < 0 || cell.Dimension > math.MaxInt32 {
		return cell, r.PlaceOf(r.Fields, 0).Errorf("%.40q is not a dimension", r.Fields[0])
	}
	if cell.Birth, err = r.Finite(1); err != nil {
		return cell, err
	}
	for j := 2; j < len(r.Fields); j += 2 {
		var term dataset.Incidence
		if term.Face, ok = faces.ParseID(r.Fields[j]); !ok {
			return cell, r.PlaceOf(r.Fields, j).Errorf("%.40q is not the number of a face", r.Fields[j])
		}
		if small, ok := faces.ParseID(r.Fields[j+1]); ok {
			term.Coefficient = big.NewInt(int64(small))
		} else if term.Coefficient, ok = new(big.Int).SetString(strings.Replace(r.Fields[j+1], "−", "-", 1), 10); !ok {
			return cell, r.PlaceOf(r.Fields, j+1).Errorf("the coefficient %.40q is not an integer", r.Fields[j+1])
		}
		cell.Boundary = append(cell.Boundary, term)
	}
	return cell, nil
}
