package field

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/factor"
)

const (
	mostPrimes = 1_000_000
	rangeLimit = 1 << 47
)

// Choice is the fields that a user asked for: a list of primes or, as the zero value, ℚ and every prime.
type Choice struct {
	text   string
	primes []*big.Int
}

// ParseChoice reads "all", or a list with commas of primes, ranges such as "2-1223", and "first:200".
func ParseChoice(text string) (Choice, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	if text == "all" {
		return Choice{}, nil
	}
	items := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ' ' })
	var primes []*big.Int
	for _, item := range items {
		more, err := parseItem(item)
		if err != nil {
			return Choice{}, err
		}
		if primes = append(primes, more...); len(primes) > mostPrimes {
			return Choice{}, fmt.Errorf("more than %d primes are listed: \"all\" covers every prime", mostPrimes)
		}
	}
	if len(primes) == 0 {
		return Choice{}, fmt.Errorf("%q names no prime: write all, 2,3,5, 2-1223 or first:200", text)
	}
	primes = bigint.Distinct(primes)
	return Choice{strings.Join(items, ","), primes}, nil
}

func parseItem(item string) ([]*big.Int, error) {
	if count, ok := strings.CutPrefix(item, "first:"); ok {
		n, err := strconv.Atoi(count)
		if err != nil || n < 1 || n > mostPrimes {
			return nil, fmt.Errorf("%q must ask for 1 to %d primes", item, mostPrimes)
		}
		return sieve(2, 16*uint64(n), n), nil
	}
	from, to, isRange := strings.Cut(strings.ReplaceAll(item, "–", "-"), "-")
	if !isRange || from == "" {
		p, err := parsePrime(item)
		return []*big.Int{p}, err
	}
	least, errFrom := strconv.ParseUint(from, 10, 64)
	most, errTo := strconv.ParseUint(to, 10, 64)
	if errFrom != nil || errTo != nil || most > rangeLimit {
		return nil, fmt.Errorf("%q is not a range of primes such as 2-1223, ending below 2^47", item)
	}
	primes := sieve(least, most, mostPrimes+1)
	if len(primes) == 0 {
		return nil, fmt.Errorf("there is no prime from %d to %d", least, most)
	}
	return primes, nil
}

func sieve(least, most uint64, count int) []*big.Int {
	var primes []*big.Int
	for p := range factor.Primes(least, most) {
		if primes = append(primes, new(big.Int).SetUint64(p)); len(primes) == count {
			break
		}
	}
	return primes
}

// All reports whether the choice is ℚ and every prime.
func (c Choice) All() bool { return c.primes == nil }

// Primes returns the chosen primes, ascending, or nil for All. The caller must not change them.
func (c Choice) Primes() []*big.Int { return c.primes }

// String returns a text that ParseChoice reads.
func (c Choice) String() string {
	if c.All() {
		return "all"
	}
	return c.text
}

// Describe names the chosen fields in a few words.
func (c Choice) Describe() string {
	switch n := len(c.primes); {
	case n == 0:
		return "ℚ and every 𝔽ₚ"
	case n <= 5:
		return Only(c.primes...).Names()
	default:
		return fmt.Sprintf("%d fields from %v to %v", n, Field{c.primes[0]}, Field{c.primes[n-1]})
	}
}

// Among returns the chosen primes, ascending, that divide one of the members. Under All it returns the members.
func (c Choice) Among(members []*big.Int) []*big.Int {
	if c.All() {
		return members
	}
	var chosen []*big.Int
	var remainder big.Int
	for _, m := range members {
		if _, found := slices.BinarySearchFunc(c.primes, m, (*big.Int).Cmp); found {
			chosen = append(chosen, m)
		} else if m.BitLen() > 64 || !factor.IsPrime(m) {
			for _, p := range c.primes {
				if remainder.Rem(m, p).Sign() == 0 {
					chosen = append(chosen, p)
				}
			}
		}
	}
	slices.SortFunc(chosen, (*big.Int).Cmp)
	return chosen
}

// Restrict returns the shortest way to write s when only the chosen fields count.
// In the result, "every field" means every chosen field.
func (c Choice) Restrict(s Set) Set {
	if c.All() || len(s.members) == 0 {
		return s
	}
	listed := c.Among(s.members)
	if others := len(c.primes) - len(listed); others > len(listed) || others == len(listed) && s.finite {
		return Set{listed, s.finite}
	}
	return Set{slices.DeleteFunc(slices.Clone(c.primes), func(p *big.Int) bool {
		_, found := slices.BinarySearchFunc(listed, p, (*big.Int).Cmp)
		return found
	}), !s.finite}
}

// Outside returns ℚ under All, or else the least chosen prime that is not in the ascending list, if there is one.
func (c Choice) Outside(primes []*big.Int) (Field, bool) {
	for _, p := range c.primes {
		if _, found := slices.BinarySearchFunc(primes, p, (*big.Int).Cmp); !found {
			return Field{p}, true
		}
	}
	return Field{}, c.All()
}
