package input

import (
	"cmp"
	"errors"
	"math"
	"math/big"
	"slices"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/input/internal/text"
)

// cellsSignature is the first line that a chain complex is written with.
const cellsSignature = "# chain complex"

func isCells(raw string) bool {
	first, _, _ := strings.Cut(head(raw), "\n")
	return first == cellsSignature
}

// readCells reads Perseus's text for a chain complex: "dim birth", and then a face and its coefficient for each term.
func readCells(s *source) (*result, error) {
	r, err := openRecords(s, text.Blanks)
	if err != nil {
		return nil, err
	}
	const bytesPerCell, bytesPerField = 40 + 8, 32
	if err := cmp.Or(s.reserve(r.extent.Lines, bytesPerCell), s.reserve(r.extent.Fields, bytesPerField)); err != nil {
		return nil, err
	}
	chains, lines := &dataset.ChainComplex{}, []int(nil)
	for r.Scan() {
		cell, err := readCell(r)
		if err = cmp.Or(err, s.advance(len(r.Fields), r.Offset, len(r.content))); err != nil {
			return nil, err
		}
		chains.Cells, lines = append(chains.Cells, cell), append(lines, r.Line)
	}
	data := &dataset.Data{Chains: chains, Rows: upTo(len(lines))}
	err = data.Validate()
	if fault, ok := errors.AsType[*dataset.CellError](err); ok {
		err = onLine(lines[fault.Cell]).errorf("%s", fault.Reason)
	}
	return &result{Data: data}, err
}

func readCell(r *records) (cell dataset.Cell, err error) {
	if j := slices.IndexFunc(r.Fields, func(field string) bool { return strings.Contains(field, "#") }); j >= 0 {
		r.Fields[j], _, _ = strings.Cut(r.Fields[j], "#")
		r.Fields = r.Fields[:text.Width(r.Fields[:j+1])]
	}
	if len(r.Fields) == 0 || len(r.Fields)%2 == 1 {
		return cell, lineErrorf(r.Line, "has %s, but a cell has its dimension and birth, and then pairs of a face and a coefficient",
			counted(len(r.Fields), "number"))
	}
	var ok bool
	if cell.Dimension, ok = parseID(r.Fields[0]); !ok || cell.Dimension < 0 || cell.Dimension > math.MaxInt32 {
		return cell, r.placeOf(r.Fields, 0).errorf("%.40q is not a dimension", r.Fields[0])
	}
	if cell.Birth, err = r.finite(1); err != nil {
		return cell, err
	}
	for j := 2; j < len(r.Fields); j += 2 {
		var term dataset.Incidence
		if term.Face, ok = parseID(r.Fields[j]); !ok {
			return cell, r.placeOf(r.Fields, j).errorf("%.40q is not the number of a face", r.Fields[j])
		}
		if small, ok := parseID(r.Fields[j+1]); ok {
			term.Coefficient = big.NewInt(int64(small))
		} else if term.Coefficient, ok = new(big.Int).SetString(strings.Replace(r.Fields[j+1], "−", "-", 1), 10); !ok {
			return cell, r.placeOf(r.Fields, j+1).errorf("the coefficient %.40q is not an integer", r.Fields[j+1])
		}
		cell.Boundary = append(cell.Boundary, term)
	}
	return cell, nil
}
