package compute

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
	"torsionscope/compute/shape"
)

var two = field.Of(big.NewInt(2))

func table() *dataset.Data {
	return &dataset.Data{
		Points: &dataset.Points{Dim: 1, Coords: []float64{1, 100, 3, 5, 7, 9}}, Axes: []string{"t"}, Rows: []int{2, 3, 4, 5, 6, 9},
		Columns: []dataset.Column{
			{Name: "Kind", Texts: []string{"a", "b", "a", "a", "a", "10"}}, {Name: "w", Numbers: []float64{1, 2, math.NaN(), 4, 10, 2}},
		},
	}
}

func TestConditionsChooseRows(t *testing.T) {
	for conditions, want := range map[string]string{
		"kind=a": "[0 2 3 4]", "Kind != a": "[1 5]", "w>2": "[3 4]", "w>=2.0;t<=9": "[3 4 5]", "w<2": "[0]", "w!=2": "[0 2 3 4]",
		"w==2": "[1 5]", "kind=1e1": "[5]", "kind>9": "[5]",
		"w=a": "holds numbers", "w>a": "not a number", "kind=c": "holds 10, a, b", "v=1": "the columns are t, Kind, w", "=1": "not a condition",
	} {
		p, err := Prepare(context.Background(), table(), Settings{Rows: strings.Split(conditions, ";")}, nil)
		if err != nil && !strings.Contains(err.Error(), want) || err == nil && fmt.Sprint(p.Kept) != want {
			t.Errorf("%s: got %v, %v, want %s", conditions, p, err, want)
		}
	}
}

func TestTheStepsRunInOrderAndKeepTheRowNumbers(t *testing.T) {
	// The rows leave 1, 3, 5, 7, 9, whose mean is 5 and whose deviation is √8. The delay pairs each with the next but one.
	s := Settings{Rows: []string{"t<50"}, Standardise: true, Delay: 2, Lag: 2, Neighbours: 3, Densest: 0.3}
	p, err := Prepare(context.Background(), table(), s, nil)
	if err != nil || fmt.Sprint(p.Steps) != "[{rows 5} {standardise 5} {delay 3} {densest 1}]" {
		t.Fatalf("got %v, %v", p, err)
	}
	left := mustAnalyse(t, sample{table(), s}, tuning{}).Sampled()
	if got := fmt.Sprintf("%v %.4f %.4f", left.Rows, left.Points.Coords, p.Density); got != "[4] [-0.7071 0.7071] [1.2910 NaN 0.8165 1.2910 NaN NaN]" {
		t.Errorf("got %s", got)
	}
	if tied := p.Densest(0.67); len(tied) != 2 || !slices.Contains(tied, 2) {
		t.Errorf("two thirds are %v", tied)
	}
	evenly := &dataset.Data{Points: &dataset.Points{Dim: 1, Coords: []float64{3, 1, 2, 0}}}
	if p, _ := Prepare(context.Background(), evenly, Settings{Neighbours: 2, Densest: 0.5}, nil); fmt.Sprint(p.Kept) != "[0 1]" {
		t.Errorf("a tie keeps %v, not the earlier rows", p.Kept)
	}
}

