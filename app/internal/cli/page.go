package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/safefile"
	"torsionscope/plotting"
)

// pageFlags say where a figure goes and how it looks.
type pageFlags struct {
	output, title       string
	size, width, height string
	limits              string
	given               func(flag string) bool

	page  plotting.Page
	style plotting.Style
	// fitted says that the height is left to the figure.
	fitted bool
}

func presetNames() string {
	var names []string
	for _, preset := range plotting.Presets() {
		names = append(names, preset.Name)
	}
	return strings.Join(names, ", ")
}

func (f *pageFlags) register(cmd *cobra.Command, outputHelp string) {
	set, usual := cmd.Flags(), plotting.DefaultPage()
	f.given = set.Changed
	set.StringVarP(&f.output, "output", "o", "", outputHelp)
	set.StringVar(&f.title, "title", "", "the `TEXT` at the top of the figure")
	set.StringVar(&f.size, "size", "", "a usual size, by its `NAME`: "+presetNames())
	set.StringVar(&f.width, "width", fmt.Sprint(usual.Width), "width of the figure, a `LENGTH` such as 85mm; a bare number is in inches")
	set.StringVar(&f.height, "height", fmt.Sprint(usual.Height), "height of the figure, a `LENGTH`; after a width with a unit, it suits the figure unless given")
	set.IntVar(&f.page.DPI, "dpi", usual.DPI, "`N` pixels to the inch in a PNG")
	set.BoolVar(&f.page.Dark, "dark", false, "use a dark background")
	set.BoolVar(&f.page.EditableText, "editable-text", false, "write the labels of an SVG as text that can be edited, in place of outlines")
	set.BoolVar(&f.style.NoTitle, "no-title", false, "leave out the title")
	set.BoolVar(&f.style.NoSubtitle, "no-subtitle", false, "leave out the subtitle, which states the settings")
	set.BoolVar(&f.style.NoLegend, "no-legend", false, "leave out the legend")
}

// registerLimits is for the commands whose figures have an axis of scales.
func (f *pageFlags) registerLimits(cmd *cobra.Command) {
	cmd.Flags().StringVar(&f.limits, "limits", "", "the scales at the ends of the axes, `LOW,HIGH` (default those of the bars)")
}

// validate reads the flags into the page and the style.
func (f *pageFlags) validate() error {
	if err := f.applyPreset(); err != nil {
		return err
	}
	_, withUnit := strconv.ParseFloat(f.width, 64)
	f.fitted = f.height == "" || withUnit != nil && f.size == "" && !f.given("height")
	var errs [3]error
	f.page.Format = safefile.Format(f.output, "svg")
	f.page.Width, errs[0] = plotting.ParseLength(f.width)
	f.page.Height, errs[1] = plotting.ParseLength(cmp.Or(f.height, f.width))
	f.style.Limits, errs[2] = plotting.ParseLimits(f.limits)
	for i, flag := range []string{"width", "height", "limits"} {
		if errs[i] != nil {
			return fmt.Errorf("--%s: %w", flag, errs[i])
		}
	}
	if f.page.EditableText && f.page.Format != "svg" {
		return errors.New("--editable-text applies to a figure that is written as .svg")
	}
	return f.page.Validate()
}

// applyPreset takes from --size what --width and --height leave open.
func (f *pageFlags) applyPreset() error {
	if f.size == "" {
		return nil
	}
	presets := plotting.Presets()
	i := slices.IndexFunc(presets, func(p plotting.Preset) bool { return p.Name == f.size })
	if i < 0 {
		return fmt.Errorf("unknown size %q: the sizes are %s, and --width and --height give any other", f.size, presetNames())
	}
	if !f.given("width") {
		f.width = presets[i].Width
	}
	if !f.given("height") {
		f.height = presets[i].Height
	}
	return nil
}

// export writes a figure, once the flags have been validated.
func (p *program) export(ctx context.Context, f *pageFlags, figure plotting.Figure) error {
	if f.style.Limits != [2]float64{} && !plotting.TakesLimits(figure) {
		return errors.New("--limits applies to views with an axis of scales, and this one has none")
	}
	page, styled := f.page, plotting.Styled{Figure: figure, Style: f.style}
	if f.fitted {
		page.Height = plotting.HeightFor(figure, page.Width)
	}
	if err := safefile.Write(ctx, f.output, func(w io.Writer) error { return plotting.Export(w, styled, page) }); err != nil {
		return err
	}
	for _, warning := range page.Warnings(styled) {
		p.note("warning: " + warning)
	}
	return nil
}
