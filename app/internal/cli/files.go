package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/batch"
	"torsionscope/app/internal/safefile"
)

// atLeast wants so many arguments, or a folder that can stand for them.
func atLeast(count int) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > count || slices.ContainsFunc(args, batch.IsFolder) {
			return nil
		}
		return arguments(count)(cmd, args)
	}
}

// fileList is the inputs of a command that takes many, and how many of them have failed.
type fileList struct {
	files         []batch.File
	failed, total int
}

// listFiles takes folders for their data files. It first checks that the output, if there is one, can be written.
func (p *program) listFiles(cmd *cobra.Command, f *analysisFlags, args []string, output string) (*fileList, error) {
	if i := slices.Index(args, "-"); i >= 0 && slices.Contains(args[i+1:], "-") {
		return nil, errors.New("standard input can be read only once")
	}
	if _, err := f.request(cmd, ""); err != nil {
		return nil, err
	}
	list := &fileList{}
	var inputs []fs.FileInfo
	for _, arg := range args {
		paths, err := batch.Expand([]string{arg})
		if err != nil {
			list.total++
			p.reject(list, err)
		}
		for _, path := range paths {
			request, _ := f.request(cmd, path)
			if request.Stream == nil {
				request.Name = path // files in two folders may have one name
			}
			info, err := os.Stat(path)
			if piped, ok := request.Stream.(*os.File); ok {
				info, err = piped.Stat()
			}
			if err == nil {
				inputs = append(inputs, info)
			}
			list.files, list.total = append(list.files, batch.File{Request: request}), list.total+1
		}
	}
	if output == "" {
		return list, nil
	}
	return list, safefile.Check(output, inputs...)
}

// analyseFiles prints the notes and the errors of the files in their order, and passes on each result.
// It stops at the first error of use.
func (p *program) analyseFiles(ctx context.Context, list *fileList, use func(name string, r batch.Result) error) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	_ = batch.Analyse(ctx, list.files, func(i int, r batch.Result) { // its error is that of ctx
		name := list.files[i].Request.Label()
		if r.Description != "" {
			p.note(name + ": " + r.Description)
		}
		for _, note := range r.Notes {
			p.note(name + ": " + note.String())
		}
		if r.Err != nil {
			p.reject(list, r.Err)
		} else if err := use(name, r); err != nil {
			stop(err)
		}
	}, p.meter.report())
	if ctx.Err() == nil && list.failed == list.total {
		return list.failure()
	}
	return context.Cause(ctx)
}

func (p *program) reject(list *fileList, err error) {
	list.failed++
	p.note("torsionscope: " + err.Error())
}

// failure is the error with which the command ends, once the other files are done.
func (l *fileList) failure() error {
	if l.failed == 0 {
		return nil
	}
	return fmt.Errorf("%d of %d inputs failed", l.failed, l.total)
}
