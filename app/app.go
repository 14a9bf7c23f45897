// Package app is the program: its command line and its window.
package app

import (
	"context"
	"os"

	"torsionscope/app/internal/cli"
)

// Run runs the program with the arguments after its name, and returns its exit status.
func Run(args []string) int {
	return cli.Run(context.Background(), args, cli.Environment{In: os.Stdin, Out: os.Stdout, Err: os.Stderr, OpenWindow: openWindow})
}
