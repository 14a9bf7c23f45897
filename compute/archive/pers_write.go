package archive

import (
	"bufio"
	"fmt"
	"io"
	"math/big"
	"slices"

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
	thresholdKey = "# threshold: "
	cutKey       = "# inf means cut off at: "
	degreeKey    = "# top degree: "
)

// WritePers writes the bars in GUDHI's multi-field format: product of primes, degree, birth, death.
// Under "all" the primes are the exceptional ones and the least other.
func WritePers(w io.Writer, a *compute.Analysis) error {
	d, out := a.Diagram, bufio.NewWriter(w)
	fmt.Fprintf(out, "# product-of-primes degree birth death\n%s%v\n", primesKey, d.Primes)
	primes := d.Primes.Primes()
	if d.Primes.All() {
		exceptional := d.Exceptional()
		standIn := big.NewInt(2)
		for !factor.IsPrime(standIn) || field.Only(exceptional...).Contains(field.Of(standIn)) {
			standIn.Add(standIn, big.NewInt(1))
		}
		primes = append(slices.Clone(exceptional), standIn)
		fmt.Fprintf(out, "# the products hold the exceptional primes and the smallest other one\n%s%v\n", standInKey, standIn)
	}
	fmt.Fprintf(out, "%s%s\n%s%s\n%s%d\n", thresholdKey, thresholdText(a.Settings.Threshold), cutKey, thresholdText(d.Threshold), degreeKey, len(d.Degrees)-1)
	all := bigint.Product(primes)
	every := all.String()
	for k := range d.Degrees {
		for _, bar := range d.Bars(k) {
			product := every
			if members := bar.Fields.Members(); bar.Fields.Finite() {
				product = bigint.Product(members).String()
			} else if len(members) > 0 {
				product = new(big.Int).Quo(all, bigint.Product(members)).String()
			}
			if _, err := fmt.Fprintf(out, "%s %d %s %s\n", product, k, notation.Exact(bar.Birth), notation.Exact(bar.Death)); err != nil {
				return err
			}
		}
	}
	return out.Flush()
}
