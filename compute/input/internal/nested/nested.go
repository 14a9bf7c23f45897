// Package nested finds the lists of lists in a text, as GAP, Sage, Python, JSON, Mathematica, MATLAB and polymake write them.
package nested

import (
	"fmt"
	"strconv"
	"strings"
)

// A List is a list of rows. It stands in brackets of its own, or is a run of rows in brackets, as polymake prints them.
type List struct {
	// Name is the word or the key before the list, if there is one.
	Name string
	// Depth counts the JSON objects around it.
	Depth int
	// Enclosed says that it has brackets of its own, and Braces that its first row is in braces.
	Enclosed, Braces bool
	// Items holds the items of all the rows, with any quotes. A list in place of an item is one item, such as "(0,1)".
	Items []string
	Rows  []Row
	// Fault, if set, is where the list broke off.
	Fault *Fault
}

// A Row has the items from the End of the row before to its own.
type Row struct{ Line, End int32 }

// Row returns the items of row i.
func (l *List) Row(i int) []string {
	if i == 0 {
		return l.Items[:l.Rows[0].End]
	}
	return l.Items[l.Rows[i-1].End:l.Rows[i].End]
}

// A Fault is an error of syntax.
type Fault struct {
	Line    int
	Message string
}

// A Text is what Parse finds.
type Text struct {
	Lists []List
	// Stray holds the lines with a number that is neither in a list nor assigned to a name.
	Stray []int
}

// Parse stops at the first list with a Fault, unless it is within a JSON object, which may hold anything.
// It calls grown with the bytes that each row takes, and stops at its error.
func Parse(text string, grown func(bytes int) error) (*Text, error) {
	p := parser{lexer: lexer{text: withoutWrappers(text), line: 1}, grown: grown}
	for p.err == nil && p.statement() {
	}
	return &p.found, p.err
}

type parser struct {
	lexer
	grown func(bytes int) error
	err   error
	found Text

	depth    int    // of JSON objects
	name     string // for the next list
	assigned bool   // name came before = or :, so that the name of a function does not replace it
	last     token
	open     int    // brackets of calls and of lists that are no rows
	skipped  string // the bracket of such a list, if only commas have come since
}

// statement reads a token that is in no list, or a whole list, and reports whether to go on.
func (p *parser) statement() bool {
	before, t := p.last, p.next()
	p.last = t
	switch t.kind {
	case end:
		return false
	case assign:
		if before.kind == atom {
			p.name, p.assigned = Unquote(before.text), true
		}
	case comma:
		p.name, p.assigned = "", false
	case closing:
		return p.close(t)
	case atom:
		p.skipped = ""
		stray := p.found.Stray
		isName := p.peek().kind == assign && strings.Trim(t.text, "0123456789.") != ""
		if startsWithDigit(t.text) && !isName && before.kind != assign && p.depth == 0 && (stray == nil || stray[len(stray)-1] != t.line) {
			p.found.Stray = append(stray, t.line)
			p.err = p.grown(16)
		}
		if !p.assigned || before.kind != assign && before.line != t.line {
			p.name, p.assigned = Unquote(t.text), false
		}
	case opening:
		return p.bracket(t, before)
	}
	return true
}

// close takes a closing bracket that is in no list. One too many after a list means that the list ended too soon.
func (p *parser) close(t token) bool {
	lists := p.found.Lists
	switch {
	case p.depth > 0 && t.text == "}":
		p.depth--
	case p.open > 0:
		p.open--
	case p.depth == 0 && len(lists) > 0:
		lists[len(lists)-1].Fault = &Fault{t.line, fmt.Sprintf("%q closes nothing", t.text)}
		return false
	}
	return true
}

func startsWithDigit(text string) bool {
	text = strings.TrimLeft(text, `"+-.`)
	return text != "" && text[0] >= '0' && text[0] <= '9'
}

// bracket reads what an opening bracket starts.
func (p *parser) bracket(open, before token) bool {
	ahead := p.lexer
	first, second := ahead.next(), ahead.next()
	list := List{Name: p.name, Depth: p.depth}
	switch {
	case open.text == "{" && (first.kind == atom && second.kind == assign || first.kind == closing && p.depth > 0):
		p.depth++
		return true
	case open.text == "(" && before.kind == atom && before.line == open.line: // a call
		p.open++
		return true
	case first.kind == opening && !p.startsObject():
		list.Enclosed, list.Braces = true, first.text == "{"
		p.rows(&list, open)
	case first.kind != opening && p.depth == 0 && (before.line != open.line || before.kind == assign && open.text == "{" || p.startsWholeList()):
		list.Braces = open.text == "{"
		if p.skipped == open.text {
			list.Fault = &Fault{open.line, "the list before this one shares its line with other text"}
			break
		}
		p.run(&list, open)
	default:
		p.open, p.skipped = p.open+1, open.text
		p.skipItems()
		return true
	}
	p.last, p.name, p.assigned, p.skipped = token{kind: closing, line: p.line}, "", false, ""
	if list.Fault != nil || len(list.Items) > 0 {
		p.found.Lists = append(p.found.Lists, list)
	}
	const bytesPerList = 192
	if p.err == nil {
		p.err = p.grown(bytesPerList)
	}
	return list.Fault == nil || p.depth > 0
}

// skipItems passes over the items of a list that is no row, such as an index or an f-vector.
func (p *parser) skipItems() {
	for t := p.peek(); t.kind == atom || t.kind == comma; t = p.peek() {
		p.next()
	}
}

// startsWholeList reports whether the items that come next are more than one row: MATLAB's, or Macaulay2's monomials.
func (p *parser) startsWholeList() bool {
	ahead, wrapped := p.lexer, false
	for last, t := opening, ahead.next(); t.kind == atom || t.kind == comma; last, t = t.kind, ahead.next() {
		if t.text == ";" || IsMonomial(t.text) || last == atom && t.kind == atom && t.first {
			return true
		}
		wrapped = wrapped || last == comma && t.first
	}
	return wrapped && ahead.next().text == ";"
}

// startsObject reports whether a JSON object comes next.
func (p *parser) startsObject() bool {
	ahead := p.lexer
	return ahead.next().text == "{" && ahead.next().kind == atom && ahead.next().kind == assign
}

// IsQuoted reports whether an item is a text in quotes.
func IsQuoted(item string) bool { return item[0] == '"' || item[0] == '\'' }

// IsMonomial reports whether an item is a product, such as a*b.
func IsMonomial(item string) bool { return !IsQuoted(item) && strings.Contains(item, "*") }

func isClosed(item string) bool {
	return !IsQuoted(item) || len(item) > 1 && item[len(item)-1] == item[0]
}

// Unquote returns an item without its quotes.
func Unquote(item string) string {
	if !IsQuoted(item) || !isClosed(item) {
		return item
	}
	if item[0] == '"' && strings.Contains(item, `\`) {
		if plain, err := strconv.Unquote(item); err == nil {
			return plain
		}
	}
	return item[1 : len(item)-1]
}
