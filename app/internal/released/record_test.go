package released

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
)

// recipes make a release's saved files from testdata/inputs. A new kind of data or setting gets a row.
// Questions that compute again must have answers that no rounding can change.
var recipes = []struct {
	name, arguments string
	view            archive.View
	questions       []string
}{
	{
		name: "points", arguments: "labelled.csv --dim 2 --subsample 40 --primes 2,3",
		view: archive.View{
			Panel: "barcode", Degree: new(2), Noise: []float64{1, 2.5, 3}, Hidden: []string{"0"},
			Scale: new(70.5), Zoom: &[4]float64{10, 90, 20, 120},
		},
		questions: []string{"cycles FILE --degree 1 --field 2", "cycles FILE --degree 2 --field 2", "compute FILE --subsample 20 --primes all"},
	},
	{name: "angular", arguments: "labelled.csv --metric angular --subsample 30", questions: []string{"cycles FILE --degree 1 --field 2"}},
	{
		name: "cut-off", arguments: "labelled.csv --metric manhattan --subsample 40 --threshold 130",
		questions: []string{"cycles FILE --degree 1 --field 2", "compute FILE --threshold none"},
	},
	{name: "matrix", arguments: "matrix.csv", questions: []string{"cycles FILE --degree 1 --field Q", "compute FILE --dim 2"}},
	{name: "graph", arguments: "graph.sparse", questions: []string{"cycles FILE --degree 1 --bar 1,2 --field 3", "compute FILE --dim 2"}},
	{name: "complex", arguments: "complex.fsc --dim 2", questions: []string{"cycles FILE --degree 1 --field 2", "cycles FILE --degree 2 --field 2"}},
	{name: "diagram", arguments: "diagram.pers"},
}

func recordSavedFiles(t *testing.T, folder string) {
	if err := os.Mkdir(folder, 0o777); err != nil {
		t.Fatal("a release needs a version of its own: ", err)
	}
	for _, r := range recipes {
		file, args := filepath.Join(folder, r.name+".json"), strings.Fields(r.arguments)
		args[0] = filepath.Join("testdata", "inputs", args[0])
		run(t, slices.Concat([]string{"compute"}, args, []string{"-o", file})...)
		doc := open(t, file)
		doc.View = r.view // as the window does
		var saved bytes.Buffer
		must(t, archive.Save(&saved, doc))
		must(t, os.WriteFile(file, saved.Bytes(), 0o666))

		var exchanges []string
		for _, question := range slices.Concat([]string{"contents", "compute FILE"}, groupQuestions(doc.Analysis.Diagram), r.questions) {
			exchanges = append(exchanges, "$ "+question+"\n"+answer(t, file, question))
		}
		must(t, os.WriteFile(file+transcriptSuffix, []byte(strings.Join(exchanges, "\n")), 0o666))
	}
}

// groupQuestions asks, in each positive degree, for every cell among the ends of the bars that depend on the field,
// and of the first bar. An inferred group off the diagonal is a guess, and is not promised.
func groupQuestions(d *diagram.Diagram) (questions []string) {
	for k := 1; k < len(d.Degrees); k++ {
		scales := []float64{0}
		for i, bar := range d.Bars(k) {
			if i == 0 || !bar.Fields.Every() {
				scales = append(scales, bar.Birth, min(bar.Death, d.Threshold))
			}
		}
		slices.Sort(scales)
		scales = slices.Compact(scales)
		question := fmt.Sprint("group FILE --dim ", k)
		for i, birth := range scales {
			for _, death := range scales[i:] {
				if birth == death || !d.Inferred {
					question += fmt.Sprintf(" --at %v,%v", birth, death)
				}
			}
		}
		questions = append(questions, question)
	}
	return questions
}
