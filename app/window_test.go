//go:build e2e

package app

import (
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"torsionscope/compute/archive"
)

// TestRealWindow goes from an example to a bar, its cycle, the slider and the exports, as a user would.
func TestRealWindow(t *testing.T) {
	s := newScreen(t)
	program := filepath.Join(s.folder, "torsionscope")
	if out, err := exec.Command("go", "build", "-o", program, "..").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	if out, err := s.command(program, "--version").CombinedOutput(); err != nil || strings.Count(string(out), "\n") != 1 {
		t.Errorf("a command prints more than its result under LANG=C.UTF-8: %s, %v", out, err)
	}
	var log strings.Builder
	window := s.command(program)
	window.Stderr = &log
	s.start(window)
	s.do("search --sync --onlyvisible --name Torsionscope windowmove 0 0 windowsize # # windowfocus mousemove 100 600", width, height)
	var (
		figure, data          = image.Rect(0, 140, 760, 640), image.Rect(780, 70, width, 420)
		blue, orange, magenta = color.RGBA{0xb8, 0xd8, 0xee, 255}, color.RGBA{0xd5, 0x5e, 0x00, 255}, color.RGBA{0xc8, 0x30, 0x98, 255}
		filling, seam         = color.RGBA{0xfa, 0xd2, 0x90, 255}, color.RGBA{0x00, 0x72, 0xb2, 255}
		ink, amber            = color.RGBA{0x1c, 0x23, 0x30, 255}, color.RGBA{0xfb, 0xde, 0xb0, 255}
		link                  = color.RGBA{0x0b, 0x6b, 0xb5, 255}
	)
	s.find("the slowest picture in sight of the gallery", blue, image.Rect(900, 505, 1030, 610))
	s.find("the last picture in sight of the gallery", blue, image.Rect(1090, 505, 1250, 610))
	s.shoot("start")

	s.click(image.Pt(375, 160))
	mark := s.find("the bar over 𝔽₂", orange, figure)
	s.find("the data", blue, data)
	s.do("mousemove # #", mark.X, mark.Y)
	s.find("the ring of the hover", ink, image.Rectangle{mark, mark}.Inset(-11).Intersect(image.Rect(0, mark.Y+4, mark.X, height)))
	s.click(mark)
	cycle := s.find("the cycle", magenta, data)
	s.do("mousemove 850 380 mousedown 1 mousemove 860 380 sleep 0.1 mousemove 990 380 sleep 0.1 mouseup 1 mousemove 600 690")
	if turned := s.find("the cycle", magenta, data); turned == cycle {
		t.Error("a drag does not rotate the data")
	}
	s.shoot("window")
	read := func(name string) (text []byte) {
		s.do("type --delay 40 " + name)
		s.do("key Return")
		s.await(name, func() bool {
			text, _ = os.ReadFile(filepath.Join(s.folder, name))
			return text != nil
		})
		s.do("sleep 0.2")
		return text
	}
	s.click(image.Pt(1210, 655))
	if rows := strings.Split(string(read("cycle.csv")), "\n"); len(rows) < 10 || !strings.Contains(rows[1], ",Z/2,") {
		t.Errorf("the cycle is %q", rows)
	}

	s.click(s.find("the slider", ink, image.Rect(900, 425, 1150, 470)).Add(image.Pt(-28, 4)))
	s.do("key ctrl+s")
	doc, err := archive.Open(strings.NewReader(string(read("klein.json"))))
	if err != nil || *doc.View.Scale < 0.94 || *doc.View.Scale > 1.1 {
		t.Fatalf("the slider did not move the scale: %v, %v", doc, err)
	}

	s.do("key ctrl+e")
	if svg := string(read("klein.svg")); !strings.Contains(svg, "; ℤ ⊕ ℤ/2;") {
		t.Error("the exported diagram does not read ℤ ⊕ ℤ/2")
	}
	s.click(image.Pt(1146, 505))
	s.find("the filling of the ℤ/2", filling, data)
	s.do("key Escape")
	s.do("key ctrl+4 mousemove 600 690")
	s.shootPart("fields", image.Rect(0, 0, width, 680)) // without the line that names the saved file
	s.do("key ctrl+g")
	s.click(image.Pt(375, 160))
	s.find("the Klein bottle again", amber, figure)
	s.click(image.Pt(440, 42)) // the threshold
	s.do("type --delay 40 0.3")
	s.click(image.Pt(800, 42))
	s.lose("the torsion, under a low threshold", amber, figure)
	s.do("key ctrl+z")
	s.find("the torsion, once that is undone", amber, figure)
	s.click(image.Pt(150, 110)) // the name, under the headline
	s.find("the loop of the generator b", orange, image.Rect(400, 240, 760, 620))
	s.click(image.Pt(115, 365))
	s.find("a curve of a product", magenta, image.Rect(400, 240, 760, 620))
	s.do("mousemove 600 690")
	s.shootPart("space", image.Rect(0, 64, 764, 680))
	s.do("key ctrl+g")
	s.click(image.Pt(970, 370))
	s.find("the torsion of the orientations", amber, image.Rect(250, 240, 760, 400))
	s.do("key ctrl+l mousemove 600 690")
	s.find("their name", link, image.Rect(700, 100, 860, 120))
	s.find("their complex", blue, image.Rect(1000, 200, 1150, 350))
	s.find("the slider of the Data panel", ink, image.Rect(20, 382, 100, 398))
	s.shoot("data")

	s.do("key ctrl+l key ctrl+g")
	s.click(image.Pt(140, 304)) // the lecture
	s.lose("the start screen", link, image.Rect(20, 150, 250, 220))
	s.find("the complex on the circle", blue, figure)
	for range 9 {
		s.do("key Next mousemove 1000 20")
	}
	s.find("a glued side of the Klein bottle", seam, image.Rect(0, 200, 100, 500))
	s.do("key g")
	s.find("the filling of the square", filling, image.Rect(60, 200, 400, 500))
	s.do("key space sleep 13") // the sweep
	s.shootPart("cut-open", image.Rect(0, 56, 826, 660))
	s.command("xdotool", "key", "ctrl+q").Run()
	if err := window.Wait(); err != nil || log.Len() > 0 {
		t.Errorf("the window ended with %v, and said: %s", err, log.String())
	}
	openAFolder(s, program)
}

