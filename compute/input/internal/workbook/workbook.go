// Package workbook turns the sheets of an Excel workbook into text.
package workbook

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/xuri/excelize/v2"

	"torsionscope/compute/input/internal/text"
	"torsionscope/compute/input/internal/unpack"
)

// trialRows is how many rows with values stand for their sheet.
const trialRows = 300

// A Workbook is an open .xlsx file.
type Workbook struct {
	file      *excelize.File
	allowance *unpack.Allowance
}

// Open keeps all of the file in memory, of which the caller has claimed the size.
func Open(raw string, allowance *unpack.Allowance) (*Workbook, error) {
	file, err := excelize.OpenReader(strings.NewReader(raw), excelize.Options{UnzipSizeLimit: unpack.Limit, UnzipXMLSizeLimit: unpack.Limit})
	if err != nil {
		return nil, damaged(err)
	}
	return &Workbook{file, allowance}, nil
}

func damaged(err error) error { return fmt.Errorf("the workbook is damaged: %w", err) }

// Close releases the workbook.
func (w *Workbook) Close() error { return w.file.Close() }

// Sheets returns the names of the sheets.
func (w *Workbook) Sheets() []string { return w.file.GetSheetList() }

// Holds reports whether a sheet has any values, as a chart has not, and whether any of its first rows has a number.
func (w *Workbook) Holds(sheet string) (values, numbers bool) {
	rows, err := w.file.Rows(sheet)
	if err != nil {
		return false, false
	}
	defer rows.Close()
	for filled := 0; filled < trialRows && rows.Next(); {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil || slices.ContainsFunc(cells, text.ResemblesNumber) {
			return true, true // Text tells of the error
		}
		values, filled = values || len(cells) > 0, filled+min(len(cells), 1)
	}
	return values, false
}

// notQuantity matches a number that is shown as a date, a time or a truth value.
var notQuantity = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\d:\d\d|\d[-/.]\d\d?[-/.]\d|\d[-/]\d\d?$|Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec|[年月]|^(TRUE|FALSE)$`)
})

// Text returns a sheet with a line for each of its rows and tabs between the cells, and how many columns it has.
// Numbers have all their digits, whatever the sheet shows. Dates and truth values are as it shows them.
func (w *Workbook) Text(sheet string) (table string, columns int, err error) {
	exact, err := w.file.Rows(sheet)
	if err != nil {
		return "", 0, damaged(err)
	}
	defer exact.Close()
	shown, err := w.file.Rows(sheet)
	if err != nil {
		return "", 0, damaged(err)
	}
	defer shown.Close()
	// Formatting is slow, so it stops if the first rows have no use for it.
	var lines []string
	for filled, useful := 0, false; exact.Next(); {
		cells, err := exact.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return "", 0, damaged(err)
		}
		if (useful || filled < trialRows) && shown.Next() {
			formatted, _ := shown.Columns()
			useful = restoreDates(cells, formatted) || useful
		}
		filled, columns = filled+min(len(cells), 1), max(columns, len(cells))
		line := join(cells)
		if err := w.allowance.Claim(uint64(len(line)) + 32); err != nil {
			return "", 0, err
		}
		lines = append(lines, line)
	}
	if err := exact.Error(); err != nil {
		return "", 0, damaged(err)
	}
	table, err = w.pad(lines, columns)
	return table, columns, err
}

// restoreDates puts the shown form of dates and truth values in place of their numbers, and reports whether there are any.
func restoreDates(cells, shown []string) (found bool) {
	for j := range min(len(cells), len(shown)) {
		if cells[j] != shown[j] && !strings.Contains(shown[j], "E-") && notQuantity().MatchString(shown[j]) {
			cells[j], found = shown[j], true
		}
	}
	return found
}

// join quotes only what would otherwise be split or lose its quotes, since quotes around an index have a meaning.
func join(cells []string) string {
	for j, cell := range cells {
		if strings.ContainsAny(cell, "\t\r\n") {
			cell = strings.Join(strings.Fields(cell), " ")
		}
		if strings.HasPrefix(strings.TrimSpace(cell), `"`) {
			cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
		}
		cells[j] = cell
	}
	return strings.Join(cells, "\t")
}

// pad gives every line that is not empty all the columns, so that a blank last cell is a missing value.
func (w *Workbook) pad(lines []string, columns int) (string, error) {
	var table strings.Builder
	for _, line := range lines {
		tabs := 0
		if line != "" {
			tabs = columns - 1 - strings.Count(line, "\t")
		}
		if err := w.allowance.Claim(uint64(len(line) + tabs + 1)); err != nil {
			return "", err
		}
		table.WriteString(line)
		table.WriteString(strings.Repeat("\t", tabs))
		table.WriteByte('\n')
	}
	return table.String(), nil
}
