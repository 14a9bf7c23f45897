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
	set.StringVar(&o.Columns, "columns", "", "coordinate columns, a `LIST` of names, numbers or ranges (default every numeric one)")
	set.StringVar(&o.Decimal, "decimal", "", "decimal `MARK`, point or comma (default detected)")
}
