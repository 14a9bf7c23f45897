package archive

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"torsionscope/compute"
	"torsionscope/compute/field"
	"torsionscope/compute/input"
)

func readBars(t testing.TB, text string, assumed compute.Settings) (*compute.Analysis, error) {
	_, err := input.Read(t.Context(), strings.NewReader(text), "", input.Options{Format: input.Diagram}, nil)
	table, ok := errors.AsType[*input.DiagramError](err)
	if !ok {
		return nil, err
	}
	return FromBars(t.Context(), table.Bars, assumed)
}

func TestBarsComeBackAsWritten(t *testing.T) {
	for _, doc := range documents(t) {
		var first, second strings.Builder
		if err := WriteBars(&first, doc.Analysis); err != nil {
			t.Fatal(err)
		}
		a, err := readBars(t, first.String(), compute.DefaultSettings())
		if err != nil {
			t.Fatalf("%s: %v", doc.Name, err)
		}
		if err := WriteBars(&second, a); err != nil || first.String() != second.String() || a.Diagram.FieldUnstated || !a.Diagram.Inferred {
			t.Errorf("%s comes back as\n%.400s\nand not as\n%.400s", doc.Name, second.String(), first.String())
		}
	}
}

func TestGroupsAreInferredFromBars(t *testing.T) {
	for _, primes := range []string{"all", "2,3", "2,3,5"} {
		var text strings.Builder
		if err := WriteBars(&text, document(t, "seven-points", 0, primes, compute.Settings{Degree: 2, Threshold: 2.5}).Analysis); err != nil {
			t.Fatal(err)
		}
		a, err := readBars(t, text.String(), compute.DefaultSettings())
		if err != nil {
			t.Fatal(err)
		}
		want, _ := document(t, "seven-points", 0, "all", compute.Settings{Degree: 1, Threshold: 2.5}).Analysis.Diagram.Group(1, 2, 2)
		if got, err := a.Diagram.Group(1, 2, 2); err != nil || strings.ReplaceAll(got.String(), "*", "") != want.String() {
			t.Errorf("over %s: got %v, %v, want %v", primes, got, err, want)
		}
	}
}

func TestBarsWithoutFieldsHaveNoGroups(t *testing.T) {
	assumed := compute.DefaultSettings()
	assumed.Degree = 2
	a, err := readBars(t, "0.5 3\n1 inf\n", assumed)
	if err != nil {
		t.Fatal(err)
	}
	if group, err := a.Diagram.Group(2, 1, 1); err == nil || len(a.Diagram.Bars(2)) != 2 {
		t.Errorf("got the group %v and the bars %v", group, a.Diagram.Degrees)
	}
	assumed.Primes, _ = field.ParseChoice("11")
	if a, err = readBars(t, "1 0.5 3\n", assumed); err != nil || a.Diagram.FieldUnstated || a.Diagram.Primes.String() != "11" {
		t.Errorf("one prime does not state the field: %v, %v", a, err)
	}
}

func TestErrorsOfDiagramsCarryTheirLine(t *testing.T) {
	_, persErr := ReadPers(t.Context(), strings.NewReader("2 0 0 1\n2 1 3 2\n"), compute.DefaultSettings(), nil)
	_, fieldsErr := readBars(t, "birth,death,fields\n0,1,some\n", compute.DefaultSettings())
	_, degreeErr := readBars(t, "0 0 1\n99 0 1\n", compute.DefaultSettings())
	for _, err := range []error{persErr, fieldsErr, degreeErr} {
		if e, ok := errors.AsType[*input.Error](err); !ok || e.Line != 2 || !strings.HasPrefix(fmt.Sprint(err), "line 2: ") {
			t.Errorf("got %#v", err)
		}
	}
}

func FuzzFromBars(f *testing.F) {
	f.Add("degree,birth,death,cut_off,fields,primes,threshold\n0,0,inf,false,all,\"2,3\",3\n1,2,inf,true,all but 2,\"2,3\",3\n1,2,3,false,only 2,\"2,3\",3\n")
	f.Add("birth,death,fields\n0,1,only 2 3\n")
	f.Add("1 0 2\n")
	f.Fuzz(func(t *testing.T, text string) {
		a, err := readBars(t, text, compute.DefaultSettings())
		if err != nil {
			return
		}
		use(t, &Document{Analysis: a})
		if err := WriteBars(io.Discard, a); err != nil {
			t.Fatal(err)
		}
	})
}
