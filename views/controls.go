package views

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/field"
)

// Controls edits the settings of an analysis.
type Controls struct {
	panel
	// OnCompute is called on Enter, on the button, and when a list changes.
	OnCompute func()

	degree, metric               *widget.Select
	threshold, primes, subsample *widget.Entry
	setting, brief               bool
}

// NewControls returns the controls.
func NewControls() *Controls { return newControls(false) }

// NewBriefControls returns the controls without the subsample and the metric, which it leaves to a DataForm.
func NewBriefControls() *Controls { return newControls(true) }

func newControls(brief bool) *Controls {
	c := &Controls{brief: brief}
	submit := func() {
		if !c.setting {
			c.OnCompute()
		}
	}
	var metrics []string
	for _, m := range dataset.Metrics() {
		metrics = append(metrics, m.String())
	}
	c.degree = &widget.Select{Options: strings.Fields("0 1 2 3 4 5 6 7 8"), PlaceHolder: "00", OnChanged: func(string) { submit() }}
	c.metric = &widget.Select{Options: metrics, PlaceHolder: "manhattan", OnChanged: func(string) { submit() }}
	c.threshold, c.primes, c.subsample = newEntry("none", submit), newEntry("all", submit), newEntry("none", submit)
	row := container.NewHBox(
		widget.NewLabel("Degree"), c.degree,
		widget.NewLabel("Threshold"), AtLeast(72, 0, c.threshold),
		widget.NewLabel("Primes"), AtLeast(84, 0, c.primes),
	)
	if !brief {
		row.Objects = append(row.Objects, widget.NewLabel("Subsample"), AtLeast(64, 0, c.subsample), c.metric)
	}
	row.Add(&widget.Button{Text: "Compute", Importance: widget.HighImportance, OnTapped: submit})
	c.content = row
	c.ExtendBaseWidget(c)
	c.Set(compute.DefaultSettings(), nil)
	return c
}

// Set shows settings, and disables those that do not apply to the data, which may be nil.
func (c *Controls) Set(s compute.Settings, data *dataset.Data) {
	c.setting = true
	defer func() { c.setting = false }()
	c.degree.Selected = strconv.Itoa(s.Degree)
	c.degree.Refresh()
	c.metric.SetSelected(s.Metric.String())
	c.primes.SetText(s.Primes.String())
	c.threshold.SetText("")
	c.subsample.SetText("")
	if !math.IsInf(s.Threshold, 1) {
		c.threshold.SetText(fmt.Sprint(s.Threshold))
	}
	if s.Subsample > 0 {
		c.subsample.SetText(strconv.Itoa(s.Subsample))
	}
	enable(c.threshold, data.Has(dataset.Vertices|dataset.ListedCells))
	enable(c.metric, data.Has(dataset.Coordinates))
	enable(c.subsample, data.Has(dataset.AllDistances))
}

// Read returns s with what the controls say.
func (c *Controls) Read(s compute.Settings) (compute.Settings, error) {
	var errs [5]error
	s.Degree, errs[0] = wholeNumber("degree", c.degree.Selected)
	s.Threshold, errs[1] = compute.ParseThreshold(c.threshold.Text)
	if !c.brief {
		s.Subsample, errs[2] = wholeNumber("subsample", strings.TrimPrefix(c.subsample.Text, "none"))
		s.Metric, errs[3] = dataset.ParseMetric(c.metric.Selected)
	}
	s.Primes = field.Choice{}
	if strings.TrimSpace(c.primes.Text) != "" {
		s.Primes, errs[4] = field.ParseChoice(c.primes.Text)
	}
	return s, errors.Join(errs[:]...)
}
