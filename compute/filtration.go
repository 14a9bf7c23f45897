package compute

import (
	"errors"
	"fmt"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
)

var filtrationSetting = Setting{
	Name: "filtration", Usage: "`KIND` of filtration; faces takes the surface of a mesh", Choices: construction.Names(),
	text: func(s Settings) string { return s.Filtration },
	parse: func(s *Settings, text string) (err error) {
		s.Filtration, err = parseChoice("filtration", text, construction.Names())
		return err
	},
	caption: func(a *Analysis) string {
		if a.kind().Density {
			return fmt.Sprintf("%s by %d neighbours", a.kind().Caption, a.Settings.neighbours())
		}
		return a.kind().Caption
	},
}

var valuesSetting = Setting{
	Name: "values", Usage: "filter the faces of a mesh by a `COLUMN`, such as z",
	text: func(s Settings) string { return s.Values },
	parse: func(s *Settings, text string) error {
		s.Values = text
		return nil
	},
	needs: func(s Settings, data *dataset.Data) error {
		if kind, err := construction.Find(s.Filtration, data); err != nil || kind.Distances || data.Faces == nil {
			return errors.New("applies to a mesh with --filtration faces")
		}
		return nil
	},
	caption: func(a *Analysis) string { return "filtered by " + a.Settings.Values },
}
