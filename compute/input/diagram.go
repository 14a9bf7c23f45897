package input

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/input/internal/text"
)

// DiagramError is the refusal of a table that holds a persistence diagram and no data. It carries the table,
// of which archive.FromBars makes an analysis.
type DiagramError struct{ Bars []Bar }

func (*DiagramError) Error() string {
	return "the table is a persistence diagram, not data; --format point-cloud reads its rows as points"
}

// Bar is a row of a diagram, with a finite Birth ≤ Death.
type Bar struct {
	Line int
	// Degree is -1 if the table gives none.
	Degree       int
	Birth, Death float64
	// These are the texts in the other columns that archive.WriteBars writes, or empty.
	CutOff, Fields, Primes, Threshold string
}

// These name the columns of a diagram, in lower case.
var (
	degreeNames  = []string{"degree", "dimension", "dim", "homology_dimension", "homology_dim", "hom_dim", "homology", "h", "q"}
	settingNames = []string{"cut_off", "fields", "primes", "threshold"}
	lengthNames  = []string{"persistence", "lifetime", "lifespan", "length"}
)

func hasDiagramHeading(content string) bool {
	h, ok := findHeading(content, "birth", "death")
	return ok && h.unknown(func(name string) bool {
		return strings.HasPrefix(name, "birth") || strings.HasPrefix(name, "death") ||
			slices.Contains(slices.Concat(degreeNames, settingNames, lengthNames), name)
	}) == 0
}

// readDiagram always fails, with a DiagramError if all is well.
func readDiagram(s *source) (*Reading, error) {
	if s.wantsPoints() {
		return nil, errors.New("--columns and --transpose apply to points, not to a diagram")
	}
	r, err := openRecords(s, 0)
	if err != nil {
		return nil, err
	}
	h, ok := findHeading(r.content, "birth", "death")
	if !ok {
		if h, err = bareDiagramHeading(s, r); err != nil {
			return nil, err
		}
	}
	const bytesPerBar = 96 + 160 // here and in the diagram
	if err := s.reserve(r.extent.Lines, bytesPerBar); err != nil {
		return nil, err
	}
	bars := make([]Bar, 0, r.extent.Lines)
	for fields, err := range h.rows(s, r) {
		var bar Bar
		if err == nil {
			bar, err = h.bar(r, fields)
		}
		if err != nil && s.format == Detect {
			return s.orPoints(nil, err)
		}
		if err != nil {
			return nil, err
		}
		bars = append(bars, bar)
	}
	s.offerFormat("Read as points", PointCloud)
	return nil, &DiagramError{bars}
}

// bareDiagramHeading takes two columns as birth and death, and three as GUDHI does, with the degree first.
func bareDiagramHeading(s *source, r *records) (heading, error) {
	if _, err := skipHeader(s, r); err != nil {
		return heading{}, err
	}
	r.Scan()
	width := text.Width(r.Fields)
	if width != 2 && width != 3 {
		return heading{}, lineErrorf(r.Line, "has %s, but a bar without a header has its birth and death, after any degree", counted(width, "value"))
	}
	return heading{r.Line - 1, []string{"degree", "birth", "death"}[3-width:]}, nil
}

func (h heading) bar(r *records, fields []string) (bar Bar, err error) {
	birth, death := h.column("birth"), h.column("death")
	bar = Bar{Line: r.Line, Degree: -1}
	if bar.Birth, err = r.number(fields, birth); err != nil {
		return bar, err
	}
	if bar.Death, err = r.number(fields, death); err != nil {
		return bar, err
	}
	switch {
	case math.IsInf(bar.Birth, 0):
		return bar, r.placeOf(fields, birth).errorf("a birth must be finite")
	case bar.Death < bar.Birth:
		return bar, r.placeOf(fields, death).errorf("the death %v comes before the birth %v", bar.Death, bar.Birth)
	}
	if j := h.column(degreeNames...); j >= 0 {
		degree, kind := text.Parse(strings.TrimLeft(fields[j], "Hh_"), r.mark)
		if kind != text.Number || !isWhole(degree) || degree > math.MaxInt32 {
			return bar, r.placeOf(fields, j).errorf("%.40q is not a degree", fields[j])
		}
		bar.Degree = int(degree)
	}
	for k, into := range []*string{&bar.CutOff, &bar.Fields, &bar.Primes, &bar.Threshold} {
		if j := h.column(settingNames[k]); j >= 0 {
			*into = fields[j]
		}
	}
	if value, kind := text.Parse(bar.Threshold, r.mark); kind == text.Number && r.mark == ',' {
		bar.Threshold = strconv.FormatFloat(value, 'g', -1, 64)
	}
	return bar, nil
}

// hasDiagramShape reports whether the columns are named as a diagram's are or, with no names, are ordered as they are.
func (g *grid) hasDiagramShape() bool {
	if axes := g.axes(); axes != nil {
		return hasNames(axes, "birth", "death")
	}
	const enough = 8 // points are in that order once in 2⁸ times
	birth, fractions, endless := g.width()-2, false, false
	if birth != 0 && birth != 1 {
		return false
	}
	for i := range g.rows {
		row := g.row(i)
		if !(row[birth] <= row[birth+1]) || birth == 1 && (!isWhole(row[0]) || row[0] > 9) {
			return false
		}
		fractions, endless = fractions || row[birth+1] != math.Trunc(row[birth+1]), endless || math.IsInf(row[birth+1], 1)
	}
	return endless || fractions && g.rows >= enough
}

// suggestDiagram returns the way to read a table as bars.
func (s *source) suggestDiagram() string {
	s.offerFormat("Read as a diagram", Diagram)
	return "if the rows are bars, with a birth and a death, use --format diagram"
}
