package compute

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"torsionscope/compute/advice"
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
	// Glosses explains those Choices that are symbols.
	Glosses map[string]string

	flag string // if that is not the Name
	noun string // what errors call it, such as "a delay"
	// No error of these functions names a flag: the methods that call them add it, as a remedy.
	text    func(Settings) string                        // empty if the setting is left out
	parse   func(*Settings, string) error                // of trimmed text; empty text gives the default
	needs   func(Settings, *dataset.Data) error          // nil if it always applies; the error follows the noun
	step    func(Settings, selection) (selection, error) // nil unless it prepares the data without measuring a distance
	caption func(Settings, extent) string                // nil if a figure shows the setting anyway, or with another
}

// extent is the data of an analysis, with the numbers of its points that were kept and, of those, analysed.
type extent struct {
	data           *dataset.Data
	kept, analysed int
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

// Flag returns the name of the setting on the command line and in remedies.
func (t Setting) Flag() string { return cmp.Or(t.flag, t.Name) }

// Text returns the value that s has, or nothing if the setting is left out. Parse reads it back exactly.
func (t Setting) Text(s Settings) string { return t.text(s) }

// Parse gives s the value in text. Empty text gives the default. An error is an [*advice.Refusal].
func (t Setting) Parse(s *Settings, text string) error {
	if err := t.parse(s, strings.TrimSpace(text)); err != nil {
		return advice.Refuse(err.Error(), advice.Use("take the default", t.Flag(), ""))
	}
	return nil
}

// refuse returns an error that leaving the setting out would mend.
func (t Setting) refuse(format string, args ...any) error {
	return advice.Refuse(fmt.Sprintf(format, args...), advice.Use("leave it out", t.Flag(), ""))
}

// Changed reports whether s has another value than the default.
func (t Setting) Changed(s Settings) bool { return t.text(s) != t.text(DefaultSettings()) }

// Applies returns why the setting cannot be used on data together with the others of s, as an [*advice.Refusal], or nil.
func (t Setting) Applies(s Settings, data *dataset.Data) error {
	if t.needs == nil {
		return nil
	}
	if err := t.needs(s, data); err != nil {
		return t.refuse("%s %v", t.noun, err)
	}
	return nil
}

// dense returns an error unless the data gives the distance between any two vertices.
func dense(data *dataset.Data) error {
	if !data.Has(dataset.AllDistances) {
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
		return fmt.Errorf("does not go with the %s filtration", kind.Name)
	}
	return nil
}

// needsPoints is the condition of the settings that concern coordinates.
func needsPoints(s Settings, data *dataset.Data) error {
	if !data.Has(dataset.Coordinates) {
		return fmt.Errorf("applies to points, and this is %v", data)
	}
	return needsDistances(s, data)
}

// parseChoice reads one of some words, in any letter case, or no text.
func parseChoice(name, text string, choices []string) (string, error) {
	text = strings.ToLower(text)
	if text != "" && !slices.Contains(choices, text) {
		return "", fmt.Errorf("the %s must be one of %s, not %q", name, strings.Join(choices, ", "), text)
	}
	return text, nil
}

// parseCount reads a whole number. No text, "none" and 0 leave the setting out.
func parseCount(name, text string) (int, error) {
	n, err := parseInt(cmp.Or(strings.TrimPrefix(text, "none"), "0"))
	if err != nil || n < 0 {
		return 0, fmt.Errorf("the %s must be a whole number of 1 or more, not %q", name, text)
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
