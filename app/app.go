// Package app is the program: its command line and its window.
package app

import (
	"context"
	"os"

	"torsionscope/app/internal/cli"
)

// withoutWindow follows the reason why the window cannot open.
const withoutWindow = `The command line needs no display, and --help describes it:
  torsionscope compute FILE
  torsionscope plot FILE -o diagram.png`

// Run runs the program with the arguments after its name, and returns its exit status.
func Run(args []string) int {
	return cli.Run(context.Background(), args, cli.Environment{In: os.Stdin, Out: os.Stdout, Err: os.Stderr, OpenWindow: openWindow})
}
