package nested

import "strings"

type kind uint8

const (
	end     kind = iota
	opening      // [ ( {
	closing      // ] ) }
	assign       // = or :
	comma        // , or ;
	atom         // a number, a name, or a text with its quotes
)

type token struct {
	kind kind
	text string
	line int
	// first says that it starts a line, which MATLAB's "..." does not join to the one before.
	first bool
}

// A lexer splits a text into tokens, passing over blanks and comments. A copy of it looks ahead.
type lexer struct {
	text     string
	at, line int
}

func (l *lexer) next() token {
	first := l.skipBlanks()
	if l.at == len(l.text) {
		return token{kind: end, line: l.line}
	}
	start, t := l.at, token{kind: atom, line: l.line, first: first}
	l.at++
	switch c := l.text[start]; c {
	case '[', '(', '{':
		t.kind = opening
	case ']', ')', '}':
		t.kind = closing
	case '=', ':':
		t.kind = assign
	case ',', ';':
		t.kind = comma
	case '"', '\'':
		l.skipQuoted(c)
	default:
		return l.word(start, t)
	}
	t.text = l.text[start:l.at]
	return t
}

func (l *lexer) peek() token {
	ahead := *l
	return ahead.next()
}

// skipBlanks reports whether a line has ended.
func (l *lexer) skipBlanks() (ended bool) {
	for joined := false; l.at < len(l.text); {
		rest := l.text[l.at:]
		switch {
		case rest[0] == '\n':
			l.line++
			l.at++
			ended, joined = ended || !joined, false
		case rest[0] <= ' ', strings.HasPrefix(rest, "\\\n"):
			l.at++
			joined = joined || rest[0] == '\\'
		case strings.HasPrefix(rest, "\u00A0"):
			l.at += len("\u00A0")
		case !ended && isContinuation(rest):
			l.at += len("...")
			joined = true
		case strings.HasPrefix(rest, "-*"): // Macaulay2's comment of several lines
			comment, after, _ := strings.Cut(rest, "*-")
			l.at, l.line = len(l.text)-len(after), l.line+strings.Count(comment, "\n")
		case rest[0] == '#', rest[0] == '%', strings.HasPrefix(rest, "//"), strings.HasPrefix(rest, "--"), strings.HasPrefix(rest, "```"):
			comment, _, _ := strings.Cut(rest, "\n")
			l.at += len(comment)
		default:
			return ended
		}
	}
	return ended
}

// isContinuation reports whether a text starts with dots that end their line. Within a line they stand for lost items.
func isContinuation(text string) bool {
	rest, ok := strings.CutPrefix(text, "...")
	rest = strings.TrimLeft(rest, " \t")
	return ok && rest != "" && (rest[0] == '\n' || rest[0] == '%')
}

// skipQuoted stops after the closing quote, or else at the end of the line.
func (l *lexer) skipQuoted(quote byte) {
	for l.at < len(l.text) && l.text[l.at] != '\n' {
		c := l.text[l.at]
		l.at++
		if c == quote {
			return
		}
		if c == '\\' && l.at < len(l.text) && l.text[l.at] != '\n' {
			l.at++
		}
	}
}

// word reads on from start. GAP breaks a long line with a backslash, even within a number, and its ".." is a word.
func (l *lexer) word(start int, t token) token {
	if isRange(l.text[start:]) {
		l.at, t.text = start+2, ".."
		return t
	}
	for ; l.at < len(l.text); l.at++ {
		rest := l.text[l.at:]
		if rest[0] >= '0' && rest[0] <= '9' {
			continue
		}
		if strings.HasPrefix(rest, "\\\n") {
			l.at++
			l.line++
		} else if isNumberedName(rest) {
			continue
		} else if rest[0] <= ' ' || strings.IndexByte("[](){}=:,;#", rest[0]) >= 0 || isRange(rest) || strings.HasPrefix(rest, "--") || strings.HasPrefix(rest, "\u00A0") {
			break
		}
	}
	t.text = l.text[start:l.at]
	if l.line > t.line {
		t.text = strings.ReplaceAll(t.text, "\\\n", "")
	}
	return t
}

// isNumberedName reports whether a text is the end of a name such as Lutz's manifold_#12=, and no comment.
func isNumberedName(text string) bool {
	if text[0] != '#' {
		return false
	}
	after := strings.TrimLeft(text[1:], "0123456789")
	return len(after) < len(text)-1 && (strings.HasPrefix(after, "=") || strings.HasPrefix(after, ":="))
}

func isRange(text string) bool { return strings.HasPrefix(text, "..") }
