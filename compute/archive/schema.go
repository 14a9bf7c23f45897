package archive

import (
	"bytes"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"torsionscope/compute/internal/notation"
)

const (
	formatName = "torsionscope-analysis"
	version    = 3
)

// The types in this file are version 3 of the saved format, which doc.go describes.
// Versions 1 and 2 are the same with fewer keys. A change to them needs a new version and a migration.

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

type savedAnalysis struct {
	header
	Name              string        `json:"name"`
	Reading           string        `json:"reading,omitempty"`
	Settings          savedSettings `json:"settings"`
	ExceptionalPrimes integers      `json:"exceptional_primes"`
	CutOffAt          number        `json:"cut_off_at"`
	Inferred          bool          `json:"inferred,omitempty"`
	FieldUnstated     bool          `json:"field_unstated,omitempty"`
	Unit              string        `json:"unit,omitempty"`
	View              View          `json:"view"`
	Cells             []savedCell   `json:"cells"`
	Torsion           []savedStage  `json:"torsion"`
	Lasting           []savedStage  `json:"lasting"`
	Bars              []savedBar    `json:"bars"`
	Sample            []int         `json:"sample,omitempty"`
	CoveringRadius    number        `json:"covering_radius,omitempty"`
	Interleaved       bool          `json:"interleaved,omitempty"`
	Kept              []int         `json:"kept,omitempty"`
	Density           numbers       `json:"density,omitempty"`
	Data              *savedData    `json:"data,omitempty"`
}

type savedBar struct {
	Degree int      `json:"degree"`
	Birth  float64  `json:"birth"`
	Death  number   `json:"death"`
	CutOff bool     `json:"cut_off,omitempty"`
	Only   integers `json:"only,omitempty"`
	AllBut integers `json:"all_but,omitempty"`
}

type savedStage struct {
	Degree int          `json:"degree"`
	Scale  float64      `json:"scale"`
	Layers []savedLayer `json:"layers"`
}

type savedLayer struct {
	Birth   float64  `json:"birth"`
	Factors integers `json:"factors"`
}

// savedCell is for other programs to read. Opening a file finds the cells again from the bars and the torsion.
type savedCell struct {
	Degree     int       `json:"degree"`
	Group      string    `json:"group"`
	Noise      float64   `json:"noise"`
	Rectangles []numbers `json:"rectangles"`
}

type savedData struct {
	Kind      string           `json:"kind"`
	Vertices  int              `json:"vertices"`
	Dimension int              `json:"dimension,omitempty"`
	Values    numbers          `json:"values"`
	Simplices [][]int32        `json:"simplices,omitempty"`
	Cells     []savedChainCell `json:"cells,omitempty"`
	Rows      []int            `json:"rows,omitempty"`
	Labels    []string         `json:"labels,omitempty"`
	Axes      []string         `json:"axes,omitempty"`
	Columns   []savedColumn    `json:"columns,omitempty"`
	Faces     [][3]int32       `json:"faces,omitempty"`
}

// savedChainCell has its birth among the Values.
type savedChainCell struct {
	Dimension    int      `json:"dimension"`
	Faces        []int    `json:"faces,omitempty"`
	Coefficients integers `json:"coefficients,omitempty"`
}

type savedColumn struct {
	Name    string   `json:"name"`
	Numbers numbers  `json:"numbers,omitempty"`
	Texts   []string `json:"texts,omitempty"`
}

// number is a float64 that writes what JSON lacks as "inf", "-inf" or "nan".
type number float64

func appendNumber(text []byte, x float64) []byte {
	switch {
	case math.IsInf(x, 1):
		return append(text, `"inf"`...)
	case math.IsInf(x, -1):
		return append(text, `"-inf"`...)
	case math.IsNaN(x):
		return append(text, `"nan"`...)
	}
	return append(text, notation.Exact(x)...)
}

func (x number) MarshalJSON() ([]byte, error) { return appendNumber(nil, float64(x)), nil }

func (x *number) UnmarshalJSON(text []byte) error {
	value, err := strconv.ParseFloat(string(bytes.Trim(text, `"`)), 64)
	if err != nil {
		return fmt.Errorf("%.20s is not a number", text)
	}
	*x = number(value)
	return nil
}

// numbers is a list of number, coded without reflection since it can hold millions.
type numbers []float64

func (xs numbers) MarshalJSON() ([]byte, error) {
	text := []byte{'['}
	for i, x := range xs {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendNumber(text, x)
	}
	return append(text, ']'), nil
}

func (xs *numbers) UnmarshalJSON(text []byte) error {
	list := bytes.TrimSpace(bytes.TrimSuffix(bytes.TrimPrefix(text, []byte("[")), []byte("]")))
	*xs = nil
	if len(list) == 0 {
		return nil
	}
	for item := range bytes.SplitSeq(list, []byte(",")) {
		var x number
		if err := x.UnmarshalJSON(bytes.TrimSpace(item)); err != nil {
			return err
		}
		*xs = append(*xs, float64(x))
	}
	return nil
}

// integers are decimal strings, since readers of JSON round long numbers.
type integers []string

func decimal(values []*big.Int) integers {
	texts := make(integers, len(values))
	for i, n := range values {
		texts[i] = n.String()
	}
	return texts
}

// parse reads integers above 1 that never descend.
func (texts integers) parse() ([]*big.Int, error) {
	var values []*big.Int
	for i, text := range texts {
		n, ok := new(big.Int).SetString(text, 10)
		if !ok || n.Cmp(big.NewInt(2)) < 0 || i > 0 && n.Cmp(values[i-1]) < 0 {
			return nil, fmt.Errorf("%.20q does not belong in an ascending list of integers above 1", text)
		}
		values = append(values, n)
	}
	return values, nil
}
