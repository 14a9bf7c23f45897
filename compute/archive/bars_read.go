package archive

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/field"
	"torsionscope/compute/input"
	"torsionscope/compute/internal/barcode"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
)

// FromBars makes a diagram without data of a table of bars, such as WriteBars writes. If the bars name their fields,
// groups are inferred, and among a list of primes one stands in for ℚ. Otherwise the field is unstated.
//
// Where the table is silent, assumed gives what it gives to ReadPers, and also the degree of the bars.
func FromBars(ctx context.Context, bars []input.Bar, assumed compute.Settings) (*compute.Analysis, error) {
	job := work.Start(ctx, 1, 0, nil)
	defer job.Stop()
	t := barTable{intervals: newIntervalList(assumed), sets: map[string]modular.Fields{}}
	usual, unstated := t.intervals.settings.Degree, false
	switch {
	case len(bars) > 0 && bars[0].Fields != "":
		if err := t.readSettings(bars); err != nil {
			return nil, err
		}
	case len(assumed.Primes.Primes()) == 1:
		t.intervals.settings.Primes = assumed.Primes
	default:
		unstated = true
	}
	for _, bar := range bars {
		if bar.Degree < 0 {
			bar.Degree = usual
		}
		if bar.Degree > compute.MaxDegree {
			return nil, onLine(bar.Line, fmt.Errorf("%d is not a degree from 0 to %d", bar.Degree, compute.MaxDegree))
		}
		t.intervals.add(bar.Degree, barcode.Interval{Birth: bar.Birth, Death: bar.Death, Fields: t.sets[bar.Fields]})
	}
	a, err := t.intervals.analysis(job)
	if err != nil {
		return nil, err
	}
	a.Diagram.FieldUnstated = unstated
	return a, nil
}

type barTable struct {
	intervals *intervalList
	sets      map[string]modular.Fields // by their text
}

// readSettings takes in the columns that WriteBars adds to the ends of the bars.
func (t *barTable) readSettings(bars []input.Bar) (err error) {
	first, list := bars[0], t.intervals
	if first.Primes != "" {
		if list.settings.Primes, err = field.ParseChoice(first.Primes); err != nil {
			return onLine(first.Line, err)
		}
	}
	if first.Threshold != "" {
		list.settings.Threshold, err = compute.ParseThreshold(first.Threshold)
		if err != nil || math.IsInf(list.settings.Threshold, -1) {
			return onLine(first.Line, fmt.Errorf("%.20q is not a threshold", first.Threshold))
		}
		list.cut = list.settings.Threshold
	}
	endless := 0 // the bars that are known never to die, of which only one outlasts a cut
	for _, bar := range bars {
		if bar.Primes != first.Primes || bar.Threshold != first.Threshold {
			return onLine(bar.Line, fmt.Errorf("the primes or the threshold differ from those of line %d", first.Line))
		}
		if _, known := t.sets[bar.Fields]; !known {
			if t.sets[bar.Fields], err = parseSet(bar.Fields); err != nil {
				return onLine(bar.Line, err)
			}
		}
		if math.IsInf(bar.Death, 1) && strings.EqualFold(bar.CutOff, "false") {
			endless++
			if endless > 1 || bar.Degree > 0 {
				list.cut = math.Inf(1)
			}
		}
	}
	if primes := list.settings.Primes.Primes(); primes != nil {
		t.standIn(primes)
	}
	return nil
}

// standIn gives ℚ the bars of the largest of the primes that no set names, or else of the largest.
func (t *barTable) standIn(primes []*big.Int) {
	named := big.NewInt(1)
	for _, set := range t.sets {
		named = bigint.Mul(named, bigint.CoprimePart(set.Modulus(), named))
	}
	chosen := primes[len(primes)-1]
	for _, p := range primes {
		if modular.AllBut(named).Contains(p) {
			chosen = p
		}
	}
	listed := modular.Only(bigint.Product(primes))
	for text, set := range t.sets {
		if set.Contains(chosen) {
			t.sets[text] = set.Union(listed.Complement())
		} else {
			t.sets[text] = set.Intersect(listed)
		}
	}
}

// parseSet reads what setText writes.
func parseSet(text string) (modular.Fields, error) {
	if text == "all" {
		return modular.Fields{}, nil
	}
	wrong := fmt.Errorf(`the fields are "all", or "only" or "all but" and some primes, not %.40q`, text)
	list, finite := strings.CutPrefix(text, "only ")
	if !finite {
		var ok bool
		if list, ok = strings.CutPrefix(text, "all but "); !ok {
			return modular.Fields{}, wrong
		}
	}
	var members []*big.Int
	for word := range strings.FieldsSeq(list) {
		member, ok := new(big.Int).SetString(word, 10)
		if !ok || member.Cmp(big.NewInt(2)) < 0 {
			return modular.Fields{}, wrong
		}
		members = append(members, member)
	}
	if finite {
		return modular.Only(bigint.Product(members)), nil
	}
	return modular.AllBut(bigint.Product(members)), nil
}
