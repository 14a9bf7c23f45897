package shape

import (
	"context"
	"reflect"
	"strings"
	"testing"
)

func TestShapesAreValidAndSeeded(t *testing.T) {
	for _, name := range Names() {
		name = strings.Replace(name, ":P", ":3", 1)
		p := Parameters{Points: 20, Noise: 0.01, Seed: 4}
		a, err := Generate(context.Background(), name, p, nil)
		if err != nil || a.Validate() != nil {
			t.Fatalf("%s: %v", name, err)
		}
		same, _ := Generate(context.Background(), name, p, nil)
		p.Seed++
		if other, _ := Generate(context.Background(), name, p, nil); !reflect.DeepEqual(a, same) || reflect.DeepEqual(a, other) {
			t.Errorf("%s does not follow its seed", name)
		}
	}
}

func TestBadParametersAreRefused(t *testing.T) {
	for name, c := range map[string]struct {
		p    Parameters
		want string
	}{
		"donut": {Parameters{}, "torus"}, "lens:1": {Parameters{}, "from 2"}, "torus": {Parameters{Noise: -1}, "noise"},
		"klein": {Parameters{Points: 2e9}, "number of points"}, "flag": {Parameters{Points: 4, Simplices: 7}, "1 to 6"},
	} {
		if _, err := Generate(context.Background(), name, c.p, nil); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s gives %v, want an error with %q", name, err, c.want)
		}
	}
}
