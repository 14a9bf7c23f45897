package progress

import (
	"fmt"
	"math"
	"time"
)

// Clock estimates the time that is left in the current phase. The zero value is ready to use.
type Clock struct {
	phase string
	marks []mark // at least markInterval apart
}

type mark struct {
	at   time.Time
	done float64
}

const markInterval = 250 * time.Millisecond

// Left takes a report made at a time, and returns a text such as "about 2 min left in this step". That is empty unless
// the phase has run for some seconds, and as fast in the second half of them as in the first.
func (c *Clock) Left(now time.Time, phase string, done float64) string {
	if phase != c.phase || len(c.marks) > 0 && done < c.marks[len(c.marks)-1].done-0.02 {
		c.phase, c.marks = phase, nil
	}
	if len(c.marks) == 0 || now.Sub(c.marks[len(c.marks)-1].at) >= markInterval {
		c.marks = append(c.marks, mark{now, done})
	}
	first, middle := c.marks[0], c.marks[len(c.marks)/2]
	if now.Sub(first.at) < 3*time.Second {
		return ""
	}
	early := (middle.done - first.done) / middle.at.Sub(first.at).Seconds()
	late := (done - middle.done) / now.Sub(middle.at).Seconds()
	seconds := (1 - done) / late
	switch {
	case !(late > 0 && early > 0.75*late && late > 0.75*early) || seconds < 3:
		return ""
	case seconds < 58:
		return fmt.Sprintf("about %.0f s left in this step", 5*math.Round(seconds/5))
	case seconds < 90*60:
		return fmt.Sprintf("about %.0f min left in this step", seconds/60)
	}
	return fmt.Sprintf("about %.0f h left in this step", seconds/3600)
}
