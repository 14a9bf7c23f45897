package clipboard

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
)

const script = `on run {location}
	set the clipboard to (read (POSIX file location) as «class PNGf»)
end run`

func writeImage(png []byte, _ uintptr) error {
	file, err := os.CreateTemp("", "torsionscope-*.png")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	_, err = file.Write(png)
	if err := errors.Join(err, file.Close()); err != nil {
		return err
	}
	if said, err := exec.Command("osascript", "-e", script, file.Name()).CombinedOutput(); err != nil {
		return fmt.Errorf("osascript: %w %s", err, bytes.TrimSpace(said))
	}
	return nil
}