// openAFolder goes from the list of several files to a comparison, to one file, and back.
func openAFolder(s *screen, program string) {
	os.Mkdir(filepath.Join(s.folder, "runs"), 0o700)
	for _, shape := range []string{"klein", "rp2", "torus"} {
		for _, seed := range []string{"1", "2", "3", "4"} {
			if out, err := s.command(program, "generate", shape, "--points", "200", "--noise", "0.02", "--seed", seed, "-o", "runs/"+shape+"-"+seed+".csv").CombinedOutput(); err != nil {
				s.t.Fatalf("%v\n%s", err, out)
			}
		}
	}
	s.start(s.command(program, "runs"))
	s.do("search --sync --onlyvisible --name Torsionscope windowmove 0 0 windowsize # # windowfocus mousemove 600 700", width, height)
	far, matrix := color.RGBA{0x00, 0x72, 0xb2, 255}, image.Rect(780, 200, 1250, 600)
	pair := s.find("a large distance", far, matrix)
	s.shootPart("several", image.Rect(0, 0, width, height))
	s.click(pair)
	s.find("the bottleneck of the pair", color.RGBA{0xc2, 0x18, 0x8b, 255}, image.Rect(0, 140, 870, 640))
	s.click(image.Pt(45, 42))
	s.click(image.Pt(300, 110))
	s.find("the torsion of the first file", color.RGBA{0xfb, 0xde, 0xb0, 255}, image.Rect(150, 200, 760, 640))
	s.click(image.Pt(85, 42))
	s.find("the matrix again", far, image.Rect(1150, 170, 1250, 330))
}
