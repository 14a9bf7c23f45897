package surface

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"
	"unicode/utf16"

	xfont "golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// subsetName is the family of a subset, which must not pass for the whole font.
const subsetName = "Torsionscope Sans"

// subset is a TrueType font that is cut down to some characters. Its tables are those of the OpenType specification.
type subset struct {
	source *sfnt.Font
	buffer sfnt.Buffer
	em     fixed.Int26_6
	// The character runes[i] has the glyph i+1, which is glyphs[i+1] in the source. Glyph 0 is the box.
	runes  []rune
	glyphs []sfnt.GlyphIndex
}

// subsetOf returns a font with those characters of a text that a valid TrueType file has.
func subsetOf(file []byte, text string) []byte {
	source, _ := sfnt.Parse(file)
	s := subset{source: source, em: fixed.Int26_6(source.UnitsPerEm()), glyphs: []sfnt.GlyphIndex{0}}
	for _, r := range slices.Compact(slices.Sorted(slices.Values([]rune(text)))) {
		if glyph, _ := source.GlyphIndex(&s.buffer, r); glyph != 0 {
			s.runes, s.glyphs = append(s.runes, r), append(s.glyphs, glyph)
		}
	}
	tables := map[string][]byte{"cmap": s.characterMap(), "name": s.names()}
	for _, tag := range []string{"head", "hhea", "maxp", "OS/2", "post"} {
		tables[tag] = tableOf(file, tag)
	}
	copy(tables["head"][8:], words(0, 0)) // the checksum of the file
	copy(tables["head"][50:], words(1))   // loca has long offsets
	copy(tables["hhea"][34:], words(len(s.glyphs)))
	copy(tables["maxp"][4:], words(len(s.glyphs)))
	tables["post"] = append(words(3, 0), tables["post"][4:32]...) // version 3 names no glyph
	tables["loca"] = longs(0)
	for _, glyph := range s.glyphs {
		outline, left := s.outline(glyph)
		advance, _ := source.GlyphAdvance(&s.buffer, glyph, s.em, xfont.HintingNone)
		tables["glyf"], tables["hmtx"] = append(tables["glyf"], outline...), append(tables["hmtx"], words(int(advance), left)...)
		tables["loca"] = append(tables["loca"], longs(len(tables["glyf"]))...)
	}
	if kerning := s.kerning(); kerning != nil {
		tables["kern"] = kerning
	}
	return packed(tables)
}

// words writes numbers in 16 bits each, and longs in 32.
func words(numbers ...int) (b []byte) {
	for _, n := range numbers {
		b = binary.BigEndian.AppendUint16(b, uint16(n))
	}
	return b
}

func longs(numbers ...int) (b []byte) {
	for _, n := range numbers {
		b = binary.BigEndian.AppendUint32(b, uint32(n))
	}
	return b
}

func padded(b []byte) []byte { return append(b, make([]byte, -len(b)&3)...) }

// searchHints are the three numbers that precede a sorted list of so many entries, of a size.
func searchHints(count, size int) []byte {
	steps := bits.Len(uint(count)) - 1
	return words(size<<steps, steps, size*count-size<<steps)
}

// tableOf returns a copy of a table that a font has.
func tableOf(file []byte, tag string) []byte {
	entry := file[12:]
	for string(entry[:4]) != tag {
		entry = entry[16:]
	}
	return slices.Clone(file[binary.BigEndian.Uint32(entry[8:]):][:binary.BigEndian.Uint32(entry[12:])])
}

func packed(tables map[string][]byte) []byte {
	directory, body := slices.Concat(words(1, 0, len(tables)), searchHints(len(tables), 16)), []byte(nil)
	for _, tag := range slices.Sorted(maps.Keys(tables)) {
		table, sum := padded(tables[tag]), uint32(0)
		for long := range slices.Chunk(table, 4) {
			sum += binary.BigEndian.Uint32(long)
		}
		directory = slices.Concat(directory, []byte(tag), longs(int(sum), 12+16*len(tables)+len(body), len(tables[tag])))
		body = append(body, table...)
	}
	return append(directory, body...)
}

// outline returns a glyph with no hints and no components, and its left edge.
func (s *subset) outline(glyph sfnt.GlyphIndex) (data []byte, left int) {
	segments, _ := s.source.LoadGlyph(&s.buffer, glyph, s.em, nil)
	if len(segments) == 0 {
		return nil, 0
	}
	var ends []int
	var onCurve, xs, ys []byte
	var pen fixed.Point26_6
	for i, segment := range segments {
		points := segment.Args[:max(segment.Op, 1)] // an operation is numbered by its points, but for a move
		closes := i+1 == len(segments) || segments[i+1].Op == sfnt.SegmentOpMoveTo
		for j, p := range points {
			if last := j == len(points)-1; !last || !closes || segment.Op == sfnt.SegmentOpMoveTo { // a contour closes itself
				onCurve = append(onCurve, map[bool]byte{true: 1}[last])
				xs, ys, pen = append(xs, words(int(p.X-pen.X))...), append(ys, words(int(pen.Y-p.Y))...), p
			}
		}
		if closes {
			ends = append(ends, len(onCurve)-1)
		}
	}
	box := segments.Bounds()
	head := words(len(ends), int(box.Min.X), int(-box.Max.Y), int(box.Max.X), int(-box.Min.Y))
	return padded(slices.Concat(head, words(ends...), words(0), onCurve, xs, ys)), int(box.Min.X)
}

// characterMap has a range for each character: in format 4, which Windows needs, and in format 12, which 𝔽 does.
func (s *subset) characterMap() []byte {
	var codes, deltas []int
	var ranges []byte
	for i, r := range s.runes {
		if r < 0xffff {
			codes, deltas = append(codes, int(r)), append(deltas, i+1-int(r))
		}
		ranges = append(ranges, longs(int(r), int(r), i+1)...)
	}
	codes, deltas = append(codes, 0xffff), append(deltas, 1)
	n := len(codes)
	short := slices.Concat(words(4, 16+8*n, 0, 2*n), searchHints(n, 2), words(codes...), words(0), words(codes...), words(deltas...), make([]byte, 2*n))
	long := slices.Concat(words(12, 0), longs(16+len(ranges), 0, len(s.runes)), ranges)
	return slices.Concat(words(0, 2, 3, 1), longs(20), words(3, 10), longs(20+len(short)), short, long)
}

// kerning is nil if no pair has any.
func (s *subset) kerning() []byte {
	const mostPairs = (1<<16 - 15) / 6
	var pairs []byte
	for i, first := range s.glyphs {
		for j, second := range s.glyphs {
			if kern, _ := s.source.Kern(&s.buffer, first, second, s.em, xfont.HintingNone); kern != 0 && len(pairs) < 6*mostPairs {
				pairs = append(pairs, words(i, j, int(kern))...)
			}
		}
	}
	if pairs == nil {
		return nil
	}
	return slices.Concat(words(0, 1, 0, 14+len(pairs), 1, len(pairs)/6), searchHints(len(pairs)/6, 6), pairs)
}

// names holds the copyright of the source, and the family.
func (s *subset) names() []byte {
	copyright, _ := s.source.Name(&s.buffer, sfnt.NameIDCopyright)
	var records, texts []byte
	for id, name := range []string{copyright, subsetName} {
		units := utf16.Encode([]rune(name))
		records = append(records, words(3, 1, 0x409, id, 2*len(units), len(texts))...)
		texts, _ = binary.Append(texts, binary.BigEndian, units)
	}
	return slices.Concat(words(0, 2, 6+len(records)), records, texts)
}
