package compute

import (
	"errors"
	"fmt"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
)

// Filtration describes a kind of filtration.
type Filtration struct {
	// Name is its value in Settings.
	Name string
	// Listed says that its simplices are those of a complex or a mesh. Otherwise distances make them.
	Listed bool
	// Diameter says that a simplex enters at its diameter.
	Diameter bool
}

func describeKind(k construction.Kind) Filtration {
	return Filtration{k.Name, !k.Distances, k.Diameter}
}

// Filtrations lists those that data can have, the default first.
func Filtrations(data *dataset.Data) (filtrations []Filtration) {
	for _, kind := range construction.Kinds {
		if kind.Validate(data) == nil {
			filtrations = append(filtrations, describeKind(kind))
		}
	}
	return filtrations
}

// FiltrationOf returns the one that s asks for, or the zero value if the data is nil or cannot have it.
func (s Settings) FiltrationOf(data *dataset.Data) Filtration {
	if !data.Has(dataset.Vertices | dataset.ListedCells) {
		return Filtration{}
	}
	kind, err := construction.Find(s.Filtration, data)
	if err != nil {
		return Filtration{}
	}
	return describeKind(kind)
}

// OnFaces returns s with the filtration that takes the faces of a mesh or a complex. Other data leaves s as it is.
func (s Settings) OnFaces(data *dataset.Data) Settings {
	for _, f := range Filtrations(data) {
		if f.Listed && !s.FiltrationOf(data).Listed {
			s.Filtration = f.Name
		}
	}
	return s
}

var filtrationSetting = Setting{
	Name: "filtration", Usage: "`KIND` of filtration; faces takes the surface of a mesh", Choices: construction.Names(),
	text: func(s Settings) string { return s.Filtration },
	parse: func(s *Settings, text string) (err error) {
		s.Filtration, err = parseChoice("filtration", text, construction.Names())
		return err
	},
	caption: func(s Settings, e extent) string {
		kind, _ := construction.Find(s.Filtration, e.data)
		if kind.Density {
			return fmt.Sprintf("%s by %d neighbours", kind.Caption, s.neighbours())
		}
		return kind.Caption
	},
}

var valuesSetting = Setting{
	Name: "values", noun: "filtering by a column", Usage: "filter the faces of a mesh by a `COLUMN`, such as z",
	text: func(s Settings) string { return s.Values },
	parse: func(s *Settings, text string) error {
		s.Values = text
		return nil
	},
	needs: func(s Settings, data *dataset.Data) error {
		if kind, err := construction.Find(s.Filtration, data); err != nil || kind.Distances || !data.Has(dataset.Surface) {
			return errors.New("applies to a mesh with the faces filtration")
		}
		return nil
	},
	caption: func(s Settings, _ extent) string { return "filtered by " + s.Values },
}
