package cli

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"torsionscope/app/internal/display"
	"torsionscope/app/internal/source"
	"torsionscope/compute/archive"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
	"torsionscope/plotting"
)

// This file serves the package in app/python, which ships with the program, so their protocol is no promise.
// "python COMMAND - FLAGS" reads a line of JSON, a parcel, and then its bytes. The package holds standard input open
// until it has the answer, so that the program ends if the package's process does.

// parcel is standard input, with what the bytes do not say.
type parcel struct {
	io.Reader `json:"-"`
	// Name is for messages, and its extension counts as a file's does.
	Name     string
	Size     int64
	Headings []source.Heading
	// Saved is the analysis of the bytes, without its data. Only figure needs it.
	Saved string
}

// reply is a line of JSON, which bytes follow.
type reply struct {
	Notes             []string `json:"notes"`
	Headline          string   `json:"headline"`
	ExceptionalPrimes []string `json:"exceptional_primes"`
	Degree            int      `json:"degree"`
	// Bars counts those that follow in each degree.
	Bars []int `json:"bars"`
}

func (p *program) python() *cobra.Command {
	return &cobra.Command{
		Use: "python", Hidden: true, DisableFlagParsing: true,
		RunE: func(cmd *cobra.Command, args []string) error {
			in, given := bufio.NewReader(p.In), &parcel{}
			line, err := in.ReadBytes('\n')
			if err := cmp.Or(err, json.Unmarshal(line, given)); err != nil {
				return fmt.Errorf("this command is for the Python package: %w", err)
			}
			ctx, cancel := context.WithCancel(cmd.Context())
			defer cancel()
			content, feed := io.Pipe()
			defer content.Close()
			given.Reader = content
			go func() {
				_, err := io.CopyN(feed, in, given.Size)
				if err != nil {
					cancel()
				}
				feed.CloseWithError(err)
				_, _ = in.ReadByte()
				cancel()
			}()
			inner := &cobra.Command{SilenceUsage: true, SilenceErrors: true}
			inner.AddCommand(p.analyseParcel(), p.diagramsOfParcel(), p.figureOfParcel(given), p.group(), p.identify())
			inner.SetArgs(append([]string{}, args...))
			inner.SetIn(given)
			return inner.ExecuteContext(ctx)
		},
	}
}

// answering returns a command that analyses its input as compute does, and writes a reply and the bytes that body gives.
func (p *program) answering(name string, body func(*archive.Document, *reply) ([]byte, error)) *cobra.Command {
	var flags analysisFlags
	cmd := &cobra.Command{
		Use: name,
		RunE: func(cmd *cobra.Command, _ []string) error {
			s, request, err := openParcel(cmd, &flags)
			if err != nil {
				return err
			}
			settings := s.Settings(request)
			if !cmd.Flags().Changed("dim") {
				settings = usualDegree(s, settings)
			}
			doc, err := s.Analyse(cmd.Context(), settings, nil)
			if err != nil {
				return err
			}
			a, notes := doc.Analysis, s.Notes(settings)
			if s.Reading != nil {
				notes = slices.Concat(s.Reading.Advice, notes)
			}
			r := reply{Notes: []string{}, ExceptionalPrimes: []string{}, Headline: a.Headline(), Degree: len(a.Diagram.Degrees) - 1}
			for _, note := range notes {
				r.Notes = append(r.Notes, note.String())
			}
			if sample := source.SampleNote(a); sample != "" {
				r.Notes = append(r.Notes, sample)
			}
			if a.Diagram.Inferred {
				r.Notes = append(r.Notes, s.Description)
			}
			for _, prime := range a.Diagram.Exceptional() {
				r.ExceptionalPrimes = append(r.ExceptionalPrimes, prime.String())
				if !prime.ProbablyPrime(0) {
					r.Notes = append(r.Notes, fmt.Sprintf("%v is a product of exceptional primes that was too hard to factor", prime))
				}
			}
			rest, err := body(doc, &r)
			if err == nil {
				err = json.NewEncoder(p.Out).Encode(r)
			}
			if err == nil {
				_, err = p.Out.Write(rest)
			}
			return err
		},
	}
	flags.register(cmd)
	return cmd
}

func openParcel(cmd *cobra.Command, flags *analysisFlags) (*source.Source, source.Request, error) {
	request, err := flags.request(cmd, "-")
	if err != nil {
		return nil, request, err
	}
	s, err := source.Open(cmd.Context(), request, nil)
	return s, request, err
}

// analyseParcel answers with the saved analysis. It leaves out the data, which the package has in binary.
func (p *program) analyseParcel() *cobra.Command {
	return p.answering("analyse", func(doc *archive.Document, _ *reply) ([]byte, error) {
		bare := *doc.Analysis
		bare.Data, bare.Density = nil, nil
		doc.Analysis = &bare
		var saved bytes.Buffer
		err := archive.Save(&saved, doc)
		return saved.Bytes(), err
	})
}

// diagramsOfParcel answers with the births and deaths over one field, as little-endian float64.
// They go by degree and then by death, so that infinite bars come last.
func (p *program) diagramsOfParcel() *cobra.Command {
	var name string
	cmd := p.answering("diagrams", func(doc *archive.Document, r *reply) ([]byte, error) {
		over, _ := field.Parse(name)
		d := doc.Analysis.Diagram
		known := slices.ContainsFunc(d.Primes.Primes(), func(p *big.Int) bool { return p.Cmp(over.Characteristic()) == 0 })
		if d.Inferred && !d.Primes.All() && !known {
			return nil, fmt.Errorf("this diagram is known over %s only", d.Primes.Describe())
		}
		var ends []float64
		for _, degree := range d.Degrees {
			bars := slices.DeleteFunc(slices.Clone(degree.Bars), func(b diagram.Bar) bool { return !b.Fields.Contains(over) })
			slices.SortStableFunc(bars, func(a, b diagram.Bar) int { return cmp.Compare(a.Death, b.Death) })
			for _, bar := range bars {
				ends = append(ends, bar.Birth, bar.Death)
			}
			r.Bars = append(r.Bars, len(bars))
		}
		return binary.Append(nil, binary.LittleEndian, ends)
	})
	cmd.Flags().StringVar(&name, "field", "", "a prime, or Q")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		_, err := field.Parse(name)
		return err
	}
	return cmd
}

// figureOfParcel writes the SVG that plot would. It gives the saved analysis its data again, of which the subtitle speaks.
func (p *program) figureOfParcel(given *parcel) *cobra.Command {
	var flags analysisFlags
	cmd := &cobra.Command{
		Use: "figure",
		RunE: func(cmd *cobra.Command, _ []string) error {
			s, _, errData := openParcel(cmd, &flags)
			doc, errSaved := archive.Open(strings.NewReader(given.Saved))
			var part struct {
				Kept, Sample []int
				Interleaved  bool
			}
			if err := cmp.Or(errData, errSaved, json.Unmarshal([]byte(given.Saved), &part)); err != nil {
				return err
			}
			a := doc.Analysis
			a.Data, a.Kept, a.Sample, a.Interleaved = s.Data, part.Kept, part.Sample, part.Interleaved
			state := display.Of(doc)
			scene := state.Scene(state.Sheet(a), doc.Name)
			if state.Together() {
				scene.Sheets = state.Sheets(a, scene.Sheet)
			}
			page := plotting.DefaultPage()
			page.Format = "svg"
			return plotting.Export(p.Out, state.View.Figure(scene), page)
		},
	}
	flags.register(cmd)
	return cmd
}
