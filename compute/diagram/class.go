package diagram

import (
	"math/big"

	"torsionscope/compute/field"
)

// Class is a largest set of chosen fields that have one diagram.
type Class struct {
	Fields field.Set
	// Representative is ℚ if the class holds it, and otherwise its least prime.
	Representative field.Field
}

// Classes groups the chosen fields by their diagrams. The class of the fields that are not exceptional comes first.
func (d *Diagram) Classes() []Class {
	var dependent []field.Set
	for _, degree := range d.Degrees {
		for i := range degree.Bars {
			if s := degree.Bars[i].Fields; !s.Every() {
				dependent = append(dependent, s)
			}
		}
	}
	exceptional := d.Primes.Among(d.Exceptional())
	listed := map[string][]byte{} // for each prime, a bit for each bar that names it
	for i, s := range dependent {
		for _, p := range d.Primes.Among(s.Members()) {
			key := string(p.Bytes())
			if listed[key] == nil {
				listed[key] = make([]byte, len(dependent)/8+1)
			}
			listed[key][i/8] |= 1 << (i % 8)
		}
	}
	position := map[string]int{}
	var groups [][]*big.Int
	for _, p := range exceptional {
		signature := string(listed[string(p.Bytes())])
		if _, seen := position[signature]; !seen {
			position[signature], groups = len(groups), append(groups, nil)
		}
		groups[position[signature]] = append(groups[position[signature]], p)
	}
	var classes []Class
	if generic, ok := d.Primes.Outside(exceptional); ok {
		classes = append(classes, Class{d.Primes.Restrict(field.AllBut(exceptional...)), generic})
	}
	for _, primes := range groups {
		classes = append(classes, Class{d.Primes.Restrict(field.Only(primes...)), field.Of(primes[0])})
	}
	return classes
}

// Name is a short name for the class, such as "𝔽₂" or "every field but 𝔽₂".
func (c Class) Name() string {
	if c.Fields.Finite() {
		return c.Fields.Names()
	}
	return c.Fields.String()
}
