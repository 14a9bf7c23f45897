package nested

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// rows reads the rest of a list of lists.
func (p *parser) rows(list *List, open token) {
	for list.Fault == nil && p.err == nil {
		if p.startsObject() { // polymake ends an incidence matrix with its width
			return
		}
		t := p.next()
		switch t.kind {
		case comma:
		case opening:
			p.row(list, t)
		case atom:
			list.Fault = &Fault{t.line, fmt.Sprintf("%.40q stands between the lists, in none of them", t.text)}
		default:
			list.Fault = checkClosing(open, t)
			return
		}
	}
}

// run reads rows that follow one another with no brackets around them.
func (p *parser) run(list *List, open token) {
	for p.row(list, open); list.Fault == nil && p.err == nil; p.row(list, p.next()) {
		for p.peek().kind == comma {
			p.next()
		}
		if p.peek().kind != opening {
			return
		}
	}
}

// row reads the rest of a row.
func (p *parser) row(list *List, open token) {
	start := len(list.Items)
	if cap(list.Items)-start < 16 { // append alone grows a long list by too little at a time
		list.Items = slices.Grow(list.Items, start)
	}
	matrix, statement := false, false
	if open.text == "[" && !list.Enclosed && len(list.Rows) == 0 {
		matrix, statement = p.standsAlone()
	}
	for t := open; list.Fault == nil && p.err == nil; {
		last := t
		if t = p.next(); matrix && t.kind == atom && t.first && (last.kind == atom || last.text == "," && statement) { // a new line is MATLAB's next row too
			p.endRow(list, open.line, start)
			start, open.line = len(list.Items), t.line
		}
		switch {
		case t.text == ";" && open.text == "[" && !list.Enclosed && p.peek().kind == atom: // MATLAB's next row
			p.endRow(list, open.line, start)
			start, open.line = len(list.Items), p.peek().line
		case t.kind == comma:
		case t.text == "..":
			p.fillRange(list, start, t)
		case t.kind == atom && !isClosed(t.text):
			list.Fault = &Fault{t.line, fmt.Sprintf("the quote in %.40s is not closed", t.text)}
		case t.kind == atom:
			list.Items = append(list.Items, t.text)
		case t.kind == opening:
			p.tuple(list, t)
		default:
			list.Fault = checkClosing(open, t)
			p.endRow(list, open.line, start)
			return
		}
	}
}

// standsAlone reports whether the items that come next are followed by no other row, and whether a semicolon ends them
// as a statement. Only then is a line that ends in a comma MATLAB's row, and not a part of Python's list.
func (p *parser) standsAlone() (alone, statement bool) {
	ahead := p.lexer
	t := ahead.next()
	for t.kind == atom || t.kind == comma {
		t = ahead.next()
	}
	for t = ahead.next(); t.text == ","; {
		t = ahead.next()
	}
	return t.kind != opening, t.text == ";"
}

// endRow makes a row of the items from start on.
func (p *parser) endRow(list *List, line, start int) {
	list.Rows = append(list.Rows, Row{int32(line), int32(len(list.Items))})
	const bytesPerRow, bytesPerItem = 2 * 8, 2 * 16 // with room to grow
	p.err = p.grown(bytesPerRow + bytesPerItem*(len(list.Items)-start))
}

// fillRange reads the end of GAP's [a..b] or [a,b..c].
func (p *parser) fillRange(list *List, start int, dots token) {
	const longest = 64
	var numbers []int
	for _, item := range append(list.Items[start:len(list.Items):len(list.Items)], p.next().text) {
		if n, err := strconv.ParseInt(item, 10, 32); err == nil {
			numbers = append(numbers, int(n))
		}
	}
	given, step := len(list.Items)-start, 1
	if given == 2 && len(numbers) == 3 {
		step = numbers[1] - numbers[0]
	}
	if given < 1 || given > 2 || len(numbers) != given+1 || step == 0 ||
		(numbers[given]-numbers[0])/step < given-1 || (numbers[given]-numbers[0])/step > longest {
		list.Fault = &Fault{dots.line, "the dots are not part of a short range, such as [1..4]"}
		return
	}
	for k := given; k <= (numbers[given]-numbers[0])/step; k++ {
		list.Items = append(list.Items, strconv.Itoa(numbers[0]+k*step))
	}
}

// tuple reads the rest of an item that is in brackets itself, as the vertices of a product are in Sage.
func (p *parser) tuple(list *List, open token) {
	var item strings.Builder
	item.WriteByte('(')
	for depth, last := 1, opening; depth > 0; {
		t := p.next()
		if t.kind == end || t.kind == assign {
			list.Fault = checkClosing(open, t)
			return
		}
		if t.kind == comma {
			continue
		}
		if t.kind != closing && last != opening {
			item.WriteByte(',')
		}
		last = t.kind
		switch t.kind {
		case opening:
			item.WriteByte('(')
			depth++
		case closing:
			item.WriteByte(')')
			depth--
		default:
			item.WriteString(Unquote(t.text))
		}
	}
	if open.text != "(" && open.line != p.line { // a row that was not closed has swallowed the next ones
		list.Fault = &Fault{open.line, "the lists are nested more than two deep"}
	}
	list.Items = append(list.Items, item.String())
}

func checkClosing(open, t token) *Fault {
	switch {
	case t.kind == end:
		return &Fault{open.line, fmt.Sprintf("the %q is never closed; the file may be cut short", open.text)}
	case t.kind != closing || strings.Index("[({", open.text) != strings.Index("])}", t.text):
		return &Fault{t.line, fmt.Sprintf("%q does not close the %q of line %d", t.text, open.text, open.line)}
	}
	return nil
}
