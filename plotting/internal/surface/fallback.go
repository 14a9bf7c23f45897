package surface

import (
	"io"
	"log"
	"os"
	"sync"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/fontscan"
	"github.com/go-text/typesetting/language"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/plot/vg"
)

// systemFonts draws what the embedded font lacks. The fonts are first looked at when that happens.
var systemFonts struct {
	sync.Mutex
	fonts  *fontscan.FontMap
	shaper shaping.HarfbuzzShaper
}

// borrowed is a piece of text in a system font, at a size of 1.
type borrowed struct {
	outline vg.Path
	advance vg.Length
}

// borrow draws the longest start of a text that one system font has outlines for, and returns its length, which may be 0.
func borrow(text []rune, bold bool) (piece borrowed, length int) {
	s := &systemFonts
	s.Lock()
	defer s.Unlock()
	if s.fonts == nil {
		s.fonts = fontscan.NewFontMap(log.New(io.Discard, "", 0))
		cache, err := os.UserCacheDir()
		if err != nil {
			cache = os.TempDir()
		}
		// After a failure the map is empty, and the characters are reported as missing.
		_ = s.fonts.UseSystemFonts(cache)
	}
	query := fontscan.Query{Families: []string{fontscan.SansSerif}}
	if bold {
		query.Aspect.Weight = font.WeightBold
	}
	s.fonts.SetQuery(query)
	face := s.fonts.ResolveFace(text[0])
	for face != nil && length < len(text) && outlines(face, text[length]) {
		length++
	}
	if length == 0 {
		return piece, 0
	}
	em := vg.Length(face.Upem())
	shaped := s.shaper.Shape(shaping.Input{Text: text, RunEnd: length, Direction: di.DirectionLTR, Face: face, Size: fixed.I(int(em)), Script: language.LookupScript(text[0])})
	for _, g := range shaped.Glyphs {
		glyph, _ := face.GlyphData(g.GlyphID).(font.GlyphOutline)
		origin := vg.Point{X: piece.advance + vg.Length(g.XOffset)/64/em, Y: vg.Length(g.YOffset) / 64 / em}
		for _, segment := range glyph.Segments {
			var points []vg.Point
			for _, p := range segment.ArgsSlice() {
				points = append(points, origin.Add(vg.Point{X: vg.Length(p.X) / em, Y: vg.Length(p.Y) / em}))
			}
			extend(&piece.outline, segment.Op == opentype.SegmentOpMoveTo, points)
		}
		piece.advance += vg.Length(g.XAdvance) / 64 / em
	}
	return piece, length
}

// outlines reports whether a face has a character as an outline. A font of coloured emoji does not.
func outlines(face *font.Face, r rune) bool {
	id, found := face.NominalGlyph(r)
	_, outlined := face.GlyphData(id).(font.GlyphOutline)
	return found && outlined
}
