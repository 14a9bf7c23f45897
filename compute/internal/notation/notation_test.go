package notation

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

func TestExactReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		x := random.NormFloat64() * math.Pow(10, float64(random.IntN(60)-30))
		if got, err := strconv.ParseFloat(Exact(x), 64); err != nil || got != x {
			t.Fatalf("%v is written %s", x, Exact(x))
		}
	}
}

func TestGroupedAgreesWithEnglish(t *testing.T) {
	for power := 1; power < 1e9; power *= 10 {
		for _, n := range []int{power - 1, power, -power} {
			if got, want := Grouped(n), message.NewPrinter(language.English).Sprint(n); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}
