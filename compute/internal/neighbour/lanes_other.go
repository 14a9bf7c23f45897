//go:build !amd64 || purego

package neighbour

func measureChords(chords *[lanes]float64, p, group []float64) { chordsPortable(chords, p, group) }
