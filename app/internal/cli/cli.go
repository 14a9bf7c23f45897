// Package cli is the command line. Results go to standard output, and notes and progress to standard error.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/fault"
	"torsionscope/app/internal/identity"
	"torsionscope/app/internal/safefile"
	"torsionscope/app/internal/source"
)

// Environment is what a run of the program is connected to.
type Environment struct {
	In       io.Reader
	Out, Err io.Writer
	// OpenWindow is given the first input, whose options and settings serve for all the paths.
	OpenWindow func(ctx context.Context, first source.Request, paths []string) error
}

// program is one run.
type program struct {
	Environment
	meter *meter
}

// Run carries out a command line and returns the exit status: 0, 1 after an error, or 130 after Ctrl-C.
func Run(ctx context.Context, args []string, env Environment) int {
	ctx, stop := interruptible(ctx)
	defer stop()
	p := &program{env, newMeter(env.Err)}
	err := fault.Guard(func() error {
		root := p.root()
		root.SetArgs(append([]string{}, args...))
		return root.ExecuteContext(ctx)
	})
	p.meter.clear()
	switch {
	case errors.Is(err, context.Canceled):
		p.note("cancelled")
		return 130
	case err != nil:
		p.note("torsionscope: " + err.Error())
		return 1
	}
	return 0
}

// interruptible returns a context that ends with parent or on a signal, and whose cause is always context.Canceled.
// In Go 1.26.0 the cause that signal.NotifyContext gives does not match that error.
func interruptible(parent context.Context) (context.Context, context.CancelFunc) {
	signalled, stop := signal.NotifyContext(parent, os.Interrupt, syscall.SIGTERM)
	ctx, cancel := context.WithCancel(context.WithoutCancel(parent))
	context.AfterFunc(signalled, func() {
		stop() // a second Ctrl-C ends the program at once
		cancel()
	})
	return ctx, stop
}

func (p *program) note(line string) {
	p.meter.clear()
	fmt.Fprintln(p.Err, line)
}

// out returns standard output, with the progress bar out of its way.
func (p *program) out() io.Writer {
	p.meter.clear()
	return p.Out
}

// deliver writes a result to a file or, if none is named, to standard output.
func (p *program) deliver(ctx context.Context, output string, write func(io.Writer) error) error {
	if output == "" || output == "-" {
		return write(p.out())
	}
	return safefile.Write(ctx, output, write)
}

func (p *program) root() *cobra.Command {
	cobra.MousetrapHelpText = "" // a double click on Windows opens the window
	var flags analysisFlags
	root := &cobra.Command{
		Use:   "torsionscope [FILE…]",
		Short: "Persistent homology over every field, with exact integral groups",
		Long: "Torsionscope computes persistent homology over every field at once, with exact integral groups.\n" +
			"Without a command it opens the window. FILE is data, a saved .json analysis or a .pers diagram; - is standard input.\n" +
			"Several files, or a folder, open as a list with their distances.",
		Version: identity.Version, SilenceUsage: true, SilenceErrors: true, SuggestionsMinimumDistance: 2, ValidArgsFunction: offerFiles,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) < 2 {
				return nil
			}
			if slices.Contains(args, "-") && isFile(args[0]) || args[0] == "-" {
				return errors.New("the window opens standard input only by itself")
			}
			if isFile(args[0]) {
				return nil
			}
			if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
				return fmt.Errorf("unknown command %q: did you mean %s?", args[0], strings.Join(near, " or "))
			}
			return fmt.Errorf("%q is not a command or a file: see --help", args[0])
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			request, err := flags.request(cmd, strings.Join(args[:min(len(args), 1)], ""))
			if err != nil {
				return err
			}
			return p.OpenWindow(cmd.Context(), request, args)
		},
	}
	flags.register(root)
	root.CompletionOptions.HiddenDefaultCmd = true
	root.SetIn(p.In)
	root.SetOut(p.Out)
	root.SetErr(p.Err)
	root.AddCommand(p.compute(), p.group(), p.homology(), p.plot(), p.cycles(), p.generators(), p.coordinates(), p.ring(), p.identify(), p.generate(), p.distance(), p.burst(), p.python())
	return root
}

func isFile(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// arguments wants exactly the arguments that the command's usage line names.
func arguments(count int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != count {
			return fmt.Errorf("%d arguments were given, and the usage is: %s", len(args), cmd.UseLine())
		}
		return nil
	}
}
