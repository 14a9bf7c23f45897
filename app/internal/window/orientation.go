package window

import (
	"path/filepath"
	"regexp"
	"strings"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/views"
)

// orientationNames matches what tables call three Euler angles, and the four parts of a quaternion.
var orientationNames = map[int]*regexp.Regexp{
	3: regexp.MustCompile(`(?i)euler|^(phi|φ)`),
	4: regexp.MustCompile(`(?i)^quat|^q[ _]?[0-4wxyz]$`),
}

// orientationColumns returns the columns that hold an orientation, going by their names or the kind of file, or nil.
func (in *inputState) orientationColumns() []int {
	if !in.rereadable() {
		return nil
	}
	for _, size := range []int{3, 4} {
		var columns []int
		for i, name := range in.Reading.Columns {
			if orientationNames[size].MatchString(name) {
				columns = append(columns, i)
			}
		}
		if len(columns) == size {
			return columns
		}
	}
	// An .ang scan names no columns, and starts each row with its Euler angles.
	if strings.EqualFold(filepath.Ext(in.origin.Path), ".ang") && len(in.Reading.Columns) >= 3 {
		return []int{0, 1, 2}
	}
	return nil
}

// orientationOffer has a button while orientations are measured as plain coordinates.
// It opens the Data panel too, since only the user knows the symmetry.
func (s *workspace) orientationOffer() []views.Action {
	if s.input.settings.Metric != dataset.Euclidean || s.input.orientationColumns() == nil {
		return nil
	}
	return []views.Action{s.settingAction("Read as orientations", func(t *compute.Settings) {
		t.Metric, s.stepsOpen = dataset.Orientation, true
	})}
}
