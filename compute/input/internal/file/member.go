package file

import (
	"fmt"
	"slices"
	"strings"

	"torsionscope/compute/advice"
)

// A Member is one of the arrays or sheets of a file.
type Member struct {
	Name   string
	Unfit  string // if not empty, what it is that cannot be read, such as "text"
	Minor  bool   // unlikely to be the data, as one number or a sheet of words is
	Holder bool   // may have members of its own
}

// These say what a member is that no one would take for the data.
const (
	IsText        = "text"
	IsEmpty       = "empty"
	IsContainer   = "a struct or a cell array"
	IsNumberAlone = "a single number"
	IsNoList      = "no list of lists"
)

// mayBeData reports whether a member that cannot be read might be the one that the user means.
func (m Member) mayBeData() bool {
	return !slices.Contains([]string{"", IsText, IsEmpty, IsContainer, IsNumberAlone, IsNoList}, m.Unfit)
}

// ChooseMember returns the index of the member that was asked for, or else of the only one that can be data.
// The noun is "array" or "sheet", as the flag is.
func (s *Source) ChooseMember(noun string, members []Member) (int, error) {
	var fit, minor []int
	for i, m := range members {
		switch {
		case m.Unfit != "":
		case m.Minor:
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
		names[k] = s.within + Label(members[i].Name)
	}
	if len(names) > 1 {
		s.Arrays = names
	}
	asked := s.Array
	chosen, rest := findMember(members, asked)
	var choices []advice.Remedy
	for _, name := range names[:min(len(names), mostOffered)] {
		choices = append(choices, advice.Use(fmt.Sprintf("read '%.40s'", name), noun, name))
	}
	refuse := func(format string, args ...any) (int, error) {
		return 0, s.Refer(s.Offer(fmt.Errorf(format, args...), choices...), noun)
	}
	switch {
	case len(members) == 0:
		return 0, fmt.Errorf("the file holds no %s", noun)
	case chosen >= 0 && members[chosen].Unfit != "":
		return refuse("the %s '%.40s' cannot be read: it is %s", noun, members[chosen].Name, members[chosen].Unfit)
	case chosen >= 0:
		s.Array, s.within = rest, s.within+members[chosen].Name+"/"
	case fit == nil:
		return 0, fmt.Errorf("%w: it holds no %s that is a table of numbers; '%.40s' is %s", ErrForeign, noun, members[0].Name, members[0].Unfit)
	case len(fit) == 1 && (asked == "" || members[fit[0]].Holder):
		chosen = fit[0]
	case asked != "":
		return refuse("there is no %s %.40q; the file has %s", noun, asked, listNames(names))
	default:
		return refuse("the file holds %s: %s", Counted(len(fit), noun), listNames(names))
	}
	s.Note(fmt.Sprintf("%s '%.40s'", noun, members[chosen].Name))
	if i := slices.IndexFunc(members, Member.mayBeData); i >= 0 && asked == "" {
		s.Note(fmt.Sprintf("'%.40s' is passed over, since it is %s", members[i].Name, members[i].Unfit))
	}
	return chosen, nil
}

// findMember returns the index of a name, in the same letter case or else in any, or -1.
// What follows the name of a holder and a slash is for its members.
func findMember(members []Member, name string) (index int, rest string) {
	for _, equal := range []func(a, b string) bool{func(a, b string) bool { return a == b }, strings.EqualFold} {
		for i, m := range members {
			if size := len(m.Name); name != "" && equal(m.Name, name) {
				return i, ""
			} else if m.Holder && size < len(name) && equal(m.Name+"/", name[:size+1]) {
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
