package archive

import (
	"encoding/json"
	"io"
	"slices"
	"strconv"

	"torsionscope/compute/diagram"
	"torsionscope/compute/space"
)

// The types in this file are the output of the commands ring and identify, which docs/naming.md describes.

type savedRing struct {
	Field    string         `json:"field"`
	Betti    []int          `json:"betti"`
	Products []savedProduct `json:"products"`
}

type savedProduct struct {
	Degrees [2]int       `json:"degrees"`
	Table   [][]integers `json:"table"`
}

// WriteRing writes a cohomology ring as JSON.
func WriteRing(w io.Writer, r space.Ring) error {
	saved := savedRing{Field: "Z", Betti: r.Betti, Products: []savedProduct{}}
	if p := r.Field.Characteristic(); p.Sign() != 0 {
		saved.Field = p.String()
	}
	for _, product := range r.Products {
		table := make([][]integers, len(product.Table))
		for a, row := range product.Table {
			table[a] = make([]integers, len(row))
			for b, coordinates := range row {
				table[a][b] = decimal(coordinates)
			}
		}
		saved.Products = append(saved.Products, savedProduct{product.Degrees, table})
	}
	return json.NewEncoder(w).Encode(saved)
}

// savedSpace has the invariants of the largest component beside the name of the whole.
type savedSpace struct {
	savedComponent
	Sentence   string           `json:"sentence"`
	Scale      number           `json:"scale"`
	Degree     int              `json:"degree"`
	Subsample  int              `json:"subsample,omitempty"`
	Components []savedComponent `json:"components,omitempty"`
}

type savedComponent struct {
	Name         *string            `json:"name"`
	Proved       bool               `json:"proved"`
	Homology     []string           `json:"homology"`
	Euler        int                `json:"euler_characteristic"`
	Group        savedGroup         `json:"fundamental_group"`
	Intersection *savedIntersection `json:"intersection_form,omitempty"`
	Linking      *savedLinking      `json:"linking_form,omitempty"`
}

type savedGroup struct {
	Generators int     `json:"generators"`
	Relators   [][]int `json:"relators"`
	Order      *string `json:"order"`
	Name       *string `json:"name"`
	GAP        string  `json:"gap"`
}

type savedIntersection struct {
	Rank      int  `json:"rank"`
	Signature int  `json:"signature"`
	Even      bool `json:"even"`
}

type savedLinking struct {
	Order int `json:"order,string"`
	Q     int `json:"q"`
}

// WriteSpace writes the name and the invariants of a space as JSON.
func WriteSpace(w io.Writer, s *space.Space) error {
	point := space.Component{Homology: []diagram.Group{{Rank: 1}}, Group: space.Group{Order: 1}}
	saved := savedSpace{savedComponent: saveComponent(append(slices.Clip(s.Components), point)[0]), Sentence: s.Sentence(), Scale: number(s.Scale), Degree: s.Degree}
	saved.Name, saved.Proved = orNull(s.Name()), s.Proved()
	if s.Vertices < s.All {
		saved.Subsample = s.Vertices
	}
	for i := 0; i < len(s.Components) && len(s.Components)+s.Points > 1; i++ {
		saved.Components = append(saved.Components, saveComponent(s.Components[i]))
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(saved)
}

func saveComponent(c space.Component) savedComponent {
	g := c.Group
	saved := savedComponent{
		Name: orNull(c.Name()), Proved: c.Proved, Euler: c.Euler(),
		Group:        savedGroup{Generators: g.Generators, Relators: append([][]int{}, g.Relators...), Name: orNull(g.Name), GAP: g.GAP()},
		Intersection: (*savedIntersection)(c.Intersection), Linking: (*savedLinking)(c.Linking),
	}
	for _, group := range c.Homology {
		saved.Homology = append(saved.Homology, group.Compact())
	}
	if g.Infinite {
		saved.Group.Order = orNull("inf")
	} else if g.Order > 0 {
		saved.Group.Order = orNull(strconv.Itoa(g.Order))
	}
	return saved
}

func orNull(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
