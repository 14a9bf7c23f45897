// Package identity names the program. FyneApp.toml repeats it for the packager, since a moved binary cannot find that file.
package identity

// The identity of the program.
const (
	ID      = "org.torsionscope.app"
	Name    = "Torsionscope"
	Version = "1.1.0"
)
