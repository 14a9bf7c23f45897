package shape

import (
	"context"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestShapesAreValidAndSeeded(t *testing.T) {
	for _, name := range Names() {
		name = strings.NewReplacer(":P,Q", ":5,2", "genus:G", "genus:2", ":P", ":3", ":N", ":5", ":G", ":23", ":MxN", ":3x4").Replace(name)
		fixed := slices.Contains([]string{"rp2-6", "matching:5", "chessboard:3x4"}, name)
		p := Parameters{Points: 20, Noise: 0.01, Seed: 4}
		a, err := Generate(context.Background(), name, p, nil)
		if err != nil || a.Validate() != nil {
			t.Fatalf("%s: %v", name, err)
		}
		same, _ := Generate(context.Background(), name, p, nil)
		p.Seed++
		if other, _ := Generate(context.Background(), name, p, nil); !reflect.DeepEqual(a, same) || reflect.DeepEqual(a, other) != fixed {
			t.Errorf("%s does not follow its seed", name)
		}
	}
}

func TestTriangulationsHaveTheirSizes(t *testing.T) {
	for name, want := range map[string]int{"rp2-6": 31, "matching:11": 35_695, "chessboard:6x7": 37_632} {
		data, err := Generate(context.Background(), name, Parameters{}, nil)
		if err != nil {
			t.Fatal(err)
		}
		if got := len(data.Complex.Simplices); got != want {
			t.Errorf("%s has %d simplices, want %d", name, got, want)
		}
	}
}

func TestBadParametersAreRefused(t *testing.T) {
	for name, c := range map[string]struct {
		p    Parameters
		want string
	}{
		"donut": {Parameters{}, "torus"}, "lens:1": {Parameters{}, "from 2"},
		"lens:6,2": {Parameters{}, "common factor"}, "lens:5,": {Parameters{}, "common factor"}, "genus:0": {Parameters{}, "from 1"}, "moore:1": {Parameters{}, "from 2"},
		"matching:99": {Parameters{}, "from 2"}, "chessboard:5": {Parameters{}, "5x5"}, "chessboard:12x12": {Parameters{}, "simplices"},
		"torus": {Parameters{Noise: -1}, "noise"},
		"klein": {Parameters{Points: 2e9}, "number of points"}, "flag": {Parameters{Points: 4, Simplices: 7}, "1 to 6"},
	} {
		if _, err := Generate(context.Background(), name, c.p, nil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s gives %v, want an error with %q", name, err, c.want)
		}
	}
}
