// Torsionscope computes persistent homology over every field at once, and draws it with exact integral groups.
package main

import (
	"os"

	"torsionscope/app"
)

func main() { os.Exit(app.Run(os.Args[1:])) }
