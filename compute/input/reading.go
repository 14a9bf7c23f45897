package input

import (
	"strings"

	"torsionscope/compute/advice"
	"torsionscope/compute/dataset"
)

// Reading is a data set and an account of how it was read.
type Reading struct {
	Data *dataset.Data
	// Format is the format as read, never Detect.
	Format Format
	// Columns names every column of a table of points. One without a name is such as "column 3".
	Columns []string
	// Used holds the indexes in Columns of the coordinates.
	Used []int
	// Advice tells of the choices made, such as "header skipped". The file has been read with each remedy.
	Advice []advice.Note
	// Notes are the Advice as the command line prints it.
	Notes []string
	// Alternatives are those remedies of the Advice that change only the Options.
	Alternatives []Alternative
	// Arrays names the arrays or sheets of a file that has several.
	Arrays []string
	// Settings are those that the file states for its analysis, as a scan does its metric.
	Settings []advice.Change
	// Phases are the kinds of crystal among the points, the largest first.
	Phases []Phase
	// Candidates are empty unless the file is in doubt. Then they are two or more, the likeliest first, and this
	// reading is one of them.
	Candidates []Candidate
}

// String describes the data and adds the notes.
func (r *Reading) String() string {
	return strings.Join(append([]string{r.Data.String()}, r.Notes...), "; ")
}

// Candidate is one way to understand a file in doubt. The file has been read in that way.
type Candidate struct {
	// Title says what the file then is, such as "10 triangles on 6 vertices".
	Title string
	// Evidence is a clause that speaks for it, and Unexplained completes "it does not explain". Either may be empty.
	Evidence, Unexplained string
	// Changes give this reading, and end the doubt. They may hold settings of the analysis as well as Options.
	Changes []advice.Change
	// Ask names, by their flags, the settings that the file does not state and the user must.
	Ask []string
	// Either Data is set, or the Bars of a diagram.
	Data *dataset.Data
	Bars []Bar
}

// Phase is the points that have one Number in a Column of the data.
type Phase struct {
	Column         string
	Number, Points int
	// Name and Symmetry, such as "432", are empty unless the file states them.
	Name, Symmetry string
}
