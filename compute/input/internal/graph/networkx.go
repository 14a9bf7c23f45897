package graph

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/table"
	"torsionscope/compute/input/internal/text"
)

// cutAttributes splits a line of NetworkX's write_edgelist, "a b {'weight': 2}", before its dictionary.
func cutAttributes(line string) (ends, attributes string, ok bool) {
	ends, attributes, ok = strings.Cut(strings.TrimSpace(line), "{")
	return ends, attributes, ok && strings.HasSuffix(attributes, "}") && (attributes[0] == '}' || attributes[0] == '\'')
}

// splitEnds returns the names before a dictionary. A tuple, such as a vertex of a grid, is one name.
func splitEnds(ends string) []string {
	var names []string
	start, depth := 0, 0
	for i, c := range []byte(ends) {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth == 0 && c == ends[len(ends)-1] && strings.IndexByte(" \t,;|", c) >= 0: // the separator comes before the dictionary too
			names, start = append(names, strings.TrimSpace(ends[start:i])), i+1
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return name == "" })
}

// hasAttributes reports whether the first line of data ends in a dictionary of attributes, after some names.
func hasAttributes(content string) bool {
	r := text.NewScanner(file.Opening(content), text.Blanks)
	if !r.Scan() {
		return false
	}
	line, _, _ := strings.Cut(content[r.Offset:], "\n")
	ends, _, ok := cutAttributes(line)
	return ok && !strings.ContainsAny(ends, "=[") && len(splitEnds(ends)) >= 2
}

var attribute = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`'([^']*)': (?:np\.\w+\()?([^,})]*)`) })

// tabulateAttributes turns the text into a table, line for line, of the ends and of the attribute that is the length.
// It returns the name of that, or "" if there is none.
func tabulateAttributes(s *file.Source, content string) (key string, err error) {
	if i := slices.IndexFunc(weightNames, func(name string) bool { return strings.Contains(content, "'"+name+"': ") }); i >= 0 {
		key = weightNames[i]
	}
	if err := s.Reserve(len(content), 2); err != nil {
		return "", err
	}
	var table strings.Builder
	number := 0
	for line := range strings.Lines(content) {
		number++
		ends, attributes, ok := cutAttributes(line)
		fields := splitEnds(ends)
		switch {
		case !ok && (ends == "" || ends[0] == '#'):
			table.WriteByte('\n')
			continue
		case !ok || len(fields) != 2:
			return "", file.LineErrorf(number, "is not two vertices and their attributes; if a name has blanks, write the list with commas")
		case key != "":
			fields = append(fields, attributeOf(attributes, key))
		}
		fmt.Fprintln(&table, strings.Join(fields, "\t"))
		if err := s.Tick(len(line)); err != nil {
			return "", err
		}
	}
	s.Rewrite(table.String(), '\t')
	return key, nil
}

// attributeOf returns the value of a key, or a mark that it is missing.
func attributeOf(attributes, key string) string {
	for _, match := range attribute().FindAllStringSubmatch(attributes, -1) {
		if match[1] == key {
			return match[2]
		}
	}
	return "NA"
}

// readAttributedEdges reads what NetworkX's write_edgelist writes.
func readAttributedEdges(s *file.Source, content string) (*file.Result, error) {
	key, err := tabulateAttributes(s, content)
	if err != nil {
		return nil, err
	}
	r, err := file.OpenRecords(s, 0)
	if err != nil {
		return nil, err
	}
	layout := edgeLayout{Heading: table.Heading{Names: []string{"source", "target"}}, to: 1, length: -1}
	if key != "" {
		layout.Names, layout.length = append(layout.Names, key), 2
	} else if strings.Contains(content, "{'") {
		s.Note("no attribute is named as a length is, such as 'weight'")
	}
	return layout.read(s, r)
}
