package compute

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
)

var rowsSetting = Setting{
	Name: "rows", noun: "a condition on the rows", Kind: ListSetting, Usage: "keep the rows where `COND` holds: name=text, name!=text, name>number, <, >= or <=; may be repeated",
	text: func(s Settings) string { return strings.Join(s.Rows, "\n") },
	parse: func(s *Settings, text string) error {
		s.Rows = nil
		for line := range strings.Lines(text) {
			line = strings.TrimSpace(line)
			if _, err := parseCondition(line); err != nil {
				return err
			}
			s.Rows = append(s.Rows, line)
		}
		return nil
	},
	needs:   needsDistances,
	step:    chooseRows,
	caption: func(s Settings, _ extent) string { return "rows with " + strings.Join(s.Rows, " and ") },
}

// condition compares a column with a text, or with the number that the text is.
type condition struct {
	column, operator, text string
	number                 float64 // NaN if the text is none
}

func parseCondition(text string) (condition, error) {
	at := strings.IndexAny(text, "=<>")
	if at > 0 && text[at-1:at+1] == "!=" {
		at--
	}
	if at <= 0 {
		return condition{}, fmt.Errorf("%q is not a condition such as phase=1, name!=rim or x>0.5", text)
	}
	c := condition{column: strings.TrimSpace(text[:at]), operator: text[at : at+1]}
	rest, orEqual := strings.CutPrefix(text[at+1:], "=")
	if orEqual && c.operator != "=" {
		c.operator += "="
	}
	c.text = strings.TrimSpace(rest)
	c.number = numberIn(c.text)
	if c.ordered() && math.IsNaN(c.number) {
		return c, fmt.Errorf("the condition %q compares with %q, which is not a number", text, c.text)
	}
	return c, nil
}

func numberIn(text string) float64 {
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return math.NaN()
	}
	return x
}

func (c condition) ordered() bool { return c.operator != "=" && c.operator != "!=" }

// holds compares numbers as numbers. A value that is missing, or is text, is only ever unequal to a number.
func (c condition) holds(column dataset.Column, v int) bool {
	var x float64
	switch {
	case column.Texts == nil:
		x = column.Numbers[v]
	case math.IsNaN(c.number):
		return (column.Texts[v] == c.text) == (c.operator == "=")
	default:
		x = numberIn(column.Texts[v])
	}
	if c.operator == "!=" {
		return x != c.number
	}
	return !math.IsNaN(x) && strings.Contains(c.operator, []string{"<", "=", ">"}[1+cmp.Compare(x, c.number)])
}

func chooseRows(s Settings, in selection) (selection, error) {
	data, kept := in.data, in.vertices()
	for _, text := range s.Rows {
		c, err := parseCondition(text)
		if err != nil {
			return in, err
		}
		column, err := data.Column(c.column)
		if err != nil {
			return in, fmt.Errorf("the condition %s: %w", text, err)
		}
		if column.Texts == nil && math.IsNaN(c.number) {
			return in, fmt.Errorf("the condition %s: the column %q holds numbers, and %q is not one", text, column.Name, c.text)
		}
		kept = slices.DeleteFunc(kept, func(v int) bool { return !c.holds(column, v) })
		if len(kept) == 0 {
			return in, fmt.Errorf("the condition %s leaves no row: the column %q holds %s", text, column.Name, describeValues(column))
		}
	}
	return selection{data, kept}, nil
}

// describeValues gives the range of some numbers, or the first few of some texts.
func describeValues(c dataset.Column) string {
	if c.Texts == nil {
		numbers := slices.DeleteFunc(slices.Clone(c.Numbers), math.IsNaN)
		if len(numbers) == 0 {
			return "no number"
		}
		return fmt.Sprintf("numbers from %v to %v", slices.Min(numbers), slices.Max(numbers))
	}
	texts := slices.Compact(slices.Sorted(slices.Values(c.Texts)))
	if len(texts) > 6 {
		texts = append(texts[:6], "…")
	}
	return strings.Join(texts, ", ")
}
