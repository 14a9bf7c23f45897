package input

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/advice"
)

// A member is one of the arrays or sheets of a file.
type member struct {
	name   string
	unfit  string // if not empty, what it is that cannot be read, such as "text"
	minor  bool   // unlikely to be the data, as one number or a sheet of words is
	holder bool   // may have members of its own
}

// These say what a member is that no one would take for the data.
const (
	isText        = "text"
	isEmpty       = "empty"
	isContainer   = "a struct or a cell array"
	isNumberAlone = "a single number"
	isNoList      = "no list of lists"
)

// mayBeData reports whether a member that cannot be read might be the one that the user means.
func (m member) mayBeData() bool {
	return !slices.Contains([]string{"", isText, isEmpty, isContainer, isNumberAlone, isNoList}, m.unfit)
}

// chooseMember returns the index of the member that was asked for, or else of the only one that can be data.
// The noun is "array" or "sheet", as the flag is.
func (s *source) chooseMember(noun string, members []member) (int, error) {
	var fit, minor []int
	for i, m := range members {
		switch {
		case m.unfit != "":
		case m.minor:
			minor = append(minor, i)
		default:
			fit = append(fit, i)
		}
	}
	if fit == nil {
		fit = minor
	}
	names := make([]string, len(fit))
	for k, i := range fit {
		names[k] = s.within + label(members[i].name)
	}
	if len(names) > 1 {
		s.arrays = names
	}
	asked := s.array
	chosen, rest := findMember(members, asked)
	var choices []advice.Remedy
	for _, name := range names[:min(len(names), mostOffered)] {
		choices = append(choices, advice.Use(fmt.Sprintf("read '%.40s'", name), noun, name))
	}
	refuse := func(format string, args ...any) (int, error) {
		return 0, s.refer(s.offer(fmt.Errorf(format, args...), choices...), noun)
	}
	switch {
	case len(members) == 0:
		return 0, fmt.Errorf("the file holds no %s", noun)
	case chosen >= 0 && members[chosen].unfit != "":
		return refuse("the %s '%.40s' cannot be read: it is %s", noun, members[chosen].name, members[chosen].unfit)
	case chosen >= 0:
		s.array, s.within = rest, s.within+members[chosen].name+"/"
	case fit == nil:
		return 0, fmt.Errorf("%w: it holds no %s that is a table of numbers; '%.40s' is %s", errForeign, noun, members[0].name, members[0].unfit)
	case len(fit) == 1 && (asked == "" || members[fit[0]].holder):
		chosen = fit[0]
	case asked != "":
		return refuse("there is no %s %.40q; the file has %s", noun, asked, listNames(names))
	default:
		return refuse("the file holds %s: %s", counted(len(fit), noun), listNames(names))
	}
	s.note(fmt.Sprintf("%s '%.40s'", noun, members[chosen].name))
	if i := slices.IndexFunc(members, member.mayBeData); i >= 0 && asked == "" {
		s.note(fmt.Sprintf("'%.40s' is passed over, since it is %s", members[i].name, members[i].unfit))
	}
	return chosen, nil
}

// findMember returns the index of a name, in the same letter case or else in any, or -1.
// What follows the name of a holder and a slash is for its members.
func findMember(members []member, name string) (index int, rest string) {
	for _, equal := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for i, m := range members {
			if size := len(m.name); name != "" && equal(m.name, name) {
				return i, ""
			} else if m.holder && size < len(name) && equal(m.name+"/", name[:size+1]) {
				return i, name[size+1:]
			}
		}
	}
	return -1, name
}

const mostNamesShown, mostOffered = 12, 4

func listNames(names []string) string {
	var quoted []string
	for _, name := range names[:min(len(names), mostNamesShown)] {
		quoted = append(quoted, fmt.Sprintf("'%.40s'", name))
	}
	if len(names) > mostNamesShown {
		quoted = append(quoted, "…")
	}
	return strings.Join(quoted, ", ")
}
