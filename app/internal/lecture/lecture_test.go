package lecture

import (
	"strings"
	"testing"
)

func TestAnErrorNamesItsCauseAndPlace(t *testing.T) {
	const good = "[[step]]\nexample = 'Torus'\nsay = 'Look.'\n[[step]]\nsay = 'Again.'\n"
	if steps, err := parse(good, ""); err != nil || steps[1].Example != "Torus" {
		t.Fatalf("the second step does not keep the example: %v, %v", steps, err)
	}
	for text, want := range map[string]string{
		"":                              "no step",
		"say = 'Hello.'":                `"say" stands outside a step`,
		"[[step]]\nsay = 'Hello.'":      "step 1: name either an example or a file",
		"[[step]]\nexample = 'Torus'":   "step 1: it has no words",
		good + "scael = 1":              `step 2: there is no setting "scael"`,
		good + "scale = 'large'":        "line 6",
		good + "title = unquoted":       "line 6",
		good + "scale = nan":            "step 2: the scale must be",
		good + "example = 'Doughnut'":   `step 2: there is no example "Doughnut". They are: Klein bottle;`,
		good + "file = 'missing.csv'":   "missing.csv",
		good + "view = 'pie'":           "step 2: view is one of diagram,",
		good + "show = 'all'":           "step 2: show is one of both,",
		good + "cell = [1]":             "step 2: cell is a birth and a death",
		good + "bar = 1\nsummand = 'Z'": "step 2: select only one",
	} {
		if _, err := parse(text, t.TempDir()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}
