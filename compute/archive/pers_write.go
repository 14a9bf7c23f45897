package archive

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/notation"
)

// The comments of a .pers file that ReadPers understands.
const (
	primesKey    = "# primes: "
	standInKey   = "# stands for Q and every prime that is not exceptional: "
	rationalKey  = "# over Q: "
	thresholdKey = "# threshold: "
	cutKey       = "# inf means cut off at: "
	degreeKey    = "# top degree: "
)

// WritePers writes the bars in GUDHI's multi-field format: product of primes, degree, birth, death.
// Under "all" the primes are the exceptional ones and the least other.
// Comments name a prime that stands for ℚ or, if every chosen prime is exceptional, give the bars over ℚ.
func WritePers(w io.Writer, a *compute.Analysis) error {
	d, out := a.Diagram, bufio.NewWriter(w)
	fmt.Fprintf(out, "# product-of-primes degree birth death\n%s%v\n", primesKey, d.Primes)
	primes, exceptional := d.Primes.Primes(), d.Exceptional()
	standIn, listed := d.Primes.Outside(d.Primes.Among(exceptional))
	if d.Primes.All() {
		p := big.NewInt(2)
		for !factor.IsPrime(p) || field.Only(exceptional...).Contains(field.Of(p)) {
			p.Add(p, big.NewInt(1))
		}
		primes, standIn = append(exceptional, p), field.Of(p)
		fmt.Fprintln(out, "# the products hold the exceptional primes and the smallest other one")
	}
	if listed {
		fmt.Fprintf(out, "%s%v\n", standInKey, standIn.Characteristic())
	}
	fmt.Fprintf(out, "%s%s\n%s%s\n%s%d\n", thresholdKey, thresholdText(a.Settings.Threshold), cutKey, thresholdText(d.Threshold), degreeKey, len(d.Degrees)-1)
	if captions := a.Captions(); a.Data != nil && captions != nil {
		fmt.Fprintf(out, "# settings: %s\n", strings.Join(strings.Fields(strings.Join(captions, "; ")), " "))
	}
	all := bigint.Product(primes)
	every := all.String()
	for k := range d.Degrees {
		for _, bar := range d.Bars(k) {
			product := every
			members := bar.Fields.Members()
			if bar.Fields.Finite() {
				product = bigint.Product(members).String()
			} else if len(members) > 0 {
				product = new(big.Int).Quo(all, bigint.Product(members)).String()
			}
			if _, err := fmt.Fprintf(out, "%s %d %s %s\n", product, k, notation.Exact(bar.Birth), notation.Exact(bar.Death)); err != nil {
				return err
			}
		}
	}
	for k, degree := range d.Degrees {
		for _, bar := range degree.Bars {
			if !listed && !bar.Fields.Finite() {
				fmt.Fprintf(out, "%s%d %s %s\n", rationalKey, k, notation.Exact(bar.Birth), notation.Exact(bar.Death))
			}
		}
	}
	return out.Flush()
}
