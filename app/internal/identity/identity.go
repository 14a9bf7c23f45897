// Package identity names the program. The packages take their version from here.
package identity

// The identity of the program.
const (
	ID      = "org.torsionscope.app"
	Name    = "Torsionscope"
	Version = "1.2.0"
)
