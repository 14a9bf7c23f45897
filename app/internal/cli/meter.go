package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"torsionscope/compute/progress"
)

// meter is a progress bar on a terminal, and nothing elsewhere.
type meter struct {
	terminal io.Writer

	mutex sync.Mutex
	next  time.Time
	clock progress.Clock
	shown int // the length of the line on screen
}

func newMeter(w io.Writer) *meter {
	m := &meter{next: time.Now().Add(200 * time.Millisecond)}
	if file, ok := w.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		m.terminal = w
	}
	return m
}

func (m *meter) report() progress.Func {
	if m.terminal == nil {
		return nil
	}
	return func(phase string, done float64) {
		m.mutex.Lock()
		defer m.mutex.Unlock()
		if now := time.Now(); now.After(m.next) {
			const width = 24
			done = min(max(done, 0), 1)
			line := fmt.Sprintf("[%-*s] %3.0f%% %s", width, strings.Repeat("=", int(done*width)), 100*done, phase)
			if left := m.clock.Left(now, phase, done); left != "" {
				line += ", " + left
			}
			fmt.Fprintf(m.terminal, "\r%-*s", m.shown, line)
			m.next, m.shown = now.Add(80*time.Millisecond), len(line)
		}
	}
}

func (m *meter) clear() {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.shown > 0 {
		fmt.Fprintf(m.terminal, "\r%*s\r", m.shown, "")
		m.shown = 0
	}
}
