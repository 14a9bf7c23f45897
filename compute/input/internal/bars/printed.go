package bars

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"sync"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// ripserDegree is the line that Ripser prints above the bars of a degree.
const ripserDegree = "persistence intervals in dim "

// gudhiBar matches a bar of the list that GUDHI's persistence returns, as Python prints it: (1, (0.2, 0.9)).
var gudhiBar = sync.OnceValue(func() *regexp.Regexp {
	const number = `\s*(?:(?:np|numpy|math)\.)?(?:(?:float|int)\d*\(['"]?)?([-+]?(?:[\d.]+(?:e[-+]?\d+)?|inf))(?:['"]?\))??\s*`
	return regexp.MustCompile(`\(` + number + `,\s*\(` + number + `,` + number + `\)\s*\)`)
})

// hasPrintedBars reports whether a text is what Ripser or GUDHI prints.
func hasPrintedBars(content string) bool {
	start := content[:min(len(content), 1<<12)]
	if strings.Contains(start, ripserDegree) {
		return true
	}
	if strings.Count(start, "(") < 2 {
		return false
	}
	at := gudhiBar().FindStringIndex(start)
	// A facet in Sage may have pairs for vertices, and start as a bar does.
	return at != nil && !strings.Contains(strings.ReplaceAll(start[at[1]:], " ", ""), "((") &&
		strings.Count(start[:at[0]], "(") == strings.Count(start[:at[0]], ")") &&
		strings.Count(start[:at[0]], "[") < strings.Count(start[:at[0]], "]")+2
}

// tabulateBars turns printed bars into a table of degrees, births and deaths.
func tabulateBars(s *file.Source, content string) error {
	if err := s.Reserve(len(content), 2); err != nil {
		return err
	}
	var table strings.Builder
	tabulate := tabulateGUDHI
	if strings.Contains(content, ripserDegree) {
		tabulate = tabulateRipser
	}
	err := tabulate(content, func(line int, degree, birth, death string) error {
		if !text.IsDigits(degree) || !text.IsNumber(birth) || !text.IsNumber(death) ||
			text.Cell(text.Parse(death, '.')) < text.Cell(text.Parse(birth, '.')) {
			return file.OnLine(line).Errorf("a bar in degree %.20q cannot run from %.20q to %.20q", degree, birth, death)
		}
		fmt.Fprintf(&table, "%s\t%s\t%s\n", degree, birth, death)
		return s.Tick(16)
	})
	s.Rewrite("degree\tbirth\tdeath\n"+table.String(), '\t')
	return err
}

// tabulateRipser passes over Ripser's other messages, and over any cocycle after a bar.
func tabulateRipser(content string, add func(line int, degree, birth, death string) error) error {
	degree, number := "", 0
	for line := range strings.Lines(content) {
		number++
		line = strings.TrimSpace(strings.ReplaceAll(line, "\x1b[K", ""))
		if _, rest, ok := strings.Cut(line, ripserDegree); ok {
			degree = strings.TrimSuffix(rest, ":")
		}
		interval, ok := strings.CutPrefix(line, "[")
		if !ok || degree == "" {
			continue
		}
		interval, _, closed := strings.Cut(interval, ")")
		birth, death, paired := strings.Cut(interval, ",")
		if !closed || !paired {
			return file.LineErrorf(number, "is no bar such as [0.2,0.9); the file may be cut short")
		}
		if err := add(number, degree, strings.TrimSpace(birth), cmp.Or(strings.TrimSpace(death), "inf")); err != nil {
			return err
		}
	}
	return nil
}

func tabulateGUDHI(content string, add func(line int, degree, birth, death string) error) error {
	for rest, line, first := content, 1, true; ; first = false {
		at, between := gudhiBar().FindStringSubmatchIndex(rest), rest
		if at != nil {
			between = rest[:at[0]]
		}
		if stray := strings.TrimLeft(between, " \t\n,[])"); stray != "" && !first {
			return file.OnLine(line+strings.Count(between[:len(between)-len(stray)], "\n")).Errorf("%.20q is no bar such as (1, (0.2, 0.9))", stray)
		}
		if at == nil {
			return nil
		}
		line += strings.Count(rest[:at[1]], "\n")
		if err := add(line, rest[at[2]:at[3]], rest[at[4]:at[5]], rest[at[6]:at[7]]); err != nil {
			return err
		}
		rest = rest[at[1]:]
	}
}
