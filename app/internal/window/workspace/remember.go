package workspace

import (
	"context"
	"encoding/json"
	"time"

	"torsionscope/app/internal/job"
	"torsionscope/app/internal/window/state"
	"torsionscope/compute/progress"
)

// Rememberer keeps among the preferences how each file was left.
type Rememberer struct {
	*store
	pause job.Runner

	path, record string // the latest, as JSON
	unwritten    bool
}

// writingPause keeps a drag of the slider from writing the preferences at each step.
const writingPause = 500 * time.Millisecond

// follow notes how the file on screen stands.
func (s *Rememberer) follow() {
	if path, m := s.Memory(); path != "" {
		s.note(path, m)
	}
}

func (s *Rememberer) note(path string, m state.Memory) {
	record, err := json.Marshal(m)
	if err != nil || path == s.path && string(record) == s.record {
		return
	}
	if path != s.path {
		s.Write()
	}
	s.path, s.record, s.unwritten = path, string(record), true
	if !s.pause.Busy() {
		s.pause.Start(func(context.Context, progress.Func) (func(), error) {
			time.Sleep(writingPause)
			return s.Write, nil
		})
	}
}

// Write writes at once what waits for the pause to end.
func (s *Rememberer) Write() {
	if s.unwritten {
		s.unwritten = false
		s.Shell.Preferences.SetLeft(s.path, s.record)
	}
}

// recall returns how a file was left. A record that cannot be read counts as none.
func (s *Rememberer) recall(path string) (m state.Memory) {
	s.Write()
	if path == "" || json.Unmarshal([]byte(s.Shell.Preferences.Left(path)), &m) != nil {
		return state.Memory{}
	}
	return m
}
