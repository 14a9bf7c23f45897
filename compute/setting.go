package compute

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/dataset"
	"torsionscope/compute/internal/construction"
)

// AllSettings is the table of the Settings that change the answer, in the order in which they take effect.
// Flags, controls, captions, saved analyses and the reuse of an analysis all draw on it.
func AllSettings() []Setting {
	return []Setting{
		degreeSetting, thresholdSetting, primesSetting,
		rowsSetting, standardiseSetting, delaySetting,
		metricSetting, periodSetting, symmetrySetting, anglesSetting,
		neighboursSetting, densestSetting,
		subsampleSetting, samplingSetting, seedSetting,
		filtrationSetting, valuesSetting,
	}
}

// Setting reads and writes one of the Settings as text.
type Setting struct {
	// Name is its key in a saved analysis.
	Name string
	// Usage says what it does, with a name for its value in back quotes.
	Usage string
	Kind  SettingKind
	// Choices lists its values, if they are few.
	Choices []string

	flag    string                              // if that is not the Name
	text    func(Settings) string               // empty if the setting is left out
	parse   func(*Settings, string) error       // of trimmed text; empty text gives the default
	needs   func(Settings, *dataset.Data) error // nil if it always applies; the error follows the flag's name
	caption func(*Analysis) string              // nil if a figure shows the setting anyway, or with another
}

// SettingKind is the form of a setting's text.
type SettingKind int

// The forms.
const (
	TextSetting   SettingKind = iota
	NumberSetting             // a number, or "none" for +Inf
	SwitchSetting             // "true", or empty
	ListSetting               // an item on each line
)

// Flag returns the name of the setting on the command line and in errors.
func (t Setting) Flag() string { return cmp.Or(t.flag, t.Name) }

// Text returns the value that s has, or nothing if the setting is left out. Parse reads it back exactly.
func (t Setting) Text(s Settings) string { return t.text(s) }

// Parse gives s the value in text. Empty text gives the default.
func (t Setting) Parse(s *Settings, text string) error { return t.parse(s, strings.TrimSpace(text)) }

// Changed reports whether s has another value than the default.
func (t Setting) Changed(s Settings) bool { return t.text(s) != t.text(DefaultSettings()) }

// Applies returns why the setting cannot be used on data together with the others of s, or nil.
func (t Setting) Applies(s Settings, data *dataset.Data) error {
	if t.needs == nil {
		return nil
	}
	if err := t.needs(s, data); err != nil {
		return fmt.Errorf("--%s %w", t.Flag(), err)
	}
	return nil
}

// Captions states in a few words each the settings that are not the default, for a figure.
func (a *Analysis) Captions() (captions []string) {
	for _, t := range AllSettings() {
		if t.caption == nil || !t.Changed(a.Settings) {
			continue
		}
		if caption := t.caption(a); caption != "" {
			captions = append(captions, caption)
		}
	}
	return captions
}

// dense returns an error unless the data gives the distance between any two vertices.
func dense(data *dataset.Data) error {
	if data.Points == nil && data.Matrix == nil {
		return fmt.Errorf("needs points or a full distance matrix, and this is %v", data)
	}
	return nil
}

// needsDistances is the condition of the steps that choose among the vertices.
func needsDistances(s Settings, data *dataset.Data) error {
	if err := dense(data); err != nil {
		return err
	}
	if kind, err := construction.Find(s.Filtration, data); err == nil && !kind.Distances {
		return fmt.Errorf("does not go with --filtration %s", kind.Name)
	}
	return nil
}

// needsPoints is the condition of the settings that concern coordinates.
func needsPoints(s Settings, data *dataset.Data) error {
	if data.Points == nil {
		return fmt.Errorf("applies to points, and this is %v", data)
	}
	return needsDistances(s, data)
}

// parseChoice reads one of some words, in any letter case, or no text.
func parseChoice(flag, text string, choices []string) (string, error) {
	text = strings.ToLower(text)
	if text != "" && !slices.Contains(choices, text) {
		return "", fmt.Errorf("--%s must be one of %s, not %q", flag, strings.Join(choices, ", "), text)
	}
	return text, nil
}

// parseCount reads a whole number. No text, "none" and 0 leave the setting out.
func parseCount(flag, text string) (int, error) {
	n, err := parseInt(cmp.Or(strings.TrimPrefix(text, "none"), "0"))
	if err != nil || n < 0 {
		return 0, fmt.Errorf("--%s must be a whole number of 1 or more, not %q", flag, text)
	}
	return n, nil
}

// parseInt reads an integer as Go's flags do.
func parseInt(text string) (int, error) {
	n, err := strconv.ParseInt(text, 0, 0)
	return int(n), err
}

func countText(n int) string {
	if n == 0 {
		return ""
	}
	return strconv.Itoa(n)
}