func TestBadCombinationsAreRefusedByName(t *testing.T) {
	matrix, graph := generated("seven-points", shape.Parameters{}), generated("flag", shape.Parameters{})
	angles := generated("orientations:1", shape.Parameters{Points: 20})
	for want, s := range map[string]sample{
		"standardising applies to points":    {matrix, Settings{Standardise: true}},
		"standardising would destroy":        {table(), Settings{Standardise: true, Metric: dataset.Periodic, Period: []float64{1}}},
		"the delay 3,3 spans 7 rows":         {table(), Settings{Delay: 3, Lag: 3}},
		"the delay must be":                  {table(), Settings{Delay: 3}},
		"a period applies to the periodic":   {table(), Settings{Period: []float64{1}}},
		"use --period":                       {table(), Settings{Metric: dataset.Periodic}},
		"the period has 2 numbers":           {table(), Settings{Metric: dataset.Periodic, Period: []float64{1, 2}}},
		"a symmetry applies":                 {table(), Settings{Symmetry: "432"}},
		"the symmetry must be one of":        {angles, Settings{Metric: dataset.Orientation, Symmetry: "5"}},
		"use --angles":                       {angles, Settings{Metric: dataset.Orientation}},
		"use --angles degrees":               {angles, Settings{Metric: dataset.Orientation, Angles: "radians"}},
		"three Euler angles or a quaternion": {table(), Settings{Metric: dataset.Orientation}},
		"unknown metric":                     {table(), Settings{Metric: 99}},
		"fraction must be":                   {table(), Settings{Densest: 80}},
		"densest points needs points":        {graph, Settings{Densest: 0.5}},
		"keeps none":                         {table(), Settings{Densest: 0.01, Neighbours: 2}},
		"15 neighbours are more than the 6":  {table(), Settings{Filtration: "dtm"}},
		"no point enters":                    {table(), Settings{Filtration: "dtm", Neighbours: 2}},
		"a seed applies":                     {table(), Settings{Seed: 1}},
		"the dtm filtration needs":           {graph, Settings{Filtration: "dtm"}},
		"the faces filtration needs":         {table(), Settings{Filtration: "faces"}},
		"a column applies":                   {table(), Settings{Values: "t"}},
		"a subsample does not go with":       {octahedron(), Settings{Filtration: "faces", Subsample: 3}},
	} {
		if _, err := Analyse(context.Background(), s.data, s.settings, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestARefusalNamesNoFlagAndItsRemedyMendsIt(t *testing.T) {
	for _, s := range []Settings{
		{Rows: []string{"t>500"}}, {Rows: []string{"v=1"}}, {Delay: 3, Lag: 3}, {Delay: 3}, {Period: []float64{1}}, {Symmetry: "432"}, {Angles: "degrees"},
		{Densest: 80}, {Densest: 0.01, Neighbours: 2}, {Densest: 0.5}, {Seed: 1}, {Values: "t"}, {Filtration: "faces"}, {Threshold: -1}, {Degree: 99},
		{Sampling: "best"}, {Subsample: -1}, {Standardise: true, Metric: dataset.Periodic, Period: []float64{1}},
	} {
		_, err := Analyse(t.Context(), table(), s, nil)
		refusal, typed := errors.AsType[*advice.Refusal](err)
		if !typed || strings.Contains(refusal.Text, "--") || len(refusal.Remedies) != 1 {
			t.Errorf("%+v gives %v", s, err)
			continue
		}
		change, all := refusal.Remedies[0].Changes[0], AllSettings()
		all[slices.IndexFunc(all, func(t Setting) bool { return t.Flag() == change.Flag })].Parse(&s, change.Value)
		if _, again := Analyse(t.Context(), table(), s, nil); again != nil || !strings.Contains(err.Error(), "--"+change.Flag) {
			t.Errorf("after %q comes %v", err, again)
		}
	}
}

func TestASettingThatCanBeRefusedHasANoun(t *testing.T) {
	for _, setting := range AllSettings() {
		if setting.needs != nil && setting.noun == "" {
			t.Errorf("%s has none", setting.Name)
		}
	}
}

// octahedron has a seventh vertex that is on no face.
func octahedron() *dataset.Data {
	d := &dataset.Data{Points: &dataset.Points{Dim: 3, Coords: []float64{1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, -9}}}
	for corner := range int32(8) {
		d.Faces = append(d.Faces, [3]int32{4 + corner>>2, corner & 1, 2 + corner>>1&1})
	}
	return d
}

func TestAMeshIsFilteredByItsValues(t *testing.T) {
	a := mustAnalyse(t, sample{octahedron(), Settings{Degree: 2, Threshold: math.Inf(1), Filtration: "faces", Values: "z"}}, tuning{})
	d := a.Diagram
	cycle, err := a.Cycles().Of(context.Background(), 2, 0, field.Field{}, nil)
	if got := fmt.Sprint(d.Bars(0), d.Bars(1), d.Bars(2), len(cycle.Terms), err); got != "[{-1 +Inf false every field}] [] [{1 +Inf false every field}] 8 <nil>" {
		t.Errorf("got %s", got)
	}
}

// dtmComplex lists the filtration of a subsample from its definition.
func dtmComplex(a *Analysis) listed {
	f := make([]float64, a.Data.Len())
	for v := range f {
		var distances []float64
		for u := range f {
			distances = append(distances, plainDistance(a.Data, u, v))
		}
		slices.Sort(distances)
		for _, d := range distances[:a.Settings.Neighbours] {
			f[v] += float64(d * d)
		}
		f[v] = math.Sqrt(f[v] / float64(a.Settings.Neighbours))
	}
	c := &dataset.Complex{N: len(f)}
	for _, s := range list(a.Data, a.Settings.Degree+1, math.Inf(1)).simplices {
		for _, u := range s.Vertices {
			for _, v := range s.Vertices {
				s.Value = max(s.Value, plainDistance(a.Data, int(u), int(v))+(f[u]+f[v]))
			}
		}
		if !slices.ContainsFunc(s.Vertices, func(v int32) bool { return !slices.Contains(a.Sample, int(v)) }) {
			c.Simplices = append(c.Simplices, s)
		}
	}
	return list(&dataset.Data{Complex: c}, a.Settings.Degree+1, a.Settings.Threshold)
}

func TestTheDTMFiltrationAgreesWithItsDefinition(t *testing.T) {
	for seed := range 12 {
		random := seeded(seed)
		data := generated([]string{"circle", "sphere", "lens:2"}[seed%3], shape.Parameters{Points: 22, Noise: 0.1, Seed: random.Uint64(), Independent: true})
		a := mustAnalyse(t, sample{data, Settings{
			Degree: 1 + seed%2, Threshold: sometimes(random, 1.3), Filtration: "dtm", Neighbours: 1 + random.IntN(4), Subsample: 18, Collapse: Collapse(random.IntN(3)),
		}}, tuning{})
		r, finder := dtmComplex(a).reduce(two.Characteristic()), a.Cycles()
		for k := range a.Diagram.Degrees {
			if got, want := barsOver(a.Diagram, k, r.p), r.bars(k); !slices.Equal(got, want) {
				t.Fatalf("seed %d, degree %d: got %v, want %v", seed, k, got, want)
			}
			for i, bar := range a.Diagram.Bars(k) {
				if cycle, err := finder.Of(context.Background(), k, i, two, nil); bar.Fields.Contains(two) != (err == nil) {
					t.Fatalf("seed %d, %v: %v", seed, bar, err)
				} else if err == nil {
					checkCycle(t, r, cycle)
				}
			}
		}
		edges, _, _, err := a.Skeleton(context.Background(), 1.2, nil)
		want := slices.DeleteFunc(r.simplices, func(s dataset.Simplex) bool { return len(s.Vertices) != 2 || s.Value > 1.2 })
		if err != nil || len(edges) != len(want) {
			t.Errorf("seed %d: the skeleton has %d edges, want %d: %v", seed, len(edges), len(want), err)
		}
	}
}

// Another machine may round the last bit of each distance the other way, which also reorders equal bars.
func TestCyclesAreFoundForBarsThatWereRoundedDifferently(t *testing.T) {
	grid := &dataset.Points{Dim: 2}
	for i := range 16 {
		grid.Coords = append(grid.Coords, 0.1*float64(i%4), 0.1*float64(i/4))
	}
	a := mustAnalyse(t, sample{&dataset.Data{Points: grid}, upTo(1, math.Inf(1))}, tuning{})
	random, bars := seeded(1), a.Diagram.Degrees[1].Bars
	for i := range bars {
		bars[i].Birth, bars[i].Death = math.Nextafter(bars[i].Birth, random.NormFloat64()), math.Nextafter(bars[i].Death, random.NormFloat64())
	}
	finder, distinct := a.Cycles(), map[string]bool{}
	for i := range bars {
		cycle, err := finder.Of(context.Background(), 1, i, two, nil)
		if err != nil {
			t.Fatal(err)
		}
		distinct[fmt.Sprint(cycle.Terms)] = true
	}
	if len(distinct) != 9 {
		t.Errorf("the nine squares have %d cycles", len(distinct))
	}
}

func TestOnlyATailOfOutliersGetsAFilter(t *testing.T) {
	for name, want := range map[string]bool{"klein-outliers": true, "klein": false, "cube": false, "gaussian": false, "circle": false} {
		p, err := Prepare(context.Background(), generated(name, shape.Parameters{Independent: true}), DefaultSettings(), nil)
		if keep, found := p.Outliers(); err != nil || found != want || found && math.Abs(keep-0.55) > 0.1 {
			t.Errorf("%s: keep %v, %v: %v", name, keep, found, err)
		}
	}
}
