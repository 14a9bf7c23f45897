package cli

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
)

func (p *program) group() *cobra.Command {
	var flags analysisFlags
	var at []string
	cmd := &cobra.Command{
		Use: "group FILE --at B,D ...", Short: "Print the integral group of each cell in degree --dim", Args: arguments(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(at) == 0 {
				return errors.New("name a cell with --at BIRTH,DEATH")
			}
			cells := make([][2]float64, len(at))
			for i, text := range at {
				birth, death, _ := strings.Cut(text, ",")
				b, errBirth := strconv.ParseFloat(strings.TrimSpace(birth), 64)
				d, errDeath := strconv.ParseFloat(strings.TrimSpace(death), 64)
				cells[i] = [2]float64{b, d}
				if errBirth != nil || errDeath != nil || !(b <= d) {
					return fmt.Errorf("--at %s is not a cell: write BIRTH,DEATH, with birth not after death", text)
				}
			}
			doc, err := p.analyse(cmd, &flags, args[0], "")
			if err != nil {
				return err
			}
			var lines strings.Builder
			for _, cell := range cells {
				g, err := doc.Analysis.Diagram.Group(flags.degree(), cell[0], cell[1])
				if err != nil {
					return err
				}
				fmt.Fprintln(&lines, g)
			}
			_, err = io.WriteString(p.out(), lines.String())
			return err
		},
	}
	flags.register(cmd)
	cmd.Flags().StringArrayVar(&at, "at", nil, "the cell `B,D`: the image of H(K_B) in H(K_D); may be repeated")
	return cmd
}
