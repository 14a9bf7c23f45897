package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"torsionscope/compute/input"
)

// registerReading adds the flags that say how to read a file.
func registerReading(cmd *cobra.Command, o *input.Options) {
	set := cmd.Flags()
	set.StringVar((*string)(&o.Format), "format", "", fmt.Sprintf("input format `F`, one of %v (default detected)", input.Formats()))
	offerValues(cmd, "format", input.Formats())
	set.StringVar(&o.Columns, "columns", "", "coordinate columns, a `LIST` of names, numbers or ranges (default every numeric one)")
	set.StringVar(&o.Decimal, "decimal", "", "decimal `MARK`, point or comma (default detected)")
	set.BoolVar(&o.Transpose, "transpose", false, "read each column as a point")
	set.BoolVar(&o.SkipIncomplete, "skip-incomplete", false, "leave out the rows with missing values")
	set.StringVar(&o.Array, "array", "", "the array to read, by its `NAME`, from a .mat, .npz or .zip file with several")
	set.StringVar(&o.Array, "sheet", "", "the sheet to read, by its `NAME`, from a workbook with several")
}
