package main

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/png"

	"golang.org/x/image/draw"
)

var iconSizes = []int{16, 24, 32, 48, 64, 256}

// windowsIcon turns a square PNG into an .ico file: a header, an entry for each size, and then a PNG for each.
func windowsIcon(square []byte) ([]byte, error) {
	original, err := png.Decode(bytes.NewReader(square))
	if err != nil {
		return nil, err
	}
	const headerBytes, entryBytes = 6, 16
	directory := []byte{0, 0, 1, 0, byte(len(iconSizes)), 0}
	var pictures bytes.Buffer
	for _, size := range iconSizes {
		scaled, start := image.NewNRGBA(image.Rect(0, 0, size, size)), pictures.Len()
		draw.CatmullRom.Scale(scaled, scaled.Bounds(), original, original.Bounds(), draw.Src, nil)
		if err := png.Encode(&pictures, scaled); err != nil {
			return nil, err
		}
		// Width and height, where 0 means 256; no palette; one plane; 32 bits to a pixel.
		directory = append(directory, byte(size), byte(size), 0, 0, 1, 0, 32, 0)
		directory = binary.LittleEndian.AppendUint32(directory, uint32(pictures.Len()-start))
		directory = binary.LittleEndian.AppendUint32(directory, uint32(headerBytes+entryBytes*len(iconSizes)+start))
	}
	return append(directory, pictures.Bytes()...), nil
}
