package state

// Stage is what is presented, in the order of lecture.Layouts.
type Stage int

const (
	FigureAndData Stage = iota
	figureAlone
	DataAlone
)

// Next is what the key D turns to.
func (s Stage) Next() Stage {
	return [...]Stage{figureAlone: FigureAndData, FigureAndData: DataAlone, DataAlone: figureAlone}[s]
}
