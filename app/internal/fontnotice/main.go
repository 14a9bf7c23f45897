// Fontnotice prints what a font file says of its own authors and licence, for the third-party notices.
package main

import (
	"fmt"
	"log"
	"os"
	"strings"

	"golang.org/x/image/font/sfnt"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: fontnotice FONT")
	}
	file, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	font, err := sfnt.Parse(file)
	if err != nil {
		log.Fatalf("%s: %v", os.Args[1], err)
	}
	for _, id := range []sfnt.NameID{sfnt.NameIDCopyright, sfnt.NameIDDesigner, sfnt.NameIDLicense, sfnt.NameIDLicenseURL} {
		// Where a whole licence follows the first paragraph, the font's module has it as a file too.
		if text, err := font.Name(nil, id); err == nil {
			paragraph, _, _ := strings.Cut(strings.ReplaceAll(text, "\r", ""), "\n\n")
			fmt.Println(strings.TrimSpace(paragraph))
		}
	}
}
