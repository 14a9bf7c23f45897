// Package lecture reads a lecture: steps that each set up the window, with a sentence or two. docs/classroom.md has the format.
package lecture

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/BurntSushi/toml"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/gallery"
	"torsionscope/assets"
)

// Input is what a step is about: an example of the gallery, or a file.
type Input struct {
	// Example is the title of a card. Points and Seed, unless 0, vary it.
	Example      string
	Points, Seed int
	File         string
}

// Step is one screen. What it leaves out is as when its input is first opened.
type Step struct {
	Input
	Title, Say string
	// Show is one of Layouts.
	Show    string
	View    string
	Degrees []int
	Scale   *float64

	// At most one of these is selected: a bar by its rank in length, a cell, or a summand such as "Z/2".
	Bar     int
	Cell    []float64
	Summand string

	// In the view of the space, one of these is drawn: a relator by its number, or a product by those of its factors.
	Relator int
	Product []int

	CutOpen bool `toml:"cut-open"`
	Balls   bool
	Colour  string
	// Tilt tips the data from its first view, in degrees.
	Tilt float64
	// Play sweeps the filling of the Summand, or else lets the scale grow from the start up to Scale.
	Play bool
}

// Layouts lists what a step can show, the usual first.
var Layouts = []string{"both", "figure", "data"}

// BuiltIn returns the lecture that comes with the program.
func BuiltIn() ([]Step, error) { return parse(assets.Lecture(), "") }

// Open reads a lecture. The files that it names are found from its folder.
func Open(path string) ([]Step, error) {
	const mostBytes = 1 << 20
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := io.ReadAll(io.LimitReader(file, mostBytes+1))
	if err != nil {
		return nil, err
	}
	if len(text) > mostBytes {
		return nil, fmt.Errorf("%s is too large to be a lecture", filepath.Base(path))
	}
	steps, err := parse(string(text), filepath.Dir(path))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", filepath.Base(path), err)
	}
	return steps, nil
}

func parse(text, folder string) ([]Step, error) {
	var lecture struct{ Step []Step }
	read, err := toml.Decode(text, &lecture)
	if err != nil {
		return nil, errors.New(strings.TrimPrefix(err.Error(), "toml: "))
	}
	number, undecoded := 0, read.Undecoded()
	for _, key := range read.Keys() {
		if strings.EqualFold(key.String(), "step") {
			number++
		}
		if slices.ContainsFunc(undecoded, func(unknown toml.Key) bool { return slices.Equal(unknown, key) }) {
			if len(key) == 1 {
				return nil, fmt.Errorf("%q stands outside a step: start each with a line [[step]]", key[0])
			}
			return nil, fmt.Errorf("step %d: there is no setting %q", number, key[len(key)-1])
		}
	}
	if len(lecture.Step) == 0 {
		return nil, errors.New("there is no step: start each with a line [[step]]")
	}
	var earlier Input
	for i := range lecture.Step {
		s := &lecture.Step[i]
		if s.File != "" && !filepath.IsAbs(s.File) {
			s.File = filepath.Join(folder, s.File)
		}
		if s.Input == (Input{}) {
			s.Input = earlier
		}
		if err := errors.Join(s.Input.check(), s.check()); err != nil {
			return nil, fmt.Errorf("step %d: %w", i+1, err)
		}
		earlier = s.Input
	}
	return lecture.Step, nil
}

func (in Input) check() (err error) {
	switch {
	case (in.Example == "") == (in.File == ""):
		return errors.New("name either an example or a file")
	case in.Points < 0 || in.Seed < 0 || in.File != "" && in.Points+in.Seed != 0:
		return errors.New("points and seed are positive numbers, and go with an example")
	case in.File != "":
		_, err = os.Stat(in.File)
	default:
		_, err = in.Card()
	}
	return err
}

// Card returns the example, with the points and the seed asked for.
func (in Input) Card() (gallery.Example, error) {
	var titles []string
	for _, e := range gallery.Examples() {
		if !strings.EqualFold(e.Title, in.Example) {
			titles = append(titles, e.Title)
			continue
		}
		p := e.Parameters
		if in.Points > 0 {
			p.Points = in.Points
		}
		if in.Seed > 0 {
			p.Seed = uint64(in.Seed)
		}
		if p != e.Parameters {
			e = e.Varied(p, e.Shown)
		}
		return e, nil
	}
	return gallery.Example{}, fmt.Errorf("there is no example %q. They are: %s", in.Example, strings.Join(titles, "; "))
}

func (s Step) check() error {
	var views []string
	for _, v := range display.Views() {
		views = append(views, v.Name)
	}
	switch {
	case strings.TrimSpace(s.Say) == "":
		return errors.New(`it has no words: add say = "…"`)
	case s.Show != "" && !slices.Contains(Layouts, s.Show):
		return fmt.Errorf("show is one of %s, not %q", strings.Join(Layouts, ", "), s.Show)
	case s.View != "" && !slices.Contains(views, s.View):
		return fmt.Errorf("view is one of %s, not %q", strings.Join(views, ", "), s.View)
	case s.Scale != nil && (math.IsNaN(*s.Scale) || math.IsInf(*s.Scale, 0)):
		return errors.New("the scale must be a finite number")
	case (s.Relator != 0 || s.Product != nil) && s.View != display.SpaceView.Name:
		return errors.New(`relator and product go with view = "space"`)
	case !(math.Abs(s.Tilt) <= 180):
		return errors.New("tilt is an angle from -180 to 180 degrees")
	case s.Bar < 0:
		return errors.New("bar is a rank by length, 1 for the longest")
	case s.Cell != nil && !(len(s.Cell) == 2 && s.Cell[0] <= s.Cell[1]):
		return errors.New("cell is a birth and a death that is no smaller, such as [0.7, 1.5]")
	case min(s.Bar, 1)+len(s.Cell)/2+min(len(s.Summand), 1) > 1:
		return errors.New("select only one of bar, cell and summand")
	}
	return nil
}
