package state

import (
	"context"
	"errors"
	"strings"
	"time"

	"torsionscope/app/internal/display"
	"torsionscope/compute/diagram"
	"torsionscope/compute/progress"
	"torsionscope/compute/space"
	"torsionscope/plotting"
	"torsionscope/views"
)

// Naming is the outcome of naming the space at the present scale. It is zero during the search, so a name is never stale.
type Naming struct {
	Space *space.Space
	Err   error
}

type namingKey struct {
	wanted bool
	scale  float64
}

const (
	// namingPause is how long the scale must rest before the search starts.
	namingPause = 150 * time.Millisecond
	// namingTimeLimit is how long the search may take when only the line under the headline depends on it.
	namingTimeLimit = 15 * time.Second
)

// errSlowNaming stands for a search that is taken up again once the view of the space is opened.
var errSlowNaming = errors.New("naming the space takes long at this scale: click to wait for it")

// ShowsSpace reports whether the view of the space is in front.
func (s *State) ShowsSpace() bool { return s.Result != nil && s.View.View == display.SpaceView }

// NameLine returns the line under the headline. It is empty where there are no simplices, and in a lecture, which has its own words.
func (s *State) NameLine() string {
	switch {
	case !s.HasSimplices() || s.Lecturing():
		return ""
	case s.Naming.Space != nil:
		return s.summary()
	case errors.Is(s.Naming.Err, errSlowNaming):
		return views.Sentence(errSlowNaming.Error())
	case s.Naming.Err != nil:
		return "The space could not be named at this scale"
	case s.earlierName.line != "" && s.earlierName.scale == s.View.Scale:
		return s.earlierName.line
	}
	return "Naming the space…"
}

// summary does not repeat the counts of a subsample that the headline states.
func (s *State) summary() string {
	found, a := *s.Naming.Space, s.Result.Doc.Analysis
	sample := Count(a, a.Sample)
	if a.Sample == nil || sample == found.All {
		return found.Summary()
	}
	scope := "the subsample"
	if found.Vertices < sample {
		scope = diagram.Count(found.Vertices) + " points of the subsample"
	}
	found.All = found.Vertices
	return strings.TrimSuffix(found.Summary(), ")") + ", on " + scope + ")"
}

// Component returns the one that the view of the space shows, or nil.
func (s *State) Component() *space.Component {
	if found := s.Naming.Space; found != nil && s.Evidence.Component < len(found.Components) {
		return &found.Components[s.Evidence.Component]
	}
	return nil
}

// SelectEvidence draws a relator or a product. Choosing it again, or nothing, brings the generators back.
func (s *State) SelectEvidence(selection plotting.Selection) {
	if selection == s.Evidence.Selection {
		selection = plotting.Selection{}
	}
	s.Evidence.Selection = selection
}

func (s *State) namedSpace() display.NamedSpace {
	named := display.NamedSpace{Space: s.Naming.Space, Absent: "Naming the space…", Evidence: s.Evidence}
	if s.Naming.Err != nil {
		named.Absent = views.Sentence(views.ErrorText(s.Naming.Err))
	}
	if s.Picture.Analysis == s.Result.Doc.Analysis {
		named.Cloud, _ = s.Cloud()
		named.Cloud.Brief = s.Presenting
	}
	return named
}

// followNaming drops the search for one scale as soon as there is another. Beside a refinement it takes one core.
func (d *Deriver) followNaming(s *State) {
	key, patient := namingKey{s.ShowsSpace() || s.NameLine() != "", s.View.Scale}, s.ShowsSpace()
	if !d.Naming.Changed(key) && !(patient && errors.Is(s.Naming.Err, errSlowNaming)) {
		return
	}
	s.Naming, s.Evidence = Naming{}, display.Evidence{}
	if !key.wanted {
		d.Naming.Runner.Drop()
		return
	}
	a := *s.Result.Doc.Analysis
	if r := s.Refinement; r != nil && r.Running && !r.Complete() {
		a.Settings.Threads = 1
	}
	d.Naming.Start(func(ctx context.Context, _ progress.Func) (func(), error) {
		select {
		case <-time.After(namingPause):
		case <-ctx.Done():
			return nil, nil
		}
		if !patient {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(ctx, namingTimeLimit)
			defer cancel()
		}
		found, err := display.Identify(ctx, &a, key.scale, nil)
		switch {
		case err == nil:
			return func() { s.Naming.Space, s.Evidence = found, display.EvidenceFor(found, 0) }, nil
		case errors.Is(ctx.Err(), context.DeadlineExceeded):
			err = errSlowNaming
		}
		return func() { s.Naming.Err = err }, nil
	})
}
