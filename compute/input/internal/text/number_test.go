package text

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for field, want := range map[string]float64{
		"+1.5": 1.5, ".5": 0.5, "5.": 5, "−2E−2": -0.02, "１．５": 1.5, "1.5D+02": 150, "1,234,567.5": 1234567.5,
		"1'000": 1000, "12\u00A0345": 12345, "-Infinity": math.Inf(-1), "0.1234567890123456789012": 0.1234567890123456789012,
	} {
		if got, kind := Parse(field, '.'); got != want || kind != Number {
			t.Errorf("Parse(%q) = %v, %v, want %v", field, got, kind, want)
		}
	}
	for want, fields := range map[Kind][]string{
		Empty:   {""},
		Missing: {"NaN", "-nan", "NA", "#N/A", "#DIV/0!", "-"},
		Word:    {"1_000", "0x1p2", "1e", "e5", "1,5", "0,123", "1,2345", "1234,567", "1.2.3", "1 000", "1d5", "1e999"},
	} {
		for _, field := range fields {
			if _, kind := Parse(field, '.'); kind != want {
				t.Errorf("Parse(%q) is of kind %v, want %v", field, kind, want)
			}
		}
	}
}

// FuzzParse holds Parse to strconv, to the last bit, under both decimal marks.
func FuzzParse(f *testing.F) {
	for _, seed := range []string{"-0.0", "123456789.012345", "9007199254740993", "1.5e-320", "1,234.5"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, field string) {
		got, kind := Parse(field, '.')
		if strings.Trim(field, "0123456789.+-eE") != "" {
			return
		}
		want, err := strconv.ParseFloat(field, 64)
		if (err == nil) != (kind == Number) || err == nil && math.Float64bits(got) != math.Float64bits(want) {
			t.Fatalf("Parse(%q) = %v, %v; strconv gives %v, %v", field, got, kind, want, err)
		}
		if comma, kind := Parse(strings.ReplaceAll(field, ".", ","), ','); kind == Number && comma != got {
			t.Fatalf("%q is %v with a comma, and %v with a point", field, comma, got)
		}
	})
}
