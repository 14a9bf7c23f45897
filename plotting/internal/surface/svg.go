package surface

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"regexp"
	"strings"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"

	"torsionscope/assets"
)

// families starts with the font that text is measured in. A browser that lacks it takes the subset in the file.
// Editors ignore that: for them Verdana has nearly the same widths, and the next three have ℤ, 𝔽 and ⊕.
const families = "'" + typeface + "', '" + subsetName + "', Verdana, 'Segoe UI Symbol', 'STIX Two Math', 'Noto Sans Math', sans-serif"

// emptyText matches what vgsvg writes for an empty string. Its own text has neither an anchor nor a second font.
var emptyText = regexp.MustCompile(`<text [^>]*></text>`)

// WriteSVG writes what paint draws on a magnified surface. If editable, each label is a text element, and otherwise outlines.
// The description repeats the words, for search and for screen readers.
func WriteSVG(w io.Writer, size vg.Point, magnification float64, editable bool, paint func(*Surface)) error {
	c := vgsvg.New(size.X, size.Y)
	s := Vector(c, magnification)
	s.editable = editable
	paint(s)
	var file bytes.Buffer
	if _, err := c.WriteTo(&file); err != nil {
		return err
	}
	drawing, next := bytes.TrimSuffix(file.Bytes(), []byte("</svg>\n")), 0
	drawing = emptyText.ReplaceAllFunc(drawing, func([]byte) []byte {
		next++
		return []byte(s.elements[next-1])
	})
	_, err := fmt.Fprintf(w, "%s%s<desc>%s</desc>\n</svg>\n", drawing, s.fontFaces(), escaped(strings.Join(s.Texts, "; ")))
	return err
}

// fontFaces is a style sheet that holds the glyphs of the text elements.
func (s *Surface) fontFaces() string {
	if len(s.elements) == 0 {
		return ""
	}
	sheet := "<style>\n"
	for _, weight := range []string{"normal", "bold"} {
		file := subsetOf(assets.Font(weight == "bold"), strings.Join(s.Texts, ""))
		sheet += fmt.Sprintf("@font-face { font-family: '%s'; font-weight: %s; src: url(data:font/ttf;base64,%s); }\n",
			subsetName, weight, base64.StdEncoding.EncodeToString(file))
	}
	return sheet + "</style>\n"
}

// textElement anchors a label as it is aligned, so that it keeps its place when its words or its font change.
// The origin is on the first baseline. The drawing around it has y upwards.
func textElement(style text.Style, origin vg.Point, leading vg.Length, lines []Line) string {
	var e strings.Builder
	fmt.Fprintf(&e, `<text transform="translate(%.2f %.2f) rotate(%.2f) scale(1 -1)" font-family="%s" font-size="%.4g" fill="%s"`,
		origin.X, origin.Y, style.Rotation*180/math.Pi, families, style.Font.Size, hex(style.Color))
	if style.Font.Weight == xfont.WeightBold {
		e.WriteString(` font-weight="bold"`)
	}
	switch style.XAlign {
	case text.XCenter:
		e.WriteString(` text-anchor="middle"`)
	case text.XRight:
		e.WriteString(` text-anchor="end"`)
	}
	e.WriteString(` xml:space="preserve">`)
	for i, line := range lines {
		var words string
		for _, run := range line {
			if run.Colour == style.Color {
				words += escaped(run.Text)
			} else {
				words += fmt.Sprintf(`<tspan fill="%s">%s</tspan>`, hex(run.Colour), escaped(run.Text))
			}
		}
		if len(lines) > 1 {
			words = fmt.Sprintf(`<tspan x="0" y="%.2f">%s</tspan>`, leading*vg.Length(i), words)
		}
		e.WriteString(words)
	}
	return e.String() + "</text>"
}

func escaped(words string) string {
	var safe strings.Builder
	_ = xml.EscapeText(&safe, []byte(words)) // a Builder takes every write
	return safe.String()
}

func hex(c color.Color) string {
	r, g, b, _ := c.RGBA()
	return fmt.Sprintf("#%02X%02X%02X", r>>8, g>>8, b>>8)
}
