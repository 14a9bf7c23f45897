//go:build e2e

package app

import (
	"bufio"
	"encoding/binary"
	"flag"
	"fmt"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

var screenshots = flag.String("screenshots", "", "a folder to put the manual's screenshots in")

const width, height = 1280, 720

// screen is a virtual X display, with xdotool as its user.
type screen struct {
	t           *testing.T
	folder      string
	environment []string
}

func newScreen(t *testing.T) *screen {
	s := &screen{t: t, folder: t.TempDir()}
	server := exec.Command("Xvfb", "-displayfd", "1", "-fbdir", s.folder, "-nocursor", "-nolisten", "tcp", "-screen", "0", fmt.Sprintf("%dx%dx24", width, height))
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	s.start(server)
	display, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	s.environment = append(os.Environ(), "DISPLAY=:"+strings.TrimSpace(display), "XDG_CONFIG_HOME="+s.folder, "FYNE_THEME=light", "FYNE_SCALE=1", "LANG=C.UTF-8")
	return s
}

func (s *screen) start(cmd *exec.Cmd) {
	if err := cmd.Start(); err != nil {
		s.t.Fatal(err)
	}
	s.t.Cleanup(func() {
		cmd.Process.Signal(syscall.SIGTERM)
		cmd.Wait()
	})
}

func (s *screen) command(name string, args ...string) *exec.Cmd {
	cmd := exec.Command(name, args...)
	cmd.Env, cmd.Dir = s.environment, s.folder
	return cmd
}

// do runs xdotool, and waits for the screen to come to rest.
func (s *screen) do(format string, args ...int) {
	s.t.Helper()
	for _, n := range args {
		format = strings.Replace(format, "#", fmt.Sprint(n), 1)
	}
	if out, err := s.command("xdotool", strings.Fields(format)...).CombinedOutput(); err != nil {
		s.t.Fatalf("xdotool %s: %v\n%s", format, err, out)
	}
	var last string
	s.await("the screen to rest", func() bool {
		time.Sleep(250 * time.Millisecond)
		previous := last
		last = string(s.capture().Pix)
		return last == previous
	})
}

func (s *screen) click(at image.Point) {
	s.t.Helper()
	s.do("mousemove # #", at.X, at.Y) // a busy window would otherwise take the click before the move
	s.do("click 1")
}

// await gives up only after a time that no working machine needs.
func (s *screen) await(what string, done func() bool) {
	s.t.Helper()
	for start := time.Now(); !done(); time.Sleep(50 * time.Millisecond) {
		if time.Since(start) > 2*time.Minute {
			s.t.Fatal("gave up waiting for ", what)
		}
	}
}

// capture reads the frame buffer, an XWD file whose pixels come last.
func (s *screen) capture() *image.RGBA {
	file, err := os.ReadFile(filepath.Join(s.folder, "Xvfb_screen0"))
	if err != nil {
		s.t.Fatal(err)
	}
	picture, pixels := image.NewRGBA(image.Rect(0, 0, width, height)), file[len(file)-4*width*height:]
	for i := 0; i < len(pixels); i += 4 {
		binary.BigEndian.PutUint32(picture.Pix[i:], binary.LittleEndian.Uint32(pixels[i:])<<8|0xff)
	}
	return picture
}

// find waits for some pixels near a colour in an area, and returns the middle of the topmost patch of them.
func (s *screen) find(what string, want color.RGBA, area image.Rectangle) (middle image.Point) {
	s.t.Helper()
	s.await(what, func() (found bool) {
		middle, found = s.look(want, area)
		return found
	})
	return middle
}

// lose waits for a colour to be gone from an area.
func (s *screen) lose(what string, colour color.RGBA, area image.Rectangle) {
	s.t.Helper()
	s.await("the end of "+what, func() bool {
		_, found := s.look(colour, area)
		return !found
	})
}

func (s *screen) look(want color.RGBA, area image.Rectangle) (middle image.Point, found bool) {
	picture, count, first, sum := s.capture(), 0, image.Point{}, image.Point{}
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x++ {
			c, p := picture.RGBAAt(x, y), image.Pt(x, y)
			if r, g, b := int(c.R)-int(want.R), int(c.G)-int(want.G), int(c.B)-int(want.B); r*r+g*g+b*b > 1200 {
				continue
			}
			if count == 0 {
				first = p
			}
			if p.In(image.Rectangle{first, first}.Inset(-14)) {
				count, sum = count+1, sum.Add(p)
			}
		}
	}
	return sum.Div(max(count, 1)), count >= 4
}

// shoot saves a screenshot, if they are wanted.
func (s *screen) shoot(name string) { s.save(name, s.capture()) }

// shootPart saves a part of the screen in its 256 commonest colours, which keeps the file small.
func (s *screen) shootPart(name string, part image.Rectangle) {
	whole, counts := s.capture(), map[color.RGBA]int{}
	for y := part.Min.Y; y < part.Max.Y; y++ {
		for x := part.Min.X; x < part.Max.X; x++ {
			c := whole.RGBAAt(x, y)
			counts[color.RGBA{c.R | 7, c.G | 7, c.B | 7, 255}]++
		}
	}
	var colours color.Palette
	for _, c := range slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int { return counts[b] - counts[a] }) {
		colours = append(colours, c)
	}
	picture := image.NewPaletted(part, colours[:min(len(colours), 256)])
	draw.Draw(picture, part, whole, part.Min, draw.Src)
	s.save(name, picture)
}

func (s *screen) save(name string, picture image.Image) {
	if *screenshots == "" {
		return
	}
	file, err := os.Create(filepath.Join(*screenshots, name+".png"))
	if err == nil {
		defer file.Close()
		err = (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(file, picture)
	}
	if err != nil {
		s.t.Fatal(err)
	}
}
