package preferences

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// released has every key of the first release, as Fyne writes them.
const released = `{"figureDPI":600,"figureFormat":"pdf","figureHeight":0,"figureWidth":3.35,"folder":"/data/ℤ","height":700,` +
	`"recent":["/data/a\u0026b.csv"],"sketch":[1,2,-0.5,4],"theme":"dark","width":1240}` + "\n"

func fileWith(t *testing.T, text string) string {
	path := filepath.Join(t.TempDir(), "preferences.json")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestThoseOfTheReleaseAreReadAndKept(t *testing.T) {
	path := fileWith(t, released)
	f := Open(path)
	if f.Int("figureDPI") != 600 || f.FloatWithFallback("figureHeight", 1) != 0 || f.Float("width") != 1240 || f.String("folder") != "/data/ℤ" ||
		!slices.Equal(f.StringList("recent"), []string{"/data/a&b.csv"}) || !slices.Equal(f.FloatList("sketch"), []float64{1, 2, -0.5, 4}) {
		t.Errorf("they are read as %s", f.stored)
	}
	if f.IntWithFallback("theme", 7) != 7 || f.IntWithFallback("absent", 7) != 7 {
		t.Error("a value of another type, or none, does not give the fallback")
	}
	f.SetString("theme", "light")
	f.SetFloat("unfit", math.NaN())
	f.RemoveValue("sketch")
	for range 2 {
		if f.String("theme") != "light" || len(f.FloatList("sketch")) != 0 {
			t.Error("a change is not seen")
		}
		f.Save()
	}
	if text, _ := os.ReadFile(path); string(text) != strings.NewReplacer("dark", "light", `"sketch":[1,2,-0.5,4],`, "").Replace(released) {
		t.Errorf("they are saved as %s", text)
	}
}

func TestTwoWindowsKeepEachOthersChanges(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "preferences.json")
	a, b := Open(path), Open(path)
	a.SetInt("a", 1)
	b.SetInt("b", 2)
	a.Save()
	b.Save()
	if a.Int("b") != 2 || b.Int("a") != 1 {
		t.Errorf("one sees %s, and the other %s", a.stored, b.stored)
	}
}

func TestTheFileIsWholeAtEveryMoment(t *testing.T) {
	path := fileWith(t, released)
	f := Open(path)
	defer f.Save()
	for start, saves := time.Now(), 0; saves < 3; { // with no call to Save
		f.SetInt("saves", saves+1)
		var found struct {
			Theme string
			Saves int
		}
		if text, _ := os.ReadFile(path); json.Unmarshal(text, &found) != nil || found.Theme != "dark" || time.Since(start) > time.Minute {
			t.Fatalf("the file holds %q", text)
		}
		saves = found.Saves
	}
}

func TestADamagedFileIsPutAside(t *testing.T) {
	for text, kept := range map[string]string{"": "", "null": "", released[:40]: released[:40], "[1]": "[1]"} {
		path := fileWith(t, text)
		f := Open(path)
		f.SetString("theme", f.StringWithFallback("theme", "system"))
		f.Save()
		if aside, _ := os.ReadFile(path + ".damaged"); Open(path).String("theme") != "system" || string(aside) != kept {
			t.Errorf("of %q, %q is put aside, and the theme is %q", text, aside, Open(path).String("theme"))
		}
	}
}
