package plotting

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgpdf"

	"torsionscope/plotting/internal/surface"
)

// Page says how a figure is exported.
type Page struct {
	// Format is "png", "svg" or "pdf".
	Format string
	// Width and Height are in inches.
	Width, Height float64
	// DPI applies to PNG.
	DPI  int
	Dark bool
	// EditableText applies to SVG. It writes each label as text in place of outlines, with a font for browsers.
	EditableText bool
}

// DefaultPage is a white PNG for the width of a printed page.
func DefaultPage() Page { return Page{Format: "png", Width: 7, Height: 7, DPI: 300} }

// Formats lists the formats of a page.
func Formats() []string { return []string{"png", "svg", "pdf"} }

// Validate returns an error if the page cannot be exported.
func (p Page) Validate() error {
	switch {
	case !slices.Contains(Formats(), p.Format):
		return fmt.Errorf("a figure is .png, .svg or .pdf, not %q", "."+p.Format)
	case !(min(p.Width, p.Height) >= 2 && max(p.Width, p.Height) <= 100):
		return fmt.Errorf("the width and height must be from 2 to 100 inches (51 to 2540 mm), not %.4g by %.4g inches", p.Width, p.Height)
	case p.Format == "png" && (p.DPI < 30 || p.DPI > 2400):
		return fmt.Errorf("the resolution must be from 30 to 2400 dpi, not %d", p.DPI)
	case p.Format == "png" && p.Width*p.Height*float64(p.DPI*p.DPI) > 1e8:
		return fmt.Errorf("%.4g by %.4g inches at %d dpi is over the limit of 100 million pixels", p.Width, p.Height, p.DPI)
	}
	return nil
}

// magnification keeps the proportions of a figure on a page that is much smaller or larger than usual,
// but never takes the type below 7 pt.
func (p Page) magnification() float64 {
	side := min(p.Width, p.Height)
	return max(side/min(max(side, 5), 9), 7.02/surface.SmallestType)
}

// size returns that of the surface, whose points are magnified.
func (p Page) size() vg.Point {
	return vg.Point{X: vg.Length(p.Width), Y: vg.Length(p.Height)}.Scale(vg.Inch / vg.Length(p.magnification()))
}

// inches returns a length on the surface as it is printed.
func (p Page) inches(l vg.Length) float64 { return float64(l/vg.Inch) * p.magnification() }

// trial returns a page that draws nothing.
func (p Page) trial() *page {
	return &page{Surface: &surface.Surface{Canvas: vg.MultiCanvas(), Size: p.size()}}
}

// Density returns that with which Render shows the page on so many pixels across.
func (p Page) Density(width int) float64 { return float64(width) / p.Width / 72 * p.magnification() }

// Warnings says what would be amiss with a figure on the page, which must be valid. It draws the figure to find out.
func (p Page) Warnings(f Figure) (warnings []string) {
	trial := p.trial()
	trial.paint(f)
	if trial.cramped {
		warnings = append(warnings, "the page is too small for the axes: enlarge it, or leave out the title, the subtitle or the legend")
	}
	if missing := slices.Compact(slices.Sorted(slices.Values(trial.Missing))); missing != nil && !(p.EditableText && p.Format == "svg") {
		warnings = append(warnings, fmt.Sprintf("no installed font can draw %.12q, so boxes stand there: install one that can, such as Noto Sans", string(missing)))
	}
	return warnings
}

// Export writes a figure. Unless the page has EditableText, it needs no font to be shown.
func Export(w io.Writer, f Figure, p Page) error {
	if err := p.Validate(); err != nil {
		return err
	}
	width, height := vg.Length(p.Width)*vg.Inch, vg.Length(p.Height)*vg.Inch
	switch p.Format {
	case "svg":
		return surface.WriteSVG(w, vg.Point{X: width, Y: height}, p.magnification(), p.EditableText, func(s *surface.Surface) { paint(f, s, p.Dark) })
	case "pdf":
		c := vgpdf.New(width, height)
		paint(f, surface.Vector(c, p.magnification()), p.Dark)
		_, err := c.WriteTo(w)
		return err
	}
	return writePNG(w, f, p)
}

// writePNG records the resolution in a pHYs chunk after the header, which image/png does not.
func writePNG(w io.Writer, f Figure, p Page) error {
	dpi := float64(p.DPI)
	pixels, _ := Render(f, int(math.Round(p.Width*dpi)), int(math.Round(p.Height*dpi)), dpi/72*p.magnification(), p.Dark)
	var file bytes.Buffer
	if err := png.Encode(&file, pixels); err != nil {
		return err
	}
	const headerLength = 33
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dpi/0.0254)))
	chunk := slices.Concat([]byte("\x00\x00\x00\x09pHYs"), perMetre, perMetre, []byte{1})
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	_, err := w.Write(slices.Insert(file.Bytes(), headerLength, chunk...))
	return err
}
