package cli

import (
	"strings"
	"testing"
)

// Beyond the length of its Hopf circles, a lens space looks like their base, which is a sphere.
func TestANameAwayFromTheTorsionSaysSo(t *testing.T) {
	const note = "misses the torsion, which --at can choose. Torsion: ℤ/5"
	_, lens, _ := run(t.Context(), nil, "generate lens:5,1")
	for line, noted := range map[string]bool{"identify - --dim 2": true, "identify - --dim 2 --threshold 0.43": false} {
		if status, _, notes := run(t.Context(), strings.NewReader(lens), line); status != 0 || strings.Contains(notes, note) != noted {
			t.Errorf("%s: status %d, with the notes %q", line, status, notes)
		}
	}
}
