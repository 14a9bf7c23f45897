package burst

import (
	"encoding/csv"
	"fmt"
	"io"
	"math"
	"math/big"
	"slices"
	"strconv"

	"torsionscope/compute/diagram"
	"torsionscope/compute/internal/notation"
)

// Summary is one box of the paper's plot. Its numbers are offsets, over the runs that had torsion.
type Summary struct {
	Vertices, Runs, WithoutTorsion       int
	Least, MeanFirst, MeanLast, Greatest float64
}

// Summarise returns a summary for each number of vertices, in the order of the runs.
func Summarise(runs []Run) []Summary {
	var summaries []Summary
	for _, r := range runs {
		i := slices.IndexFunc(summaries, func(s Summary) bool { return s.Vertices == r.Vertices })
		if i < 0 {
			i, summaries = len(summaries), append(summaries, Summary{Vertices: r.Vertices, Least: math.Inf(1), Greatest: math.Inf(-1)})
		}
		s := &summaries[i]
		s.Runs++
		first, last, torsion := r.Range()
		if !torsion {
			s.WithoutTorsion++
			continue
		}
		first, last = Offset(r.Vertices, first), Offset(r.Vertices, last)
		count := float64(s.Runs - s.WithoutTorsion)
		s.Least, s.Greatest = min(s.Least, first), max(s.Greatest, last)
		s.MeanFirst += (first - s.MeanFirst) / count
		s.MeanLast += (last - s.MeanLast) / count
	}
	return summaries
}

// String reports the summary in one line.
func (s Summary) String() string {
	line := fmt.Sprintf("n = %d: torsion in %d of %d runs", s.Vertices, s.Runs-s.WithoutTorsion, s.Runs)
	if s.WithoutTorsion == s.Runs {
		return line
	}
	return line + fmt.Sprintf("; mean range [%.3f, %.3f], extremes [%.3f, %.3f]", s.MeanFirst, s.MeanLast, s.Least, s.Greatest)
}

// LogOrder returns the decimal logarithm of the order of the torsion of g.
func LogOrder(g diagram.Group) (sum float64) {
	for _, factor := range g.Torsion {
		var mantissa big.Float
		exponent := new(big.Float).SetInt(factor).MantExp(&mantissa)
		m, _ := mantissa.Float64()
		sum += math.Log10(m) + float64(exponent)*math.Log10(2)
	}
	return sum
}

// WriteCSV writes a row for each range of m on which a run has one torsion group, and one row for a run with none.
func WriteCSV(w io.Writer, runs []Run) error {
	rows := [][]string{{"vertices", "seed", "first_m", "last_m", "first_offset", "last_offset", "log10_order", "torsion", "primes"}}
	for _, r := range runs {
		n, seed := strconv.Itoa(r.Vertices), strconv.FormatUint(r.Seed, 10)
		if len(r.Spells) == 0 {
			rows = append(rows, []string{n, seed, "", "", "", "", "0", "0", r.Primes.String()})
		}
		for _, s := range r.Spells {
			row := []string{n, seed}
			for _, x := range []float64{s.From, s.To - 1, Offset(r.Vertices, s.From), Offset(r.Vertices, s.To-1), LogOrder(s.Torsion)} {
				row = append(row, notation.Exact(x))
			}
			rows = append(rows, append(row, s.Torsion.String(), r.Primes.String()))
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
