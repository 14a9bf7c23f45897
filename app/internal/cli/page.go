package cli

import (
	"context"
	"io"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/safefile"
	"torsionscope/plotting"
)

// pageFlags say where a figure goes and how it looks.
type pageFlags struct {
	output, title string
	page          plotting.Page
}

func (f *pageFlags) register(cmd *cobra.Command, outputHelp string) {
	set, usual := cmd.Flags(), plotting.DefaultPage()
	set.StringVarP(&f.output, "output", "o", "", outputHelp)
	set.StringVar(&f.title, "title", "", "the `TEXT` at the top of the figure")
	set.Float64Var(&f.page.Width, "width", usual.Width, "width of the figure in `INCHES`")
	set.Float64Var(&f.page.Height, "height", usual.Height, "height of the figure in `INCHES`")
	set.IntVar(&f.page.DPI, "dpi", usual.DPI, "`N` pixels to the inch in a PNG")
	set.BoolVar(&f.page.Dark, "dark", false, "use a dark background")
}

func (f *pageFlags) validate() error {
	f.page.Format = safefile.Extension(f.output)
	return f.page.Validate()
}

func (f *pageFlags) export(ctx context.Context, figure plotting.Figure) error {
	return safefile.Write(ctx, f.output, func(w io.Writer) error { return plotting.Export(w, figure, f.page) })
}
