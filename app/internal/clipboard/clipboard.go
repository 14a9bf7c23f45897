// Package clipboard puts an image on the system's clipboard, where Fyne can put only text.
package clipboard

import "fmt"

// WriteImage puts a PNG on the clipboard. On X11 it stays there while the process runs.
// Windows wants the handle of the window that copies.
func WriteImage(png []byte, window uintptr) error {
	if err := writeImage(png, window); err != nil {
		return fmt.Errorf("the image was not copied: %w. Save the figure instead", err)
	}
	return nil
}
