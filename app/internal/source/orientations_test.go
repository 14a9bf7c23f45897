package source

import (
	"fmt"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/advice"
)

const twoPhases = "# Phase 1\n# MaterialName Iron\n# Symmetry 43\n# Phase 2\n# MaterialName Titanium\n# Symmetry 62\n" +
	"1 2 3 0 0 9 0.5 1\n3 2 1 1 0 9 0.5 2\n3 1 1 2 0 9 0.9 2\n"

func TestAScanGivesTheSettingsThatWereNotChosen(t *testing.T) {
	for flags, want := range map[string]string{
		"":                          "orientation 622 [Phase=2] phase 2 (Titanium) has 2 of",
		"rows phase=1":              "orientation 432 [phase=1] phase 1 (Iron) has 1 of",
		"rows 8=1":                  "orientation 432 [Phase=1] phase 1 (Iron)",
		"rows Phase=2,rows Phase=1": "orientation 432 [Phase=1] phase 1 (Iron)",
		"rows CI>0.6,symmetry 6":    "orientation 6 [CI>0.6 Phase=2] phase 2 (Titanium)",
		"rows Phase>0":              "orientation 622 [Phase>0] 2 phases are mixed",
		"angles degrees":            "use --angles radians",
		"metric manhattan":          "manhattan  [] ",
		"columns 1-3":               "euclidean  [] ",
		"columns 1-3,metric orientation,angles radians": "use --rows 'column 8=2' --symmetry 622",
	} {
		r := Request{Stream: strings.NewReader(twoPhases), Settings: compute.DefaultSettings()}
		for flag := range strings.SplitSeq(flags, ",") {
			if name, value, ok := strings.Cut(flag, " "); ok {
				var err error
				if r, err = r.With(advice.Change{Flag: name, Value: value}); err != nil {
					t.Fatal(err)
				}
			}
		}
		s, err := Open(t.Context(), r, nil)
		if err != nil {
			t.Fatal(err)
		}
		settings := s.Settings(r)
		got := fmt.Sprintf("%v %s %v ", settings.Metric, settings.Symmetry, settings.Rows)
		for _, note := range s.Notes(settings) {
			got += note.String() + ". "
		}
		if _, err := s.Analyse(t.Context(), settings, nil); err != nil || !strings.Contains(got, want) {
			t.Errorf("%s: got %q, %v, want %q", flags, got, err, want)
		}
	}
}
