//go:build !purego

package neighbour

import "golang.org/x/sys/cpu"

func measureChords(chords *[lanes]float64, p, group []float64) {
	if cpu.X86.HasAVX2 {
		chordsAVX2(chords, &p[0], &group[0], len(p))
	} else {
		chordsPortable(chords, p, group)
	}
}

// chordsAVX2 is the twin of chordsPortable.
//
//go:noescape
func chordsAVX2(chords *[lanes]float64, p, group *float64, dim int)
