package input

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/input/internal/matlab"
)

// A member is one of the arrays or sheets of a file.
type member struct {
	name  string
	unfit string // if not empty, what it is that cannot be read, such as "text"
	minor bool   // unlikely to be the data, as one number or a sheet of words is
}

// These say what a member is that no one would take for the data.
const (
	isText        = matlab.Text
	isEmpty       = matlab.Empty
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
	s.choseMember = true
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
		names[k] = label(members[i].name)
	}
	if len(names) > 1 {
		s.arrays = names
	}
	chosen := findMember(members, s.given.Array)
	switch {
	case len(members) == 0:
		return 0, fmt.Errorf("the file holds no %s", noun)
	case chosen >= 0 && members[chosen].unfit != "":
		s.offerMembers(names)
		return 0, fmt.Errorf("the %s '%.40s' cannot be read: it is %s", noun, members[chosen].name, members[chosen].unfit)
	case chosen >= 0:
	case fit == nil:
		return 0, fmt.Errorf("%w: it holds no %s that is a table of numbers; '%.40s' is %s", ErrForeign, noun, members[0].name, members[0].unfit)
	case s.given.Array != "":
		s.offerMembers(names)
		return 0, fmt.Errorf("there is no %s %.40q; the file has %s", noun, s.given.Array, listNames(names))
	case len(fit) > 1:
		s.offerMembers(names)
		return 0, fmt.Errorf("the file holds %s: %s; choose one with --%s", counted(len(fit), noun), listNames(names), noun)
	default:
		chosen = fit[0]
	}
	s.note(fmt.Sprintf("%s '%.40s'", noun, members[chosen].name))
	if i := slices.IndexFunc(members, member.mayBeData); i >= 0 && s.given.Array == "" {
		s.note(fmt.Sprintf("'%.40s' is passed over, since it is %s", members[i].name, members[i].unfit))
	}
	return chosen, nil
}

// findMember returns the index of a name, in the same letter case or else in any, or -1.
func findMember(members []member, name string) int {
	if name == "" {
		return -1
	}
	if i := slices.IndexFunc(members, func(m member) bool { return m.name == name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(members, func(m member) bool { return strings.EqualFold(m.name, name) })
}

const mostNamesShown = 12

func (s *source) offerMembers(names []string) {
	for _, name := range names[:min(len(names), mostNamesShown)] {
		s.offer(fmt.Sprintf("Read '%.40s'", name), func(o *Options) { o.Array = name })
	}
}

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
