package workbook

import (
	"math"
	"strconv"
	"strings"
	"time"
)

type styleSheet struct {
	Formats []numberFormat `xml:"numFmts>numFmt"`
	Cells   []numberFormat `xml:"cellXfs>xf"`
}

type numberFormat struct {
	ID   int    `xml:"numFmtId,attr"`
	Code string `xml:"formatCode,attr"`
}

// dates says of each style whether it shows a number as a date or a time. The built-in formats are those of 18.8.30.
func (s styleSheet) dates() (isDate []bool) {
	own := map[int]bool{}
	for _, f := range s.Formats {
		own[f.ID] = isDateCode(f.Code)
	}
	for _, style := range s.Cells {
		date, defined := own[style.ID]
		within := func(first, last int) bool { return first <= style.ID && style.ID <= last }
		isDate = append(isDate, date || !defined && (within(14, 22) || within(27, 36) || within(45, 47) || within(50, 58) || within(71, 81)))
	}
	return isDate
}

// isDateCode reports whether a format has y, m, d, h or s outside its quotes, brackets and escapes (18.8.31).
func isDateCode(code string) bool {
	for code != "" {
		c := code[0]
		switch code = code[1:]; c {
		case '"':
			_, code, _ = strings.Cut(code, `"`)
		case '[':
			_, code, _ = strings.Cut(code, "]")
		case '\\', '_', '*':
			code = code[min(1, len(code)):]
		case 'y', 'm', 'd', 'h', 's', 'Y', 'M', 'D', 'H', 'S':
			return true
		}
	}
	return false
}

// date writes a count of days as ISO 8601 does.
func (w *Workbook) date(value string) string {
	days, err := strconv.ParseFloat(value, 64)
	if err != nil || !(math.Abs(days) < 1e7) {
		return value
	}
	start := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		start = start.AddDate(0, 0, 1462)
	} else if days < 60 { // Excel takes 1900 for a leap year
		start = start.AddDate(0, 0, 1)
	}
	layout := time.DateTime
	if days >= 0 && days < 1 {
		layout = time.TimeOnly
	} else if days == math.Trunc(days) {
		layout = time.DateOnly
	}
	return time.Unix(start.Unix()+int64(math.Round(days*24*60*60)), 0).UTC().Format(layout)
}
