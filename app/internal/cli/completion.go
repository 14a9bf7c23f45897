package cli

import "github.com/spf13/cobra"

// A shell's completion script asks the program itself, so it knows every command and flag. This adds their values.

// offerValues lets a shell complete the value of a flag that cmd already has.
func offerValues[Name ~string](cmd *cobra.Command, flag string, names []Name) {
	var values []string
	for _, name := range names {
		values = append(values, string(name))
	}
	if err := cmd.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp)); err != nil {
		panic(err)
	}
}

// offerFiles lets a shell complete the names of files where it would otherwise offer only commands.
var offerFiles = cobra.FixedCompletions(nil, cobra.ShellCompDirectiveDefault)
