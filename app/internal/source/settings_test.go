package source

import (
	"bytes"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/shape"
)

// examples gives each setting a value, after the others that it needs. A new setting fails the test until it is here.
var examples = map[string]string{
	"degree": "degree=2", "threshold": "threshold=90.5", "primes": "primes=3,5", "rows": "rows=phi1>20\nPhi<170",
	"standardise": "standardise=true", "delay": "delay=2,3", "metric": "metric=projective", "period": "metric=periodic period=360 period=360,180,360",
	"symmetry": "metric=orientation angles=degrees symmetry=432", "angles": "metric=orientation angles=radians angles=degrees",
	"neighbours": "filtration=dtm neighbours=4", "densest": "densest=0.7", "subsample": "subsample=20", "sampling": "subsample=20 sampling=random",
	"seed": "subsample=20 sampling=random seed=18446744073709551615", "filtration": "filtration=dtm", "values": "filtration=faces values=phi2",
}

func TestEverySettingIsSavedStatedAndForcesANewComputation(t *testing.T) {
	data, _ := shape.Generate(context.Background(), "orientations:1", shape.Parameters{Points: 30}, nil)
	data.Faces = [][3]int32{{0, 1, 2}}
	table := compute.AllSettings()
	set := map[string]bool{"Collapse": true, "Threads": true, "Memory": true} // which never change the answer
	for _, setting := range table {
		var before compute.Settings
		s := compute.DefaultSettings()
		for item := range strings.SplitSeq(examples[setting.Name], " ") {
			name, text, _ := strings.Cut(item, "=")
			i := slices.IndexFunc(table, func(other compute.Setting) bool { return other.Name == name })
			before = s
			if i < 0 || table[i].Parse(&s, text) != nil {
				t.Fatalf("%s has no example that reads", setting.Name)
			}
		}
		for field, value := range reflect.ValueOf(s).Fields() {
			set[field.Name] = set[field.Name] || !value.IsZero()
		}
		doc, err := (&Source{Data: data}).Analyse(context.Background(), s, nil)
		if err != nil {
			t.Fatalf("%s: %v", setting.Name, err)
		}
		a := doc.Analysis

		var file bytes.Buffer
		if err := archive.Save(&file, doc); err != nil {
			t.Fatal(err)
		}
		opened, err := archive.Open(&file)
		if err != nil {
			t.Fatalf("%s: %v", setting.Name, err)
		}
		inherited := (&Source{Data: data, Saved: opened}).Settings(Request{Settings: compute.DefaultSettings()})
		b, _ := reuse(opened.Analysis, inherited)
		if b == nil || setting.Text(b.Settings) != setting.Text(s) || !reflect.DeepEqual(a.Data, b.Data) || !reflect.DeepEqual(a.Sampled(), b.Sampled()) ||
			fmt.Sprint(a.Diagram, a.Kept, a.Density, a.Captions(), a.Headline()) != fmt.Sprint(b.Diagram, b.Kept, b.Density, b.Captions(), b.Headline()) {
			t.Errorf("%s does not survive saving", setting.Name)
		}

		earlier := *a
		earlier.Settings = before
		if reused, _ := reuse(&earlier, s); (reused != nil) != (setting.Name == "primes") {
			t.Errorf("%s: an analysis with another value is reused: %v", setting.Name, reused != nil)
		}
		if slices.Equal(earlier.Captions(), a.Captions()) != (setting.Name == "degree") {
			t.Errorf("%s is not stated on figures: %v", setting.Name, a.Captions())
		}
	}
	for field := range reflect.TypeFor[compute.Settings]().Fields() {
		if !set[field.Name] {
			t.Errorf("Settings.%s has no row in compute.AllSettings", field.Name)
		}
	}
}
