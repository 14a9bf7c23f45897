package workbook

import (
	"slices"
	"testing"
)

func TestDateCodes(t *testing.T) {
	for code, want := range map[string]bool{
		"yyyy-mm-dd": true, `dd\.mm`: true, "[h]:mm": true, "[$-409]MMM": true, `yyyy"年"`: true, "ss.0": true,
		"General": false, `0.00 "mm"`: false, "# ?/?": false, `0\m`: false, "[Red]0.0": false, "0.0E+00": false, "0_m": false, "[$USD] 0": false,
	} {
		if isDateCode(code) != want {
			t.Errorf("%s: want %v", code, want)
		}
	}
}

func TestDates(t *testing.T) {
	got := []string{
		(&Workbook{}).date("1"), (&Workbook{}).date("3687"), (&Workbook{}).date("38749.5"), (&Workbook{}).date("0.25"),
		(&Workbook{from1904: true}).date("2225"),
	}
	if want := []string{"1900-01-01", "1910-02-03", "2006-02-01 12:00:00", "06:00:00", "1910-02-03"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
