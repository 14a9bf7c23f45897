package bars

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
)

// ripserDegree is the line that Ripser prints above the bars of a degree.
const ripserDegree = "persistence intervals in dim "

const printedNumber = `\s*(?:(?:np|numpy|math)\.)?(?:(?:float|int)\d*\(['"]?)?([-+]?(?:[\d.]+(?:e[-+]?\d+)?|inf|Infinity))(?:['"]?\))??\s*`

var (
	// gudhiBar matches a bar of the list that GUDHI's persistence returns, as Python prints it, (1, (0.2, 0.9)), or in JSON.
	gudhiBar = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`[(\[]` + printedNumber + `,\s*[(\[]` + printedNumber + `,` + printedNumber + `[)\]]\s*[)\]]`)
	})
	// arrayPart matches the start of an array, of which ripser.py returns one for each degree, or a bar in it.
	arrayPart = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`array\(|\[` + printedNumber + `,` + printedNumber + `\]|\.\.\.`)
	})
)

// hasArrays reports whether a text is a list of arrays whose first has two columns and starts at 0, as H₀ does.
func hasArrays(content string) bool {
	return strings.HasPrefix(content, "[array([[0.") && regexp.MustCompile(`^\[array\(\[\[0\.[0e+]*\s*,[^],]*\]`).MatchString(content)
}

// hasPrintedBars reports whether a text is what Ripser or GUDHI prints.
func hasPrintedBars(content string) bool {
	start := content[:min(len(content), 1<<12)]
	if strings.Contains(start, ripserDegree) || hasArrays(start) {
		return true
	}
	if strings.Count(start, "(") < 2 && (!strings.Contains(start, "]]") || !strings.Contains(start, ".")) {
		return false
	}
	at := gudhiBar().FindStringIndex(start)
	if at == nil || start[at[0]] == '[' && (!strings.Contains(start[at[0]:at[1]], ".") || strings.Contains(start, "{")) {
		return false
	}
	// A facet in Sage may have pairs for vertices, and start as a bar does.
	return !strings.Contains(strings.ReplaceAll(start[at[1]:], " ", ""), "((") &&
		strings.Count(start[:at[0]], "(") == strings.Count(start[:at[0]], ")") &&
		strings.Count(start[:at[0]], "[") < strings.Count(start[:at[0]], "]")+2
}

// A barFunc takes a bar as it is printed on a line.
type barFunc func(line int, degree, birth, death string) error

func readPrinted(s *file.Source, content string) (bars []file.Bar, err error) {
	each := eachOfGUDHI
	if strings.Contains(content, ripserDegree) {
		each = eachOfRipser
	} else if hasArrays(content) {
		each = eachOfArrays
	}
	err = each(content, func(line int, degree, birth, death string) error {
		k, err := strconv.ParseUint(degree, 10, 31)
		b := file.Bar{Line: line, Degree: int(k), Birth: text.Cell(text.Parse(birth, '.')), Death: text.Cell(text.Parse(death, '.'))}
		if err != nil || !(b.Birth <= b.Death) || math.IsInf(b.Birth, 0) {
			return file.OnLine(line).Errorf("a bar in degree %.20q cannot run from %.20q to %.20q", degree, birth, death)
		}
		bars = append(bars, b)
		return s.Grow(bytesPerBar)
	})
	return bars, err
}

func eachOfArrays(content string, add barFunc) error {
	degree, number := -1, 0
	for line := range strings.Lines(content) {
		number++
		for _, match := range arrayPart().FindAllStringSubmatch(line, -1) {
			if match[0] == "..." {
				return file.LineErrorf(number, "has dots where NumPy has left bars out")
			} else if match[0] == "array(" {
				degree++
			} else if err := add(number, strconv.Itoa(degree), match[1], match[2]); err != nil {
				return err
			}
		}
	}
	if !strings.HasSuffix(strings.TrimSpace(content), ")]") {
		return file.LineErrorf(number, "does not close the list of arrays; the file may be cut short")
	}
	return nil
}

// eachOfRipser passes over Ripser's other messages, and over any cocycle after a bar.
func eachOfRipser(content string, add barFunc) error {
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

func eachOfGUDHI(content string, add barFunc) error {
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
