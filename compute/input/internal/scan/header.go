package scan

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"torsionscope/compute/input/internal/file"
	"torsionscope/compute/input/internal/text"
	"torsionscope/compute/internal/rotation"
)

// A crystal is a phase as the header of a scan describes it.
type crystal struct {
	name, symmetry string
	// alongY says that the two-fold axis is y. The groups of package rotation have it along z in 2, and along x in 32.
	alongY bool
}

// A scanHeader is what an instrument writes above its table.
type scanHeader struct {
	crystals map[int]crystal // by the number of the phase
	// oxford tells Oxford's .ctf, whose table starts at an offset, from EDAX's .ang.
	oxford bool
	offset int
}

const oxfordSignature = "Channel Text File"

// edaxKeyword matches a line of the header that says something about a phase.
var edaxKeyword = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?im)^#[ \t]*(Phase|MaterialName|Symmetry)\b[ \t:]*(.*?)[ \t]*$`)
})

// comments returns the lines at the top of a text that are comments or blank.
func comments(content string) string {
	size := 0
	for line := range strings.Lines(content) {
		if line[0] != '#' && strings.TrimSpace(line) != "" {
			break
		}
		size += len(line)
	}
	return content[:size]
}

// HasShape goes by the header of either instrument.
func HasShape(content string) bool {
	top := comments(content)
	return strings.HasPrefix(content, oxfordSignature) || strings.Contains(top, "Symmetry") && strings.Contains(top, "MaterialName")
}

// edaxSymmetries are the codes that are not the name of their group. Some programs write the Laue class.
var edaxSymmetries = map[string]string{
	"43": "432", "62": "622", "42": "422", "22": "222", "20": "2", "121": "2", "112": "2",
	"m-3m": "432", "m3m": "432", "m-3": "23", "6/mmm": "622", "6/m": "6", "4/mmm": "422", "4/m": "4", "-3m": "32", "-3": "3", "mmm": "222", "-1": "1",
}

func readEDAXHeader(content string) scanHeader {
	h, number := scanHeader{crystals: map[int]crystal{}}, 1
	for _, match := range edaxKeyword().FindAllStringSubmatch(comments(content), -1) {
		key, value := strings.ToLower(match[1]), match[2]
		if c := h.crystals[number]; key == "symmetry" && c.symmetry != "" || key == "materialname" && c.name != "" {
			number++ // the phases are not numbered
		}
		c := h.crystals[number]
		switch key {
		case "phase":
			if n, err := strconv.Atoi(value); err == nil {
				number = n
			}
			continue
		case "materialname":
			c.name = file.Label(value)
		default:
			if group := cmp.Or(edaxSymmetries[value], value); slices.Contains(rotation.Symmetries(), group) {
				c.symmetry, c.alongY = strings.Clone(group), value == "20" || value == "121"
			}
		}
		h.crystals[number] = c
	}
	return h
}

// laueGroups are the rotations of Oxford's Laue classes, from 1.
var laueGroups = []string{"1", "2", "222", "4", "422", "3", "32", "6", "622", "23", "432"}

// readOxfordHeader takes a phase from each line between that of their count and the table. The line has the lengths
// and the angles of the cell, a name and the Laue class.
func readOxfordHeader(content string) (scanHeader, error) {
	h, listing := scanHeader{crystals: map[int]crystal{}, oxford: true}, false
	for line := range strings.Lines(content) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		if len(fields) < 4 {
			fields = strings.Fields(line)
		}
		switch {
		case text.HasNames(fields, "Phase", "Euler1", "Euler2", "Euler3"):
			return h, nil
		case len(fields) > 0 && fields[0] == "Phases":
			listing = true
		case listing && len(fields) >= 4:
			at := 3 + max(slices.IndexFunc(fields[3:], text.IsDigits), 0)
			c := crystal{name: file.Label(strings.Trim(strings.Join(fields[2:at], " "), `"`))}
			if laue, _ := strconv.Atoi(fields[at]); laue >= 1 && laue <= len(laueGroups) {
				c.symmetry = laueGroups[laue-1]
				c.alongY = c.symmetry == "2" || c.symmetry == "32"
			}
			h.crystals[len(h.crystals)+1] = c
		}
		h.offset += len(line)
	}
	return h, errors.New("the scan has no table under the header Phase, X, Y, …, Euler1, Euler2, Euler3")
}
