package display

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/archive"
	"torsionscope/compute/distance"
)

// SideNames names the two sides of a comparison by what differs between them: their names, or else their sizes, their
// settings and their origins. An origin is what a document does not record, such as its path or its seed, and may be empty.
// If nothing differs, the words for their order name them.
func SideNames(docs [2]*archive.Document, origins, order [2]string) (names [2]string) {
	if docs[0].Name != docs[1].Name {
		return [2]string{docs[0].Name, docs[1].Name}
	}
	var differences [2][]string
	differ := func(a, b string) {
		if a != b {
			differences[0], differences[1] = append(differences[0], a), append(differences[1], b)
		}
	}
	a, b := docs[0].Analysis, docs[1].Analysis
	if a.Data.Len() > 0 && b.Data.Len() > 0 {
		differ(a.Data.Caption(), b.Data.Caption())
	}
	for _, t := range compute.AllSettings() {
		differ(SettingPhrase(t, a.Settings), SettingPhrase(t, b.Settings))
	}
	if origins[0] != "" && origins[1] != "" {
		differ(origins[0], origins[1])
	}
	for i, doc := range docs {
		if differences[i] == nil {
			differences[i] = []string{order[i]}
		}
		names[i] = strings.Join(differences[i], ", ")
		if !strings.Contains(names[i], doc.Name) {
			names[i] = fmt.Sprintf("%s (%s)", doc.Name, names[i])
		}
	}
	return names
}

// SettingPhrase states the value of a setting in a few words.
func SettingPhrase(t compute.Setting, s compute.Settings) string {
	switch text := t.Text(s); {
	case text == "" || text == "none" || text == "0" && t.Name == "subsample":
		return "no " + t.Name
	case t.Kind == compute.SwitchSetting:
		return t.Name
	default:
		return t.Name + " " + strings.ReplaceAll(text, "\n", " and ")
	}
}

// FirstMatching returns the index of the matching to show first: one with the largest distance and, where several
// have it, the one with the most persistence in bars that depend on the field, as those show the torsion.
func FirstMatching(c *distance.Comparison) int {
	lengths := make([]float64, len(c.Matchings))
	for i, m := range c.Matchings {
		if m.Distance < c.Distance() {
			lengths[i] = -1
			continue
		}
		for _, pair := range m.Pairs {
			if pair.A != nil && !pair.A.Fields.Every() {
				lengths[i] += min(pair.A.Death, c.Threshold) - pair.A.Birth
			}
			if pair.B != nil && !pair.B.Fields.Every() {
				lengths[i] += min(pair.B.Death, c.Threshold) - pair.B.Birth
			}
		}
	}
	return slices.Index(lengths, slices.Max(lengths))
}
