package space

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"torsionscope/compute/diagram"
)

// Summary says in a few words what the space is or matches, or else what its fundamental group is, and what was looked at.
func (s *Space) Summary() string {
	var text string
	switch name := s.Name(); {
	case s.count() == 0:
		text = "is empty"
	case s.count() == 1 && s.Points == 0:
		text = s.Components[0].verdict()
	case s.Proved():
		text = "is " + withArticle(name)
	case name != "" && len(s.Components) <= 3:
		text = "matches " + withArticle(name)
	case len(s.Components) == 0:
		text = "has " + diagram.Count(s.count()) + " components"
	default:
		text = "has " + diagram.Count(s.count()) + " components, of which the largest " + s.Components[0].verdict()
	}
	return s.subject() + text + s.scope()
}

// Sentence is the Summary with its evidence. Each of several components has a line of its own.
func (s *Space) Sentence() string {
	if s.count() == 1 && s.Points == 0 {
		c := &s.Components[0]
		return s.subject() + c.claim() + ": " + c.evidence(s.Complete) + s.scope() + "."
	}
	text := s.Summary() + "."
	for i, c := range s.Components {
		text += fmt.Sprintf("\nComponent %d, of %s vertices, %s: %s.", i+1, diagram.Count(c.Vertices), c.claim(), c.evidence(s.Complete))
	}
	if s.Others > 0 {
		text += "\nThe " + diagram.Count(s.Others) + " smaller components with an edge were not looked at."
	}
	return text
}

func (s *Space) subject() string {
	if math.IsInf(s.Scale, 1) {
		return "This "
	}
	return "At scale " + diagram.Scale(s.Scale) + map[string]string{"°": "°", "rad": " rad"}[s.Unit] + " this "
}

// scope names the degrees and the subsample.
func (s *Space) scope() string {
	text := "up to degree " + strconv.Itoa(s.Degree)
	if s.Complete {
		text = "in every degree"
	}
	if s.Vertices < s.All {
		text += ", on a subsample of " + diagram.Count(s.Vertices) + " of the " + diagram.Count(s.All) + " points"
	}
	return " (" + text + ")"
}

// withArticle puts one before a name that is in words.
func withArticle(name string) string {
	switch {
	case name == "point":
		return "a point"
	case strings.ContainsAny(name, "∨⊔#×") || strings.ToLower(name) == name && strings.HasSuffix(name, "points") || !strings.ContainsAny(name, "aeiou"):
		return name
	}
	return "the " + name
}

func (c *Component) claim() string {
	var names []string
	for _, name := range c.Names {
		names = append(names, withArticle(name))
	}
	switch {
	case c.Proved:
		return "is " + names[0]
	case names == nil && c.Rings == nil:
		return "is too large to compare with the known spaces"
	case names == nil:
		return "matches no known space"
	}
	return "matches " + alternatives(names)
}

// verdict is the claim or, where there is no name, what is known of the fundamental group.
func (c *Component) verdict() string {
	switch g := c.Group; {
	case c.Names != nil:
		return c.claim()
	case g.Order == 1:
		return "is simply connected, and " + c.claim()
	case g.Name != "" || g.Order > 0:
		return "has " + c.fundamental(false) + ", and " + c.claim()
	}
	return c.claim() + ", and its π₁ is not recognised"
}

// fundamental states the group by what is known of it, and by its presentation if that is asked for or is all.
func (c *Component) fundamental(presented bool) string {
	g, text := c.Group, "π₁"
	symbolic := g.Name != "" && (!strings.Contains(g.Name, " group") || strings.Contains(g.Name, "∗"))
	if g.Order == 1 {
		return "π₁ = 1"
	}
	if presented {
		text += " = " + g.String()
	}
	switch {
	case symbolic:
		return text + " = " + g.Name
	case g.Order > 0 && g.Name != "":
		return fmt.Sprintf("%s of order %d, the %s", text, g.Order, g.Name)
	case g.Order > 0:
		return text + " of order " + diagram.Count(g.Order)
	case g.Name == "":
		return text + ", which is not recognised"
	case presented && c.Names != nil:
		return text
	case presented:
		return text + ", the " + g.Name
	}
	return "the " + g.Name + " for π₁"
}

func (c *Component) evidence(complete bool) string {
	var facts []string
	if c.Proved && len(c.Homology) > 2 && (c.Homology[2].Rank > 0 || c.Homology[1].Torsion != nil) {
		facts = append(facts, "it is a closed "+[]string{"non-orientable", "orientable"}[c.Homology[2].Rank]+" surface")
	}
	for k, g := range c.Homology {
		if k > 0 && !g.Trivial() {
			facts = append(facts, diagram.Homology(k)+" = "+g.Symbol())
		}
	}
	if facts == nil {
		facts = append(facts, "its homology is a point's")
	}
	if complete {
		facts = append(facts, "χ = "+strings.Replace(strconv.Itoa(c.Euler()), "-", "−", 1))
	}
	facts = append(facts, c.fundamental(true))
	if f := c.Intersection; f != nil && f.Rank > 0 {
		parity := map[bool]string{false: "odd", true: "even"}[f.Even]
		facts = append(facts, fmt.Sprintf("the intersection form is %s, of rank %d and signature %d", parity, f.Rank, f.Signature))
	}
	if f := c.Linking; f != nil && f.Order > 2 {
		facts = append(facts, fmt.Sprintf("the linking form is %d/%d", f.Q, f.Order))
	}
	facts = append(facts, c.RuledOut...)
	return listed(facts, map[bool]string{false: " and ", true: ", and "}[len(facts) > 2])
}
