package main

import (
	"bytes"
	"encoding/binary"
	"image/png"
	"regexp"
	"testing"

	"torsionscope/app/internal/identity"
)

func TestTheFilesAreFilledIn(t *testing.T) {
	all, err := files()
	if err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{
		"control": "\nVersion: " + identity.Version + "\n", "windows.rc": `"` + identity.Version + `"`, "torsionscope.1": identity.Version,
		"torsionscope.desktop": "\nName=" + identity.Name + "\n", "torsionscope.bash": "__complete",
		"torsionscope.zsh": "#compdef torsionscope\n", "torsionscope.fish": "complete -c torsionscope",
	} {
		if !bytes.Contains(all[name], []byte(want)) || regexp.MustCompile(`@[A-Z_]+@`).Match(all[name]) {
			t.Errorf("%s lacks %q, or has a blank left", name, want)
		}
	}
	for i, size := range iconSizes {
		entry := all["icon.ico"][6+16*i:]
		length, start := binary.LittleEndian.Uint32(entry[8:]), binary.LittleEndian.Uint32(entry[12:])
		if picture, err := png.Decode(bytes.NewReader(all["icon.ico"][start : start+length])); err != nil || picture.Bounds().Dx() != size {
			t.Errorf("the icon has no picture of size %d: %v", size, err)
		}
	}
}
