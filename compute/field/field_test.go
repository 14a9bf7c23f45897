package field

import (
	"fmt"
	"math/big"
	"strings"
	"testing"
)

func TestParseChoice(t *testing.T) {
	for text, want := range map[string]string{
		"ALL": "0 ℚ and every 𝔽ₚ", "5, 2,3,2": "3 𝔽₂, 𝔽₃, 𝔽₅", "2-1223": "200 200 fields from 𝔽₂ to 𝔽₁₂₂₃", "first:200": "200 200 fields from 𝔽₂ to 𝔽₁₂₂₃",
		"first:1": "1 𝔽₂", "first:100000": "100000 100000 fields from 𝔽₂ to 𝔽(1299709)", "18446744073709551629": "1 𝔽(18446744073709551629)",
	} {
		c, err := ParseChoice(text)
		again, _ := ParseChoice(c.String())
		if got := fmt.Sprint(len(again.Primes()), " ", c.Describe()); err != nil || got != want {
			t.Errorf("%q gives %q, %v, want %q", text, got, err, want)
		}
	}
	for text, want := range map[string]string{
		"2,4": `"4" is not a prime`, "24-28": "no prime", "": "no prime", "-3": "not a prime", "1": "not a prime",
		"first:0": "1 to", "2-x": "range", "2-99999999999": "more than",
	} {
		if _, err := ParseChoice(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want an error with %q", text, err, want)
		}
	}
}

func TestRestrict(t *testing.T) {
	n := big.NewInt
	for _, c := range []struct {
		choice string
		set    Set
		want   string
	}{
		{"all", AllBut(n(2)), "every field but 𝔽₂"},
		{"2,3", AllBut(n(2)), "𝔽₃ only"},
		{"2", AllBut(n(2)), "no field"},
		{"2", Only(n(2)), "every field"},
		{"3,5", Only(n(2)), "no field"},
		{"first:200", AllBut(n(2), n(1229)), "every field but 𝔽₂"},
		{"2,3,5,7", Only(n(77)), "𝔽₇ only"}, // a member that was not factored
	} {
		choice, _ := ParseChoice(c.choice)
		if got := choice.Restrict(c.set).String(); got != c.want {
			t.Errorf("%v among %s is %q, want %q", c.set, c.choice, got, c.want)
		}
	}
}

func TestNamesStayShort(t *testing.T) {
	c, _ := ParseChoice("first:200")
	if got, want := Only(c.Primes()...).String(), "𝔽₂, 𝔽₃, 𝔽₅, 𝔽₇, 𝔽₁₁, 𝔽₁₃ and 194 more only"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
