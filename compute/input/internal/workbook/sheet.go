package workbook

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// These are Excel's limits.
const maxRows, maxColumns = 1 << 20, 1 << 14

// A Sheet holds the text of each cell. Numbers have all their digits, whatever the sheet shows.
type Sheet struct {
	Columns int
	// HiddenRows and HiddenColumns count those that hold values.
	HiddenRows, HiddenColumns int

	rows [][]string
}

// A cell is the element c, as far as it has been read.
type cell struct {
	row, column, style int // the first two from 1
	kind, value        string
	formula, stored    bool
}

// Holds reports whether a sheet has any values, as a chart has not, and whether any of its first rows has a number.
func (w *Workbook) Holds(sheet int) (values, numbers bool) {
	const trialRows = 300
	s, err := w.read(sheet, trialRows)
	if err != nil {
		return true, true // Read tells of the error
	}
	return s.Columns > 0, slices.ContainsFunc(s.rows, func(row []string) bool { return slices.ContainsFunc(row, text.ResemblesNumber) })
}

// Read returns a sheet, by its index in Sheets.
func (w *Workbook) Read(sheet int) (*Sheet, error) { return w.read(sheet, maxRows) }

// read stops after so many rows with values.
func (w *Workbook) read(sheet, most int) (*Sheet, error) {
	part, err := w.open(w.parts[sheet])
	if err != nil {
		return nil, damaged(err)
	}
	defer part.Close()
	s, decoder := &Sheet{}, xml.NewDecoder(part)
	var c cell
	var hiddenColumns [][2]int
	var within string // the element that was opened last
	var hidden, phonetic bool
	for filled := 0; filled < most; {
		token, err := decoder.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			return nil, damaged(err)
		}
		switch e := token.(type) {
		case xml.CharData:
			if within == "v" || within == "t" && !phonetic {
				c.value += string(e)
			}
		case xml.StartElement:
			isHidden := attribute(e, "hidden") == "1" || attribute(e, "hidden") == "true"
			switch within = e.Name.Local; within {
			case "col":
				if isHidden {
					hiddenColumns = append(hiddenColumns, [2]int{number(e, "min", 0), number(e, "max", 0)})
				}
			case "row":
				c, hidden = cell{row: number(e, "r", c.row+1)}, isHidden
			case "c":
				_, column := locate(attribute(e, "r"))
				c = cell{row: c.row, column: cmp.Or(column, c.column+1), style: number(e, "s", 0), kind: attribute(e, "t")}
			case "f":
				c.formula = true
			case "v", "is":
				c.stored = true
			case "rPh":
				phonetic = true
			case "mergeCell":
				err = w.merge(s, attribute(e, "ref"))
			}
		case xml.EndElement:
			switch within = ""; e.Name.Local {
			case "rPh":
				phonetic = false
			case "c":
				err = w.put(s, c)
			case "row":
				if c.row == len(s.rows) {
					filled++
				}
				if c.row == len(s.rows) && hidden {
					s.HiddenRows++
				}
			}
		}
		if err != nil {
			return nil, err
		}
	}
	for j := 1; j <= s.Columns; j++ {
		if slices.ContainsFunc(hiddenColumns, func(span [2]int) bool { return span[0] <= j && j <= span[1] }) {
			s.HiddenColumns++
		}
	}
	return s, nil
}

// locate reads a reference such as "AB12". A part that is missing is 0.
func locate(reference string) (row, column int) {
	digits := strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	for _, letter := range reference[:len(reference)-len(digits)] {
		column = min(26*column+int(letter-'A')+1, maxColumns+1)
	}
	row, _ = strconv.Atoi(digits)
	return row, column
}

func (c cell) String() string {
	letters := ""
	for j := c.column; j > 0; j = (j - 1) / 26 {
		letters = string(rune('A'+(j-1)%26)) + letters
	}
	return letters + strconv.Itoa(c.row)
}

func (w *Workbook) put(s *Sheet, c cell) error {
	value := c.value
	switch {
	case c.formula && value == "" && (!c.stored || c.kind != "str" && c.kind != "inlineStr"):
		return fmt.Errorf("cell %v has a formula with no stored value; open the workbook in a spreadsheet program, and save it again", c)
	case value == "":
		return nil
	case c.kind == "s":
		i, err := strconv.Atoi(strings.TrimSpace(value))
		if err != nil || i < 0 || i >= len(w.texts) {
			return damaged(fmt.Errorf("the text of cell %v is missing", c))
		}
		value = w.texts[i]
	case c.kind == "b":
		value = strings.ToUpper(strconv.FormatBool(value == "1" || value == "true"))
	case (c.kind == "" || c.kind == "n") && c.style >= 0 && c.style < len(w.isDate) && w.isDate[c.style]:
		value = w.date(value)
	}
	return w.set(s, c, value)
}

func (w *Workbook) set(s *Sheet, c cell, value string) error {
	if c.row < 1 || c.row > maxRows || c.column > maxColumns {
		return damaged(fmt.Errorf("there is no cell %v", c))
	}
	more := max(c.row-len(s.rows), 0)
	if err := w.allowance.Reserve(24 * more); err != nil || value == "" {
		return err
	}
	s.rows = append(s.rows, make([][]string, more)...)
	row := &s.rows[c.row-1]
	more = max(c.column-len(*row), 0)
	if err := w.allowance.Reserve(16 * more); err != nil {
		return err
	}
	*row = append(*row, make([]string, more)...)
	(*row)[c.column-1], s.Columns = value, max(s.Columns, c.column)
	return w.allowance.Claim(uint64(more))
}

// merge gives the value of a merged cell to all its rows that hold anything else.
func (w *Workbook) merge(s *Sheet, span string) error {
	from, to, _ := strings.Cut(span, ":")
	first, column := locate(from)
	last, _ := locate(to)
	if first < 1 || first > len(s.rows) || column < 1 || column > len(s.rows[first-1]) {
		return nil
	}
	for row := first + 1; row <= min(last, len(s.rows)); row++ {
		if s.rows[row-1] == nil {
			continue
		}
		if err := w.set(s, cell{row: row, column: column}, s.rows[first-1][column-1]); err != nil {
			return err
		}
	}
	return w.allowance.Reserve(0)
}

// Text returns a sheet with a line for each of its rows and tabs between the cells. A line that is not empty has all
// the columns, so that a blank last cell is a missing value.
func (w *Workbook) Text(s *Sheet) (string, error) {
	var table strings.Builder
	for _, row := range s.rows {
		for j, value := range row {
			// Only what would be split or lose its quotes is changed, since quotes around an index have a meaning.
			if strings.ContainsAny(value, "\t\r\n") {
				value = strings.Join(strings.Fields(value), " ")
			}
			if strings.HasPrefix(strings.TrimSpace(value), `"`) {
				value = `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
			}
			tabs := 1
			if j == len(row)-1 {
				tabs = s.Columns - len(row)
			}
			if err := w.allowance.Claim(uint64(len(value) + tabs)); err != nil {
				return "", err
			}
			table.WriteString(value)
			table.WriteString(strings.Repeat("\t", tabs))
		}
		table.WriteByte('\n')
	}
	return table.String(), nil
}
