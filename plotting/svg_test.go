package plotting

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"

	"torsionscope/plotting/internal/surface"
)

// element is one of an SVG file.
type element struct {
	XMLName   xml.Name
	Path      string    `xml:"d,attr"`
	Style     string    `xml:"style,attr"`
	Transform string    `xml:"transform,attr"`
	Anchor    string    `xml:"text-anchor,attr"`
	Weight    string    `xml:"font-weight,attr"`
	Size      vg.Length `xml:"font-size,attr"`
	Y         *float64  `xml:"y,attr"`
	Inner     string    `xml:",innerxml"`
	Children  []element `xml:",any"`
}

// drawing is a figure as it is read back from SVG, in the points of its surface.
type drawing struct {
	labels []string // one for each text element, with its lines joined by "\n"
	lines  []writing
	paths  []element
}

// writing is a line of text, and the corners of the box from its baseline to the height of its capitals.
type writing struct {
	words   string
	size    vg.Length
	corners []vg.Point
}

var tags, numbers = regexp.MustCompile(`<[^>]*>`), regexp.MustCompile(`-?[\d.]+(e[-+]\d+)?`)

func (e element) text() string {
	var words string
	_ = xml.Unmarshal([]byte("<a>"+tags.ReplaceAllString(e.Inner, "")+"</a>"), &words)
	return words
}

// points returns those of a path, with the control points of its curves.
func (e element) points() (points []vg.Point) {
	words := numbers.FindAllString(e.Path, -1)
	for i := 0; i+1 < len(words); i += 2 {
		x, _ := strconv.ParseFloat(words[i], 64)
		y, _ := strconv.ParseFloat(words[i+1], 64)
		points = append(points, vg.Point{X: vg.Length(x), Y: vg.Length(y)})
	}
	return points
}

func (d *drawing) read(e element) {
	switch e.XMLName.Local {
	case "path":
		d.paths = append(d.paths, e)
	case "text":
		d.readText(e)
	default:
		for _, child := range e.Children {
			d.read(child)
		}
	}
}

func (d *drawing) readText(e element) {
	var x, y, degrees float64
	fmt.Sscanf(e.Transform, "translate(%f %f) rotate(%f)", &x, &y, &degrees)
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	along, style := vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}, surface.Type(e.Size, rgb(0))
	if e.Weight == "bold" {
		style = surface.Bold(style)
	}
	lines := e.Children
	if len(lines) == 0 || lines[0].Y == nil {
		e.Y = new(0.0)
		lines = []element{e}
	}
	var label []string
	for _, line := range lines {
		width, up := style.Width(line.text()), leftOf(along).Scale(0.76*e.Size)
		start := vg.Point{X: vg.Length(x), Y: vg.Length(y)}.Sub(leftOf(along).Scale(vg.Length(*line.Y)))
		start = start.Sub(along.Scale(width * map[string]vg.Length{"middle": 0.5, "end": 1}[e.Anchor]))
		end := start.Add(along.Scale(width))
		d.lines, label = append(d.lines, writing{line.text(), e.Size, []vg.Point{start, end, end.Add(up), start.Add(up)}}), append(label, line.text())
	}
	d.labels = append(d.labels, strings.Join(label, "\n"))
}

func exported(t *testing.T, f Figure, p Page) []byte {
	var file bytes.Buffer
	if err := Export(&file, f, p); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func drawingOf(t *testing.T, f Figure, p Page) (d drawing) {
	var root element
	if err := xml.Unmarshal(exported(t, f, p), &root); err != nil {
		t.Fatal(err)
	}
	d.read(root)
	return d
}

// journalPage is an editable SVG of some millimetres across, and of the height that suits a figure.
func journalPage(f Figure, mm float64) Page {
	return Page{Format: "svg", Width: mm / 25.4, Height: HeightFor(f, mm/25.4), DPI: 300, EditableText: true}
}

// meet reports whether two convex polygons, or segments, come within a distance: no side of either parts them by so much.
func meet(a, b []vg.Point, distance vg.Length) bool {
	for _, polygon := range [][]vg.Point{a, b} {
		for i, p := range polygon {
			side := polygon[(i+1)%len(polygon)].Sub(p)
			if length(side) == 0 {
				continue
			}
			var levels [2][]vg.Length
			for j, corners := range [][]vg.Point{a, b} {
				for _, q := range corners {
					levels[j] = append(levels[j], q.Dot(leftOf(direction(side))))
				}
			}
			if max(slices.Min(levels[0])-slices.Max(levels[1]), slices.Min(levels[1])-slices.Max(levels[0])) > distance {
				return false
			}
		}
	}
	return true
}

func TestEditableTextStandsWhereItsOutlinesWould(t *testing.T) {
	for _, f := range append(everyFigure(t), cutCloud(t, "klein", 400, 1)) {
		page := journalPage(f, 85)
		editable := drawingOf(t, f, page)
		page.EditableText = false
		outlined, rest, inked := drawingOf(t, f, page), editable.paths, map[int]bool{}
		for _, path := range outlined.paths {
			if len(rest) > 0 && rest[0].Path == path.Path {
				rest = rest[1:]
				continue
			}
			holder := slices.IndexFunc(editable.lines, func(l writing) bool {
				return !slices.ContainsFunc(path.points(), func(p vg.Point) bool { return !meet(l.corners, []vg.Point{p}, 0.27*l.size) })
			})
			inked[holder] = true
		}
		if inked[-1] || len(inked) != len(editable.lines) || len(rest) > 0 || outlined.lines != nil {
			t.Errorf("%T: of %d lines of text, %d hold outlines; some outlines are in none: %v", f, len(editable.lines), len(inked), inked[-1])
		}
	}
}

func TestALabelIsOnePieceOfText(t *testing.T) {
	s := sceneOf(analysed(t, "klein", inf), 1)
	s.Title = "A title that is too long for one line of a column"
	for want, f := range map[string]Figure{
		"ℤ ⊕ ℤ/2": Diagram(s), "every field but 𝔽₂": Diagram(s), "A title that is too long for one line\nof a column: H₁": Barcode(s),
		"a\u00a0b\u00a0a\u00a0b⁻¹\u00a0": cutCloud(t, "klein", 400, 1),
	} {
		if labels := drawingOf(t, f, journalPage(f, 85)).labels; !slices.Contains(labels, want) {
			t.Errorf("%q is not among %q", want, labels)
		}
	}
}

func TestMarkupInATitleStaysText(t *testing.T) {
	s := sceneOfBars(inf)
	s.Title = "</desc></text><script>\x01&\""
	const want = "</desc></text><script> &\": H₀"
	for _, editable := range []bool{false, true} {
		page := Page{Format: "svg", Width: 7, Height: 5, EditableText: editable}
		var svg struct {
			Description string `xml:"desc"`
		}
		file := exported(t, Diagram(s), page)
		if err := xml.Unmarshal(file, &svg); err != nil || bytes.Contains(file, []byte("<script")) || !strings.HasPrefix(svg.Description, want) {
			t.Errorf("got %+v, %v", svg, err)
		}
		if labels := drawingOf(t, Diagram(s), page).labels; slices.Contains(labels, want) != editable {
			t.Errorf("the labels are %q", labels)
		}
	}
}
