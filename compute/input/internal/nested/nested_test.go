package nested

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestEverySpellingGivesTheSameRows(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 10))
	for range 100 {
		var rows [][]string
		for range 2 + random.IntN(5) {
			rows = append(rows, strings.Fields(strings.Trim(fmt.Sprint(random.Perm(20)[:2+random.IntN(4)]), "[]")))
		}
		// A spelling is what comes first, between two items, between two rows, and last.
		for _, spelling := range [][4]string{
			{"f := [ [ ", ",\n", " ], # [9]\n[ ", " ] ];"}, {"S([(", ", ", "), (", ")])"}, {"{{", ",", "}, -- {9}\n{", "}}"},
			{"{", " ", "}\n{", "}"}, {"F = [", ", ", "; ", "];"}, {"F = [", " ...\n", " % 9\n", "]"},
		} {
			var written []string
			for _, row := range rows {
				written = append(written, strings.Join(row, spelling[1]))
			}
			text := spelling[0] + strings.Join(written, spelling[2]) + spelling[3]
			found, err := Parse(text, func(int) error { return nil })
			if err != nil || len(found.Lists) != 1 || len(found.Lists[0].Rows) != len(rows) {
				t.Fatalf("%q gives %v, %v", text, found, err)
			}
			for i, row := range rows {
				if got := found.Lists[0].Row(i); !slices.Equal(got, row) {
					t.Fatalf("%q has the row %v, want %v", text, got, row)
				}
			}
		}
	}
}
