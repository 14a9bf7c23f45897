package diagram

import (
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"torsionscope/compute/field"
)

var two, three = big.NewInt(2), big.NewInt(3)

// sevenPoints has bars that depend on the field, and no torsion.
func sevenPoints() *Diagram {
	return &Diagram{Threshold: math.Inf(1), Degrees: []Degree{{}, {Bars: []Bar{
		{Birth: 2, Death: 4, Fields: field.AllBut(two)}, {Birth: 2, Death: 3, Fields: field.Only(two)}, {Birth: 3, Death: 4, Fields: field.Only(two)},
	}}}}
}

func TestGroupsAreWrittenByInvariantFactors(t *testing.T) {
	for want, g := range map[string]Group{
		"0 | 0": {}, "Z | ℤ": {Rank: 1},
		"Z^12 + Z/2 + Z/12 | ℤ¹² ⊕ ℤ/2 ⊕ ℤ/12":                        {Rank: 12, Torsion: []*big.Int{two, big.NewInt(12)}},
		"Z/2 + Z/2 + Z/12 | (ℤ/2)² ⊕ ℤ/12":                            {Torsion: []*big.Int{two, two, big.NewInt(12)}},
		"Z + Z/2* | ℤ ⊕ ℤ/2*":                                         {Rank: 1, Torsion: []*big.Int{two}, Inferred: true},
		"Z/1267650600228229401496703205376 | ℤ/1267…5376 [31 digits]": {Torsion: []*big.Int{new(big.Int).Lsh(two, 99)}},
	} {
		if got := g.String() + " | " + g.Symbol(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAFailedInferenceIsNotShownAsAGroup(t *testing.T) {
	d := sevenPoints()
	exact, _ := d.Group(1, 2, 3)
	d.Inferred = true
	if inferred, _ := d.Group(1, 2, 3); exact.String() != "Z" || inferred.String() != "Z + ?" {
		t.Errorf("the cell is %v, and inferred %v", exact, inferred)
	}
}

func TestCellsThatWereNotComputedAreRefused(t *testing.T) {
	d := sevenPoints()
	d.Threshold = 5
	for want, c := range map[string][3]float64{"degree 2": {2, 1, 1}, "birth": {1, 3, 2}, "threshold": {1, 1, 6}} {
		if _, err := d.Group(int(c[0]), c[1], c[2]); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestClasses(t *testing.T) {
	d := sevenPoints()
	d.Degrees[0].Bars = []Bar{{Death: 1, Fields: field.Only(three, big.NewInt(7))}}
	for primes, want := range map[string]string{
		"all": "[{every field but 𝔽₂, 𝔽₃, 𝔽₇ ℚ} {𝔽₂ only 𝔽₂} {𝔽₃, 𝔽₇ only 𝔽₃}]", "2,3": "[{𝔽₂ only 𝔽₂} {𝔽₃ only 𝔽₃}]", "5,11": "[{every field 𝔽₅}]",
	} {
		d.Primes, _ = field.ParseChoice(primes)
		if got := fmt.Sprint(d.Classes()); got != want {
			t.Errorf("under %s the classes are %s, want %s", primes, got, want)
		}
	}
}

func TestHeadline(t *testing.T) {
	torsion := func(threshold float64, stages ...Stage) *Diagram {
		return &Diagram{Threshold: threshold, Degrees: []Degree{{}, {Torsion: stages}}}
	}
	start := Stage{0.86312, []Layer{{0.5, []*big.Int{two}}}}
	for want, d := range map[string]*Diagram{
		"Torsion: ℤ/2 in H₁ from 0.863 to 1.742":                                     torsion(2, start, Stage{Scale: 1.74201}),
		"Torsion: ℤ/2 in H₁ from 0.863 to the threshold, 2":                          torsion(2, start),
		"No torsion up to the threshold 2: the diagram is the same over every field": torsion(2),
		"No torsion, yet the diagram is different over 𝔽₂":                           sevenPoints(),
	} {
		if got := d.Headline(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestANegativeHeadlineClaimsOnlyWhatIsKnown(t *testing.T) {
	inf := math.Inf(1)
	cloud := &Diagram{Threshold: inf, Degrees: []Degree{{Bars: []Bar{{Death: inf}, {Death: 2}}}, {Bars: []Bar{{Birth: 2, Death: 3}}}}}
	partial := sevenPoints()
	partial.Inferred = true
	partial.Primes, _ = field.ParseChoice("2,3")
	inDegreeZero := &Diagram{Threshold: inf, Degrees: []Degree{{Bars: []Bar{{Death: inf, Fields: field.Only(two)}}, Torsion: []Stage{{0, []Layer{{0, []*big.Int{two}}}}}}}}
	for got, want := range map[string]string{
		cloud.HeadlineOf(Subsample{10, 99, 2.9}): "No torsion up to H₁ in a subsample of 10 of the 99 points, which can miss torsion that lasts under 2.9",
		cloud.HeadlineOf(Subsample{10, 99, 3.1}): "Undecided: a subsample of 10 of the 99 points is too coarse",
		partial.Headline():                       "No torsion shows over ",
		inDegreeZero.Headline():                  "Torsion: ℤ/2 in H₀",
	} {
		if !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheHeadlineRanksTorsionByHowLongItLasts(t *testing.T) {
	layer := func(birth float64, factors ...*big.Int) Layer { return Layer{birth, factors} }
	lasting := func(stages ...Stage) *Diagram {
		return &Diagram{Threshold: 100, Unit: "°", Degrees: []Degree{{}, {Lasting: stages}}}
	}
	sliver := []Stage{{10, []Layer{layer(10, three)}}, {Scale: 10.01}}
	long := lasting(append(sliver, Stage{20.21, []Layer{layer(20.21, two)}}, Stage{Scale: 30.5})...)
	// There is torsion at every scale from 20 to 21.5, and none of it lasts.
	relay := lasting(Stage{20, []Layer{layer(20, two)}}, Stage{20.8, []Layer{layer(20.8, two)}}, Stage{Scale: 21.5})
	pair := lasting(Stage{20, []Layer{layer(20, two)}}, Stage{22, []Layer{layer(20, two), layer(22, two, two)}}, Stage{Scale: 30})
	inside := lasting(Stage{10, []Layer{layer(10, two)}}, Stage{20, []Layer{layer(10, two), layer(20, big.NewInt(6))}}, Stage{60, []Layer{layer(10, two)}}, Stage{Scale: 90})
	of := func(margin float64) Subsample { return Subsample{600, 48184, margin} }
	for got, want := range map[string]string{
		long.Headline():                                        "Torsion: ℤ/2 in H₁ from 20.2° to 30.5°; also brief torsion",
		long.HeadlineOf(of(9)):                                 "Torsion: ℤ/2 in H₁ from 20.2° to 30.5°, proved for all 48,184 points up to 21.5° (beyond that, for a subsample of 600); also brief torsion",
		long.HeadlineOf(of(11)):                                "Unproved torsion: ℤ/2 in H₁ from 20.2° to 30.5°, in a subsample of 600 of the 48,184 points only, where a proof needs it to last over 11°; also brief torsion",
		lasting(sliver...).Headline():                          "No lasting torsion up to the threshold 100°; only brief torsion, such as ℤ/3 in H₁ from 10° to 10.01°",
		relay.HeadlineOf(of(1)):                                "No lasting torsion up to H₁ in a subsample of 600 of the 48,184 points, which can miss torsion that lasts under 1.8° or is born after 98.2°; only brief torsion, such as ℤ/2 in H₁ from 20° to 20.8°",
		lasting().HeadlineOf(of(math.Inf(1))):                  "No torsion up to H₁ in a subsample of 600 of the 48,184 points, which proves nothing about all of them",
		lasting(Stage{0, []Layer{layer(0, three)}}).Headline(): "Torsion: ℤ/3 in H₁ from 0° to the threshold, 100°",
		inside.Headline():                                      "Torsion: ℤ/2 in H₁ from 10° to 90°; also ℤ/6 in H₁ from 20° to 60°",
		(&Diagram{Degrees: []Degree{{}}}).HeadlineOf(of(1)):    "No torsion in H₀ up to the threshold 0, and no higher degree was computed; this is a subsample of 600 of the 48,184 points",
		lasting().HeadlineOf(of(0)):                            "No torsion up to the threshold 100°: the diagram is the same over every field",
		pair.HeadlineOf(of(0)):                                 "Torsion: (ℤ/2)² in H₁ from 22° to 30°, proved for all 48,184 points by a subsample of 600",
		pair.Headline():                                        "Torsion: (ℤ/2)² in H₁ from 22° to 30°",
		pair.HeadlineOf(of(9)):                                 "Torsion: ℤ/2 in H₁ from 20° to 30°, proved for all 48,184 points up to 21° (beyond that, for a subsample of 600); in the subsample also (ℤ/2)² in H₁ from 22° to 30°",
		lasting(Stage{99, []Layer{layer(99, two)}}).Headline(): "Undecided: ℤ/2 appears in H₁ at 99°, just before the threshold. Raise that to see whether it lasts",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheBandHoldsTheNoiseAndWidensForTooManyCells(t *testing.T) {
	bars := []Bar{{Birth: 0, Death: 9}, {Birth: 0, Death: 4}}
	for i := range 500 {
		birth := float64(i) / 1000
		bars = append(bars, Bar{Birth: birth, Death: birth + 0.5 + birth/2})
	}
	d := &Diagram{Threshold: math.Inf(1), Degrees: []Degree{{Bars: bars}}}
	if noise := d.Noise(0); noise < 0.7495 || noise > 0.8 {
		t.Errorf("the band is %v, where the noise reaches 0.7495", noise)
	}
	if regions, band := d.Regions(0, d.Noise(0)); len(regions) != 2 || band != d.Noise(0) {
		t.Errorf("there are %d regions outside %v", len(regions), band)
	}
	if regions, band := d.Regions(0, 0); len(regions) > mostCells || band < 0.5 || band > 0.75 {
		t.Errorf("with no noise there are %d regions outside %v", len(regions), band)
	}
}
