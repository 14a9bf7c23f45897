package archive

import (
	"encoding/csv"
	"io"
	"strconv"
	"strings"
	"unicode"

	"torsionscope/compute"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/compute/internal/notation"
)

// WriteBars writes the bars of the chosen fields as CSV. Each row repeats the choice and the threshold,
// so that the file needs no comment lines.
func WriteBars(w io.Writer, a *compute.Analysis) error {
	return (&BarTable{out: csv.NewWriter(w)}).add(a.Diagram, a.Settings.Threshold)
}

// BarTable is the table of WriteBars for several files, with a last column that names the file.
type BarTable struct {
	out    *csv.Writer
	headed bool
}

// NewBarTable starts a table, and writes nothing yet.
func NewBarTable(w io.Writer) *BarTable { return &BarTable{out: csv.NewWriter(w)} }

// Add writes the bars of a file, whose settings had a threshold.
func (t *BarTable) Add(file string, d *diagram.Diagram, threshold float64) error {
	return t.add(d, threshold, inert(file))
}

// add takes one file or none.
func (t *BarTable) add(d *diagram.Diagram, threshold float64, file ...string) error {
	row := []string{"degree", "birth", "death", "cut_off", "fields", "primes", "threshold", "file"}[:7+len(file)]
	if !t.headed {
		t.headed = true
		if err := t.out.Write(row); err != nil {
			return err
		}
	}
	row = append(append(row[:5], d.Primes.String(), thresholdText(threshold)), file...)
	for k := range d.Degrees {
		for _, bar := range d.Bars(k) {
			row[0], row[1], row[2] = strconv.Itoa(k), notation.Exact(bar.Birth), notation.Exact(bar.Death)
			row[3], row[4] = strconv.FormatBool(bar.CutOff), setText(bar.Fields)
			if err := t.out.Write(row); err != nil {
				return err
			}
		}
	}
	t.out.Flush()
	return t.out.Error()
}

// WriteDistances writes a square matrix as CSV, with the names of files along the top and down the side.
// A name that starts with a digit gets a leading "./", since a reader would take 300K.csv for a damaged number.
func WriteDistances(w io.Writer, names []string, distances [][]float64) error {
	rows := [][]string{{""}}
	for i, name := range names {
		if strings.IndexFunc(name, unicode.IsDigit) == 0 {
			name = "./" + name
		}
		row := []string{inert(name)}
		for _, x := range distances[i] {
			row = append(row, notation.Exact(x))
		}
		rows[0] = append(rows[0], row[0])
		rows = append(rows, row)
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func setText(s field.Set) string {
	switch {
	case s.Every():
		return "all"
	case s.Finite():
		return "only " + strings.Join(decimal(s.Members()), " ")
	}
	return "all but " + strings.Join(decimal(s.Members()), " ")
}

// WriteCycles writes cycles of one degree as CSV: a row for each simplex, with its coefficient and the source's own
// row numbers of its vertices, in the order that orients it.
func WriteCycles(w io.Writer, a *compute.Analysis, degree int, cycles []compute.Cycle) error {
	head := []string{"cycle", "degree", "birth", "death", "field", "threshold", "coefficient"}
	columns := []string{"row"}
	if a.Data.Labels != nil {
		columns = append(columns, "label")
	}
	for _, column := range columns {
		for i := range degree + 1 {
			head = append(head, column+strconv.Itoa(i))
		}
	}
	rows := [][]string{head}
	for n, c := range cycles {
		for _, term := range c.Terms {
			row := append(cycleColumns(n+1, degree, c.Bar, c.Field), thresholdText(a.Settings.Threshold), term.Coefficient.String())
			var labels []string
			for _, v := range term.Vertices {
				row = append(row, strconv.Itoa(a.Data.Row(v)))
				if a.Data.Labels != nil {
					labels = append(labels, inert(a.Data.Labels[v]))
				}
			}
			rows = append(rows, append(row, labels...))
		}
	}
	return csv.NewWriter(w).WriteAll(rows)
}

func cycleColumns(n, degree int, bar diagram.Bar, f field.Field) []string {
	name := "Z/" + f.Characteristic().String()
	if f.Characteristic().Sign() == 0 {
		name = "Q"
	}
	return []string{strconv.Itoa(n), strconv.Itoa(degree), notation.Exact(bar.Birth), notation.Exact(bar.Death), name}
}

// inert keeps a spreadsheet from running a user's text as a formula.
func inert(text string) string {
	if trimmed := strings.TrimSpace(text); trimmed != "" && strings.ContainsRune("=+-@", rune(trimmed[0])) {
		return "'" + text
	}
	return text
}
