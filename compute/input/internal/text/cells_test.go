package text

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func TestLongNumbersAreRoundedAsStrconvDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 5))
	for range 100_000 {
		x := random.NormFloat64() * math.Pow(10, float64(random.IntN(40)-20))
		halfway := fmt.Sprintf("%d.5", 1<<52+random.Int64N(1<<52))
		for _, field := range []string{halfway, fmt.Sprint(x), fmt.Sprintf("%.18e", x), strconv.FormatFloat(x, 'f', random.IntN(30), 64)} {
			want, _ := strconv.ParseFloat(field, 64)
			if got, kind := Parse(field, '.'); kind != Number || math.Float64bits(got) != math.Float64bits(want) {
				t.Fatalf("%s is read as %v, want %v", field, got, want)
			}
		}
	}
}

func TestPartsGiveWhatOneScannerDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 6))
	fields := []string{"1.5", "-2", "3e-2", " 7 ", "1.5", "42", "", "NA", "1x", "1e", `"a` + "\n" + `b"`, "−4", "#"}
	for _, separator := range []byte{',', '\t', Blanks} {
		var content strings.Builder
		for content.Len() < 10*partSize {
			content.WriteString(fields[random.IntN(len(fields))])
			content.WriteByte([]byte{separator, separator, '\n'}[random.IntN(3)])
		}
		want, s := Body{}, NewScanner(content.String(), separator)
		for s.Scan() {
			for _, field := range s.Fields {
				want.Cells = append(want.Cells, Cell(Parse(field, '.')))
			}
			want.Rows = append(want.Rows, Row{int32(s.Line), int32(s.Offset), int32(len(want.Cells))})
		}
		step := func(float64) error { return nil }
		parts, err := Divide(strings.NewReader(content.String()), int64(content.Len()), separator, step)
		if err != nil || len(parts.parts) < 8 {
			t.Fatal(len(parts.parts), err)
		}
		got, err := parts.Read(1, '.', nil, step)
		same := func(x, y float64) bool { return math.Float64bits(x) == math.Float64bits(y) }
		if err != nil || !slices.EqualFunc(got.Cells, want.Cells, same) || !slices.Equal(got.Rows, want.Rows) || got.Oddities != s.Oddities {
			t.Errorf("with the separator %q: %d rows and %v, want %d and %v; %v", separator, len(got.Rows), got.Oddities, len(want.Rows), s.Oddities, err)
		}
	}
}
