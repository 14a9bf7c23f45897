package file

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// ColumnNames returns a name for each of width columns; where given has none, it is such as "column 3".
func ColumnNames(given []string, width int) []string {
	names := make([]string, width)
	for j := range names {
		if j < len(given) && given[j] != "" {
			names[j] = Label(given[j])
		} else {
			names[j] = UnnamedColumn(j)
		}
	}
	return names
}

// UnnamedColumn returns such as "column 3" for the index 2.
func UnnamedColumn(j int) string { return "column " + strconv.Itoa(j+1) }

// DescribeColumns returns such as "column 'species'" or "columns 1, 2", cut short if there are many.
func DescribeColumns(names []string, columns ...int) string {
	const most = 8
	var parts []string
	for _, j := range columns[:min(len(columns), most)] {
		if names[j] == UnnamedColumn(j) {
			parts = append(parts, strconv.Itoa(j+1))
		} else {
			parts = append(parts, fmt.Sprintf("'%.40s'", names[j]))
		}
	}
	if len(columns) == 1 {
		return "column " + parts[0]
	}
	if len(columns) > most {
		parts = append(parts, "…")
	}
	return "columns " + strings.Join(parts, ", ")
}

// UpTo returns 0, 1, …, n-1.
func UpTo(n int) []int {
	columns := make([]int, n)
	for j := range columns {
		columns[j] = j
	}
	return columns
}

// Without returns those of 0, 1, …, n-1 that are not taken.
func Without(n int, taken []int) []int {
	isTaken := make([]bool, n)
	for _, j := range taken {
		isTaken[j] = true
	}
	return slices.DeleteFunc(UpTo(n), func(j int) bool { return isTaken[j] })
}

// ChooseColumns returns the indexes that --columns asks for, in its order, or usual if it was not given.
func (s *Source) ChooseColumns(names []string, usual []int) ([]int, error) {
	if s.Columns == "" {
		return usual, nil
	}
	var chosen []int
	taken := make([]bool, len(names))
	for item := range strings.SplitSeq(s.Columns, ",") {
		first, last, err := findColumns(strings.TrimSpace(item), names)
		if err != nil {
			return nil, s.Refer(err, "columns")
		}
		for j := first; j <= last; j++ {
			if taken[j] {
				return nil, s.Refer(fmt.Errorf("%s is chosen twice", DescribeColumns(names, j)), "columns")
			}
			taken[j] = true
			chosen = append(chosen, j)
		}
	}
	s.Note(DescribeColumns(names, chosen...) + " used as coordinates")
	return chosen, nil
}

// findColumns returns the indexes that one item covers. A position goes before a name that is a number.
func findColumns(item string, names []string) (first, last int, err error) {
	from, to, isRange := strings.Cut(item, "-")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.Atoi(strings.TrimSpace(from))
	last, lastErr := strconv.Atoi(strings.TrimSpace(to))
	if firstErr == nil && lastErr == nil && 1 <= first && first <= last && last <= len(names) {
		return first - 1, last - 1, nil
	}
	for _, matches := range []func(string) bool{
		func(name string) bool { return name == item },
		func(name string) bool { return strings.EqualFold(name, item) },
	} {
		if j := slices.IndexFunc(names, matches); j >= 0 {
			if slices.ContainsFunc(names[j+1:], matches) {
				return 0, 0, fmt.Errorf("several columns are named %q; give a number", item)
			}
			return j, j, nil
		}
	}
	return 0, 0, fmt.Errorf("there is no column %q; the file has %s, numbered from 1 to %d",
		item, DescribeColumns(names, UpTo(len(names))...), len(names))
}
