package archive

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"

	"torsionscope/compute"
)

// savedSettings holds each setting that has a text, under its name.
type savedSettings map[string]json.RawMessage

func saveSettings(s compute.Settings) savedSettings {
	saved := savedSettings{}
	for _, setting := range compute.AllSettings() {
		var value json.RawMessage
		switch text := setting.Text(s); {
		case text == "":
			continue
		case setting.Kind == compute.TextSetting:
			value, _ = json.Marshal(text)
		case setting.Kind == compute.ListSetting:
			value, _ = json.Marshal(strings.Split(text, "\n"))
		case text == "none":
			value = json.RawMessage(`"inf"`)
		default:
			value = json.RawMessage(text)
		}
		saved[setting.Name] = value
	}
	return saved
}

func (saved savedSettings) read() (compute.Settings, error) {
	s, unknown := compute.DefaultSettings(), maps.Clone(saved)
	for _, setting := range compute.AllSettings() {
		value := saved[setting.Name]
		var text string
		var items []string
		if json.Unmarshal(value, &text) != nil && json.Unmarshal(value, &items) != nil {
			text = string(value)
		}
		if err := setting.Parse(&s, cmp.Or(text, strings.Join(items, "\n"))); err != nil {
			return s, err
		}
		delete(unknown, setting.Name)
	}
	if len(unknown) > 0 {
		return s, fmt.Errorf("it has the unknown setting %q", slices.Min(slices.Collect(maps.Keys(unknown))))
	}
	return s, nil
}
