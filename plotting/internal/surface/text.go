package surface

import (
	"image/color"
	"sort"
	"strings"
	"sync"
	"unicode"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"torsionscope/assets"
)

const typeface = "DejaVu Sans"

var handler = sync.OnceValue(func() typesetter {
	var faces font.Collection
	for _, weight := range []xfont.Weight{xfont.WeightNormal, xfont.WeightBold} {
		// The fonts are embedded, and a test shows that they parse.
		face, _ := sfnt.Parse(assets.Font(weight == xfont.WeightBold))
		faces = append(faces, font.Face{Font: font.Font{Typeface: typeface, Weight: weight}, Face: face})
	}
	return typesetter{text.Plain{Fonts: font.NewCache(faces)}}
})

// typesetter handles one line of plain text, and measures it as a surface draws it.
type typesetter struct{ text.Plain }

func (t typesetter) Box(line string, f font.Font) (width, height, depth vg.Length) {
	l := lettering{face: t.Fonts.Lookup(f, f.Size)}
	l.write(line)
	extents := l.face.Extents()
	return l.pen.X, extents.Ascent, extents.Descent
}

// Draw is how gonum/plot writes, on an Area of a surface or on a part of one.
func (t typesetter) Draw(c vg.Canvas, line string, style text.Style, at vg.Point) {
	switch c := c.(type) {
	case *draw.Canvas:
		t.Draw(c.Canvas, line, style, at)
	case draw.Canvas:
		t.Draw(c.Canvas, line, style, at)
	default:
		c.(*Surface).Write(style, at, line)
	}
}

// SmallestType is the size that Type never goes below.
const SmallestType = 9

// middle is the alignment that centres digits, which stand above the middle of their line.
const middle text.YAlignment = -0.34

// Type returns the style of text that starts at a point and is centred on it vertically.
func Type(size vg.Length, c color.RGBA) text.Style {
	return text.Style{Color: c, Font: font.Font{Typeface: typeface, Size: max(size, SmallestType)}, Handler: handler(), YAlign: middle}
}

// Bold returns the style in bold.
func Bold(style text.Style) text.Style {
	style.Font.Weight = xfont.WeightBold
	return style
}

func oneLine(words string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, words)
}

// Wrap breaks a text into lines of at most a width: at spaces, and inside a word that is wider than that.
func Wrap(style text.Style, words string, width vg.Length) (lines []string) {
	for words = strings.TrimSpace(oneLine(words)); words != ""; {
		end, runes := len(words), []rune(words)
		if style.Width(words) > width {
			fitting := sort.Search(len(runes), func(n int) bool { return style.Width(string(runes[:n+1])) > width })
			end = len(string(runes[:max(fitting, 1)]))
			if space := strings.LastIndexByte(words[:min(end+1, len(words))], ' '); space > 0 {
				end = space
			}
		}
		lines, words = append(lines, strings.TrimSpace(words[:end])), strings.TrimSpace(words[end:])
	}
	return lines
}

// Fit returns one line without control characters, shortened with an ellipsis to fit a width.
// It never cuts inside a number, which would then read as another.
func Fit(style text.Style, line string, width vg.Length) string {
	runes := []rune(oneLine(line))
	for line = string(runes); len(runes) > 0; line = string(runes) + "…" {
		full := style.Width(line)
		if full <= width {
			break
		}
		end := max(min(len(runes)-1, int(vg.Length(len(runes))*width/full)+1), 0)
		for end > 0 && unicode.IsNumber(runes[end]) && unicode.IsNumber(runes[end-1]) {
			end--
		}
		runes = runes[:end]
	}
	return line
}

// FitEnds is Fit with the ellipsis in the middle, for names that may differ only near their ends.
func FitEnds(style text.Style, line string, width vg.Length) string {
	runes := []rune(oneLine(line))
	if style.Width(string(runes)) <= width {
		return string(runes)
	}
	ends := func(kept int) string { return string(runes[:kept/3]) + "…" + string(runes[len(runes)-kept+kept/3:]) }
	return ends(sort.Search(len(runes), func(kept int) bool { return style.Width(ends(kept+1)) > width }))
}
