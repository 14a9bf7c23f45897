package input

import (
	"fmt"
	"math"
	"testing"

	"torsionscope/compute/internal/rotation"
)

const (
	edaxScan = "# Phase 2\n# MaterialName \tTitanium\n# Symmetry 62\n# Phase 1\n# MaterialName Iron\n# Symmetry 43\n" +
		"1 2 3 0 0 9 0.5 1\n12.56637 12.56637 12.56637 1 0 9 0 1\n2 2 2 2 0 9 -1 1\n3 2 1 3 0 9 0.5 2\n3 1 1 4 0 9 0.5 2\n1 1 1 5 0 9 0.5 0\n"
	oxfordScan = "Channel Text File\nPhases\t2\n3;3;3\t90;90;90\tIron bcc\t11\t229\n5;5;5\t90;90;120\tQuartz\t7\t152\n" +
		"Phase\tX\tY\tEuler1\tEuler2\tEuler3\n1\t0\t0\t10\t20\t30\n0\t1\t0\t0\t0\t0\n1\t2\t0\t40\t50\t60\n"
)

func TestScans(t *testing.T) {
	for _, c := range []struct {
		content string
		options Options
		want    string
	}{
		{edaxScan, Options{}, "scan [7 10 11] [phi1 Phi phi2] [--metric orientation --angles radians --rows Phase=2 --symmetry 622] " +
			"[{Phase 2 2 Titanium 622} {Phase 1 1 Iron 432}]"},
		{"# MaterialName Iron\n# Symmetry 43\n1 2 3 0 0 9 0.5 0\n", Options{}, "scan [3] [phi1 Phi phi2] [--metric orientation --angles radians --symmetry 432] [{Phase 1 1 Iron 432}]"},
		{oxfordScan, Options{}, "scan [6 8] [Euler1 Euler2 Euler3] [--metric orientation --angles degrees --symmetry 432] [{Phase 1 2 Iron bcc 432}]"},
		{oxfordScan, Options{Columns: "X,Y"}, "point-cloud [6 7 8] [X Y] [] [{Phase 1 2 Iron bcc 432} {Phase 0 1  }]"},
		{edaxScan, Options{Prefer: PointCloud}, "point-cloud [7 8 9 10 11 12] [] [] [{column 8 1 3 Iron 432} {column 8 2 2 Titanium 622} {column 8 0 1  }]"},
	} {
		r, err := read(c.content, c.options)
		if err != nil {
			t.Fatal(err)
		}
		if got := fmt.Sprint(r.Format, " ", r.Data.Rows, r.Data.Axes, r.Settings, r.Phases); got != c.want || r.Candidates != nil {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
	}
}

// A half turn of the crystal about y makes (φ₁, Φ, φ₂) into (φ₁ + 180°, 180° − Φ, −φ₂), and must change nothing.
func TestOxfordsTwoFoldAxisIsY(t *testing.T) {
	for laue, want := range map[string]string{"2": "2", "7": "32"} {
		r, err := read("Channel Text File\nPhases\t1\n1;1;1\t90;90;90\tA\t"+laue+"\t0\nPhase\tEuler1\tEuler2\tEuler3\n1\t10\t20\t35\n1\t190\t160\t325\n", Options{})
		if err != nil || r.Phases[0].Symmetry != want {
			t.Fatal(r, err)
		}
		at := func(i int) rotation.Quaternion {
			p := r.Data.Points.At(i)
			return rotation.Bunge(p[0]*math.Pi/180, p[1]*math.Pi/180, p[2]*math.Pi/180)
		}
		group, _ := rotation.Symmetry(want)
		if angle := group.Least(at(0).Inverse().Times(at(1))).Angle(); angle > 1e-9 {
			t.Errorf("in %s, equal orientations are %v apart", want, angle)
		}
	}
}
