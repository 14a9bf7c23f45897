package archive

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"torsionscope/compute"
	"torsionscope/compute/advice"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/barcode"
	"torsionscope/compute/internal/bigint"
	"torsionscope/compute/internal/factor"
	"torsionscope/compute/internal/modular"
	"torsionscope/compute/internal/work"
	"torsionscope/compute/progress"
)

// ReadPers reads a diagram in GUDHI's format. It has no data, and its groups are inferred.
// The largest prime stands in for ℚ, as in the paper, unless the comments of WritePers know better.
//
// Where the file is silent, assumed gives the threshold, a degree up to which there are no other bars and, if it
// names one prime, the field of lines that have none. FromBars takes such lines over an unstated field.
func ReadPers(ctx context.Context, r io.Reader, assumed compute.Settings, report progress.Func) (*compute.Analysis, error) {
	job := work.Start(ctx, 1, 0, report)
	defer job.Stop()
	p := persFile{intervalList: newIntervalList(assumed), assumed: assumed.Primes.Primes(), products: map[string]*big.Int{}}
	lines := bufio.NewScanner(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	lines.Buffer(nil, 1<<24)
	for number := 1; lines.Scan(); number++ {
		if err := job.Report("Reading", 0, 1); err != nil {
			return nil, err
		}
		if err := p.line(strings.TrimSpace(lines.Text())); err != nil {
			return nil, onLine(number, err)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if len(p.products) == 0 && !p.stated {
		return nil, errors.New("the file is empty: it holds no bars")
	}
	return p.finish(job)
}

type persFile struct {
	*intervalList
	stated   bool // a comment gave the primes
	rational bool // comments gave the bars over ℚ
	standIn  *big.Int
	assumed  []*big.Int
	products map[string]*big.Int
	bars     []persBar
}

type persBar struct {
	product      *big.Int // nil for a bar over ℚ
	degree       int
	birth, death float64
}

func (p *persFile) line(text string) error {
	if rest, rational := strings.CutPrefix(text, rationalKey); rational && len(strings.Fields(rest)) == 3 {
		p.rational = true
		return p.addBar(nil, strings.Fields(rest))
	}
	if strings.HasPrefix(text, "#") && len(p.products) == 0 {
		p.comment(text)
	}
	text, _, _ = strings.Cut(text, "#")
	cells := strings.Fields(text)
	if len(cells) == 0 {
		return nil
	}
	if len(cells) == 3 && len(p.assumed) == 1 {
		cells = slices.Insert(cells, 0, p.assumed[0].String())
	} else if len(cells) == 3 {
		return advice.Refuse("3 values, so the bar names no field, and its one prime must be given", advice.Use("take it over 𝔽₂", "primes", "2"))
	}
	if len(cells) != 4 {
		return fmt.Errorf("%d values, where a bar has 4: the product of its primes, its degree, birth and death", len(cells))
	}
	product := p.products[cells[0]]
	if product == nil {
		var ok bool
		if product, ok = new(big.Int).SetString(cells[0], 10); !ok || product.Cmp(big.NewInt(2)) < 0 {
			return fmt.Errorf("column 1: %.20q is not a product of primes", cells[0])
		}
		p.products[cells[0]] = product
	}
	return p.addBar(product, cells[1:])
}

// addBar takes a bar by its degree, birth and death.
func (p *persFile) addBar(product *big.Int, cells []string) error {
	bar := persBar{product: product}
	var err error
	if bar.degree, err = parseDegree(cells[0]); err != nil {
		return fmt.Errorf("column 2: %w", err)
	}
	if bar.birth, err = strconv.ParseFloat(cells[1], 64); err != nil || !(math.Abs(bar.birth) < math.Inf(1)) {
		return fmt.Errorf("column 3: %.20q is not a birth", cells[1])
	}
	if bar.death, err = strconv.ParseFloat(cells[2], 64); err != nil || !(bar.death >= bar.birth) {
		return fmt.Errorf("column 4: %.20q is not a death after %v", cells[2], bar.birth)
	}
	p.bars = append(p.bars, bar)
	return nil
}

func parseDegree(text string) (int, error) {
	k, err := strconv.Atoi(text)
	if err != nil || k < 0 || k > compute.MaxDegree {
		return 0, fmt.Errorf("%.20q is not a degree from 0 to %d", text, compute.MaxDegree)
	}
	return k, nil
}

// comment takes in what WritePers records before the bars. A comment that only looks like one of those is passed over.
func (p *persFile) comment(text string) {
	scale := func(value string, into *float64) {
		if x, err := compute.ParseThreshold(value); err == nil && !math.IsInf(x, -1) {
			*into = x
		}
	}
	key, value, _ := strings.Cut(text, ": ")
	switch key + ": " {
	case primesKey:
		if choice, err := field.ParseChoice(value); err == nil {
			p.settings.Primes, p.stated = choice, true
		}
	case standInKey:
		if f, err := field.Parse(value); err == nil && f.Characteristic().Sign() > 0 {
			p.standIn = f.Characteristic()
		}
	case thresholdKey:
		scale(value, &p.settings.Threshold)
	case cutKey:
		scale(value, &p.cut)
	case degreeKey:
		if k, err := parseDegree(value); err == nil {
			p.settings.Degree = k
		}
	}
}

func (p *persFile) finish(job *work.Job) (*compute.Analysis, error) {
	all := bigint.Product(p.settings.Primes.Primes())
	for _, product := range p.products {
		if err := job.Err(); err != nil {
			return nil, err
		}
		all = bigint.Mul(all, bigint.CoprimePart(product, all))
	}
	if !p.stated || p.standIn == nil && p.settings.Primes.All() {
		if err := p.findPrimes(job, all); err != nil {
			return nil, err
		}
	}
	if primes := p.settings.Primes.Primes(); primes != nil && (p.standIn == nil || p.settings.Primes.Among([]*big.Int{p.standIn}) == nil) {
		p.standIn = primes[len(primes)-1]
	}
	sets := map[*big.Int]modular.Fields{nil: modular.AllBut(all)}
	for _, product := range p.products {
		sets[product] = modular.Only(product)
		if !p.rational && new(big.Int).Rem(product, p.standIn).Sign() == 0 {
			sets[product] = modular.AllBut(bigint.CoprimePart(all, product))
		}
	}
	for _, bar := range p.bars {
		p.add(bar.degree, barcode.Interval{Birth: bar.birth, Death: bar.death, Fields: sets[bar.product]})
	}
	return p.analysis(job)
}

// findPrimes makes the primes of all the choice. A run of consecutive primes, which is what GUDHI uses, becomes a range.
func (p *persFile) findPrimes(job *work.Job, all *big.Int) error {
	primes, rest := factor.Small(job, all, 1<<21)
	large, err := factor.Atoms(job, []*big.Int{rest})
	if err != nil {
		return err
	}
	items := decimal(slices.Concat(primes, large))
	if len(items) == 0 {
		return errors.New("the file is empty: it holds no bars")
	}
	if len(items) > 5 && len(large) == 0 {
		if run, err := field.ParseChoice(items[0] + "-" + items[len(items)-1]); err == nil && len(run.Primes()) == len(items) {
			p.settings.Primes = run
			return nil
		}
	}
	if p.settings.Primes, err = field.ParseChoice(strings.Join(items, ",")); err != nil {
		return fmt.Errorf("the products in column 1 are too hard to factor: %w", err)
	}
	return nil
}
