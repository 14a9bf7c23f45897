package plotting

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

func TestAClickOnAHeatMapFindsItsPair(t *testing.T) {
	h := HeatMap{Names: []string{"a", "b", "c"}, Distances: [][]float64{{0, 1, 2}, {1, 0, math.Inf(1)}, {2, math.Inf(1), 0}}}
	_, frame := Render(h, 400, 400, 1, false)
	var texts []string
	for i := range 80 * 80 { // row by row, from the top left
		hit := frame.Hit(Position{float64(i%80) / 80, float64(i/80) / 80})
		text := fmt.Sprint(hit.Selection.Row, hit.Selection.Column, strings.Fields(hit.Text))
		if hit.Selection.IsEntry && !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	want := "0 1 [a b distance 1]; 0 2 [a c distance 2]; 1 0 [b a distance 1]; 1 2 [b c distance ∞]; 2 0 [c a distance 2]; 2 1 [c b distance ∞]"
	if got := strings.Join(texts, "; "); got != want {
		t.Errorf("the entries are %s", got)
	}
}

func TestLongNamesKeepTheEndsThatTellThemApart(t *testing.T) {
	h := HeatMap{Names: []string{"a-long-series-of-samples-14.csv", "a-long-series-of-samples-15.csv"}, Distances: [][]float64{{0, 1}, {1, 0}}}
	if words := strings.Join(wordsOn(h, journalPage(h, 85)), "; "); !strings.Contains(words, "14.csv  1; a-l") || !strings.Contains(words, "…") {
		t.Errorf("the map reads %q", words)
	}
}
