// Package advice holds notes and refusals as values. Each says what was found, and lists the changes of settings that
// would mend it. The command line prints a change as a flag, and the window shows it as a button.
package advice

import (
	"fmt"
	"strings"
)

// Change gives a value to a setting or to an option of reading, which is named by its flag without the dashes.
// A switch is turned on by "true". An empty value goes back to the default.
type Change struct{ Flag, Value string }

// String returns the change as it is typed, such as "--format facets".
func (c Change) String() string {
	switch {
	case c.Value == "":
		return "no --" + c.Flag
	case c.Value == "true":
		return "--" + c.Flag
	case strings.ContainsAny(c.Value, " \t<>!*?()[]{}&;|$#'\"\\"):
		return "--" + c.Flag + " '" + strings.ReplaceAll(c.Value, "'", `'\''`) + "'"
	}
	return "--" + c.Flag + " " + c.Value
}

// Remedy is one way out: changes that are made together.
type Remedy struct {
	// Label starts with a verb in lower case and fits on a button, such as "read as facets".
	Label   string
	Changes []Change
}

// Use returns the remedy that makes one change.
func Use(label, flag, value string) Remedy { return Remedy{label, []Change{{flag, value}}} }

// String returns such as "to read as facets, use --format facets".
func (r Remedy) String() string {
	flags := make([]string, len(r.Changes))
	for i, c := range r.Changes {
		flags[i] = c.String()
	}
	return fmt.Sprintf("to %s, use %s", r.Label, strings.Join(flags, " "))
}

// Note is something that the user should know.
type Note struct {
	// Text names no flag and no control, so that it serves on the command line and in the window.
	Text     string
	Remedies []Remedy
}

// String returns the note as the command line prints it.
func (n Note) String() string {
	parts := []string{n.Text}
	for _, r := range n.Remedies {
		parts = append(parts, r.String())
	}
	return strings.Join(parts, "; ")
}

// Refusal is an error with its ways out. Errors that wrap it only put words before it.
type Refusal struct{ Note }

// Refuse returns a *Refusal.
func Refuse(text string, remedies ...Remedy) error { return &Refusal{Note{text, remedies}} }

func (r *Refusal) Error() string { return r.String() }
