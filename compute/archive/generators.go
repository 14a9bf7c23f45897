package archive

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"strconv"

	"torsionscope/compute"
	"torsionscope/compute/internal/notation"
)

type writtenGenerator struct {
	Order      string        `json:"order"`
	LastsUntil number        `json:"lasts_until"`
	CutOff     bool          `json:"cut_off,omitempty"`
	Cycle      []writtenTerm `json:"cycle"`
	Filling    []writtenTerm `json:"filling,omitempty"`
}

type writtenTerm struct {
	Coefficient string `json:"coefficient"`
	Rows        []int  `json:"rows"`
}

// WriteGenerators writes those of one degree and scale as JSON, with the source's own row numbers for vertices.
func WriteGenerators(w io.Writer, a *compute.Analysis, degree int, scale float64, generators []compute.Generator) error {
	chain := func(terms []compute.Term) (written []writtenTerm) {
		for _, t := range terms {
			term := writtenTerm{Coefficient: t.Coefficient.String()}
			for _, v := range t.Vertices {
				term.Rows = append(term.Rows, a.Data.Row(v))
			}
			written = append(written, term)
		}
		return written
	}
	written := make([]writtenGenerator, len(generators))
	for i, g := range generators {
		written[i] = writtenGenerator{g.Order.String(), number(g.LastsUntil), g.CutOff, chain(g.Cycle), chain(g.Filling)}
	}
	return json.NewEncoder(w).Encode(struct {
		Degree     int                `json:"degree"`
		Scale      number             `json:"scale"`
		Generators []writtenGenerator `json:"generators"`
	}{degree, number(scale), written})
}

// WriteAngles writes one or more circular coordinates as CSV, with a row for each vertex that has them.
func WriteAngles(w io.Writer, a *compute.Analysis, angles [][]float64) error {
	rows := [][]string{{"row"}}
	for i := range angles {
		rows[0] = append(rows[0], "angle"+strconv.Itoa(i+1))
	}
	for v := range a.Data.Len() {
		row := []string{strconv.Itoa(a.Data.Row(v))}
		for _, angle := range angles {
			row = append(row, notation.Exact(angle[v]))
		}
		if len(angles) > 0 && !math.IsNaN(angles[0][v]) {
			rows = append(rows, row)
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}
