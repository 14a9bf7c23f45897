package archive

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"math/big"
	"os"
	"reflect"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/shape"
)

func document(t testing.TB, name string, points int, primes string, s compute.Settings) *Document {
	data, err := shape.Generate(context.Background(), name, shape.Parameters{Points: points, Seed: 1}, nil)
	if err != nil {
		t.Fatal(err)
	}
	s.Primes, _ = field.ParseChoice(primes)
	a, err := compute.Analyse(context.Background(), data, s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return &Document{Name: name, Reading: data.String(), Analysis: a}
}

func documents(t testing.TB) []*Document {
	whole := compute.Settings{Degree: 2, Threshold: math.Inf(1)}
	return []*Document{
		document(t, "seven-points", 0, "2,3", whole),
		document(t, "rp2", 60, "all", compute.Settings{Degree: 2, Threshold: 1.1, Subsample: 40}),
		document(t, "flag", 12, "first:200", whole),
		document(t, "linial-meshulam", 40, "all", whole),
	}
}

func TestASavedAnalysisOpensWhole(t *testing.T) {
	for _, doc := range documents(t) {
		doc.View = View{Panel: "barcode", Degree: new(1), Noise: []float64{0, 0.5}, Hidden: []string{"2"}, Scale: new(0.3), Zoom: &[4]float64{0, 1, 2, 3}}
		if m := doc.Analysis.Data.Matrix; m != nil {
			m.Lower[0], doc.Analysis.Data.Labels = math.Inf(1), strings.Split("<a> b c d e f g", " ")
		}
		var file bytes.Buffer
		if err := Save(&file, doc); err != nil {
			t.Fatal(err)
		}
		opened, err := Open(&file)
		if err != nil {
			t.Fatal(err)
		}
		a, b := doc.Analysis, opened.Analysis
		if !reflect.DeepEqual(a.Data, b.Data) || !reflect.DeepEqual(doc.View, opened.View) ||
			fmt.Sprint(doc.Name, doc.Reading, *a.Diagram, a.Captions(), a.Headline(), a.Sample, a.CoveringRadius) !=
				fmt.Sprint(opened.Name, opened.Reading, *b.Diagram, b.Captions(), b.Headline(), b.Sample, b.CoveringRadius) {
			t.Errorf("%s does not come back as it was saved", doc.Name)
		}
	}
}

// The file was written by the first release, and must never be written again.
func TestVersion1Opens(t *testing.T) {
	file, err := os.Open("testdata/version1.json")
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	doc, err := Open(file)
	if err != nil {
		t.Fatal(err)
	}
	a := doc.Analysis
	g, _ := a.Diagram.Group(1, 1, 1.1)
	got := fmt.Sprintln(doc.Name, a.Data, len(a.Sample), a.Data.Row(3), a.Data.Labels[3], a.Diagram.Threshold, a.Diagram.Exceptional(), g,
		doc.View.Panel, *doc.View.Degree, doc.View.Hidden, *doc.View.Scale, *doc.View.Zoom)
	if want := "plane.csv 40 points in ℝ⁶ 36 5 p4 1.1 [2] Z/2 barcode 1 [2] 1 [0 1.1 0 1]\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestOpenNamesTheFault(t *testing.T) {
	const start = `{"format":"torsionscope-analysis","version":1,"settings":{"primes":"all","metric":"euclidean"},"cut_off_at":"inf",`
	for want, text := range map[string]string{
		"empty":             " ",
		"line 2, column 3":  "{\n  ]",
		"not an analysis":   "[[1,2]]",
		"format version 4":  `{"format":"torsionscope-analysis","version":4,"bars":"anything"}`,
		"bar 1":             start + `"bars":[{"degree":3,"birth":0,"death":1}]}`,
		"do not make":       start + `"data":{"kind":"matrix","vertices":2000000000,"values":[1]}}`,
		"the sample is not": start + `"sample":[7],"data":{"kind":"matrix","vertices":2,"values":[1]}}`,
	} {
		if _, err := Open(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestPersKeepsTheBarsOfEveryChosenField(t *testing.T) {
	for _, doc := range documents(t) {
		var file bytes.Buffer
		if err := WritePers(&file, doc.Analysis); err != nil {
			t.Fatal(err)
		}
		read, err := ReadPers(context.Background(), &file, compute.DefaultSettings(), nil)
		if err != nil {
			t.Fatal(err)
		}
		a, b := doc.Analysis.Diagram, read.Diagram
		if got, want := fmt.Sprint(b.Bars(0), b.Bars(1), b.Bars(2), b.Threshold, b.Primes), fmt.Sprint(a.Bars(0), a.Bars(1), a.Bars(2), a.Threshold, a.Primes); got != want || !b.Inferred {
			t.Errorf("%s:\n%.300s\nwant\n%.300s", doc.Name, got, want)
		}
	}
}

func TestAnExceptionalPrimeNeverStandsForTheRationals(t *testing.T) {
	for _, primes := range []string{"3", "2,3", "3,5", "all"} {
		var file bytes.Buffer
		if err := WritePers(&file, document(t, "lens:3", 300, primes, compute.Settings{Degree: 1, Threshold: 0.65}).Analysis); err != nil {
			t.Fatal(err)
		}
		a, err := ReadPers(context.Background(), &file, compute.DefaultSettings(), nil)
		if err != nil {
			t.Fatal(err)
		}
		if g, _ := a.Diagram.Group(1, 0.62, 0.62); g.String() != "Z/3*" || fmt.Sprint(a.Diagram.Exceptional()) != "[3]" {
			t.Errorf("under %s the group is %v, and the exceptional primes are %v", primes, g, a.Diagram.Exceptional())
		}
	}
}

const gudhi = "30030  0 0 inf \n30030  1 0.1 inf \n2  1 0.2 inf \n15015  1 0.2 0.5 \n2  2 0.5 inf \n"

func TestGudhiFilesGetInferredLabels(t *testing.T) {
	a, err := ReadPers(context.Background(), strings.NewReader(gudhi), compute.DefaultSettings(), nil)
	if err != nil {
		t.Fatal(err)
	}
	one, _ := a.Diagram.Group(1, 1, 1)
	two, _ := a.Diagram.Group(2, 1, 1)
	if got, want := fmt.Sprint(a.Diagram.Primes, "; ", one, "; ", two), "2-13; Z + Z/2*; 0"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	for want, text := range map[string]string{"empty": "# nothing\n", "line 2: column 4": "2 0 0 1\n2 1 3 2\n", "line 1: 3 values": "1 0 1\n"} {
		if _, err := ReadPers(context.Background(), strings.NewReader(text), compute.DefaultSettings(), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestSettingsFillInWhatAPersFileLeavesOut(t *testing.T) {
	eleven, _ := field.ParseChoice("11")
	a, err := ReadPers(context.Background(), strings.NewReader("1 0.5 3\n1 2.5 4\n"), compute.Settings{Degree: 2, Threshold: 2, Primes: eleven}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprint(a.Diagram.Primes, a.Diagram.Degrees), "11 [{[] [] []} {[{0.5 +Inf true every field}] [] []} {[] [] []}]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCSV(t *testing.T) {
	a := document(t, "seven-points", 0, "all", compute.Settings{Degree: 1, Threshold: 3}).Analysis
	var bars, cycles strings.Builder
	if err := WriteBars(&bars, a); err != nil || !strings.HasSuffix(bars.String(),
		"1,2,inf,true,all but 2,all,3\n1,2,3,false,only 2,all,3\n1,3,inf,true,only 2,all,3\n") {
		t.Errorf("the bars are %q, %v", bars.String(), err)
	}
	a.Data.Rows, a.Data.Labels = []int{4, 5, 6, 7, 8, 9, 10}, []string{"=1+1", `a,"b"`, "", "", "", "", ""}
	cycle := compute.Cycle{Bar: diagram.Bar{Birth: 2, Death: 3}, Terms: []compute.Term{{Vertices: []int{0, 1}, Coefficient: big.NewInt(-1)}}}
	want := "cycle,degree,birth,death,field,threshold,coefficient,row0,row1,label0,label1\n1,1,2,3,Q,3,-1,4,5,'=1+1,\"a,\"\"b\"\"\"\n"
	if err := WriteCycles(&cycles, a, 1, []compute.Cycle{cycle}); err != nil || cycles.String() != want {
		t.Errorf("the cycle is %q, %v", cycles.String(), err)
	}
}

// use does with an analysis what the program does, and checks that it can be saved and opened.
func use(t *testing.T, doc *Document) {
	d := doc.Analysis.Diagram
	var file bytes.Buffer
	if err := Save(&file, doc); err != nil {
		t.Fatal(err)
	}
	again, err := Open(&file)
	if err != nil || again.Analysis.Diagram.Headline() != d.Headline() || len(d.Classes()) == 0 {
		t.Fatalf("it does not open again as it was: %v", err)
	}
}

func FuzzOpen(f *testing.F) {
	for _, doc := range documents(f)[:3] {
		var file bytes.Buffer
		if err := Save(&file, doc); err != nil {
			f.Fatal(err)
		}
		f.Add(file.Bytes())
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		if doc, err := Open(bytes.NewReader(text)); err == nil {
			use(t, doc)
		}
	})
}

func FuzzReadPers(f *testing.F) {
	f.Add(gudhi)
	f.Add(primesKey + "all\n" + standInKey + "3\n" + cutKey + "2\n" + degreeKey + "2\n6 0 0 inf\n2 1 1 inf\n")
	f.Fuzz(func(t *testing.T, text string) {
		if a, err := ReadPers(context.Background(), strings.NewReader(text), compute.DefaultSettings(), nil); err == nil {
			use(t, &Document{Analysis: a})
		}
	})
}

func TestAChainComplexOpensWhole(t *testing.T) {
	huge := new(big.Int).Lsh(big.NewInt(-3), 80)
	cells := []dataset.Cell{{}, {Dimension: 1, Birth: 1, Boundary: []dataset.Incidence{{Face: 0, Coefficient: huge}}}}
	a, err := compute.Analyse(t.Context(), &dataset.Data{Chains: &dataset.ChainComplex{Cells: cells}}, compute.DefaultSettings(), nil)
	var saved bytes.Buffer
	if err != nil || Save(&saved, &Document{Analysis: a}) != nil {
		t.Fatal(err)
	}
	doc, err := Open(&saved)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := fmt.Sprint(doc.Analysis.Data.Chains, doc.Analysis.Diagram), fmt.Sprint(a.Data.Chains, a.Diagram); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
