package archive

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"torsionscope/compute"
	"torsionscope/compute/dataset"
	"torsionscope/compute/diagram"
	"torsionscope/compute/field"
)

// Open reads what Save wrote, in this release or any earlier one, and computes nothing again.
func Open(r io.Reader) (*Document, error) {
	text, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	text = bytes.TrimPrefix(text, []byte("\ufeff"))
	var h header
	var syntax *json.SyntaxError
	switch err := json.Unmarshal(text, &h); {
	case len(bytes.TrimSpace(text)) == 0:
		return nil, errors.New("the file is empty")
	case errors.As(err, &syntax):
		before := text[:min(int(syntax.Offset), len(text))]
		return nil, fmt.Errorf("line %d, column %d: the JSON is damaged or cut short: %w",
			bytes.Count(before, []byte("\n"))+1, len(before)-bytes.LastIndexByte(before, '\n')-1, err)
	case err != nil || h.Format != formatName || h.Version < 1:
		return nil, errors.New("this JSON is not an analysis saved by Torsionscope; points open from CSV, OFF, PLY or .npy")
	case h.Version > version:
		return nil, fmt.Errorf("this analysis has format version %d and this program reads up to version %d: "+
			"open it with a newer Torsionscope", h.Version, version)
	}
	var saved savedAnalysis
	var a *compute.Analysis
	if err = json.Unmarshal(text, &saved); err == nil {
		a, err = saved.analysis()
	}
	if err != nil {
		return nil, fmt.Errorf("the saved analysis is damaged: %w", err)
	}
	return &Document{Name: saved.Name, Reading: saved.Reading, Analysis: a, View: saved.View}, nil
}

func (s *savedAnalysis) analysis() (*compute.Analysis, error) {
	settings, err := s.Settings.read()
	if err != nil {
		return nil, err
	}
	d := &diagram.Diagram{
		Degrees: make([]diagram.Degree, settings.Degree+1), Threshold: float64(s.CutOffAt), Primes: settings.Primes,
		Inferred: s.Inferred, FieldUnstated: s.FieldUnstated, Unit: s.Unit,
	}
	if !(d.Threshold > math.Inf(-1)) || !(s.CoveringRadius >= 0) {
		return nil, errors.New("the threshold or the covering radius is not valid")
	}
	torsion, errTorsion := readStages(s.Torsion, len(d.Degrees))
	lasting, errLasting := readStages(s.Lasting, len(d.Degrees))
	if err := errors.Join(s.readBars(d), errTorsion, errLasting); err != nil {
		return nil, err
	}
	for k := range d.Degrees {
		d.Degrees[k].Torsion, d.Degrees[k].Lasting = torsion[k], lasting[k]
	}
	a := &compute.Analysis{CoveringRadius: float64(s.CoveringRadius), Settings: settings, Diagram: d}
	if s.Data == nil {
		return a, nil
	}
	a.Sample, a.Kept, a.Density, a.Interleaved = s.Sample, s.Kept, s.Density, s.Interleaved
	if a.Data, err = s.Data.data(); err != nil {
		return nil, err
	}
	if s.Version == 1 {
		// Every metric of that version had the triangle inequality, and the only filtration of points was Rips.
		a.Interleaved = a.Sample != nil && a.Data.Has(dataset.Coordinates)
	}
	return a, a.Validate()
}

func (s *savedAnalysis) readBars(d *diagram.Diagram) error {
	for i, saved := range s.Bars {
		members, err := slices.Concat(saved.Only, saved.AllBut).parse()
		bar := diagram.Bar{Birth: saved.Birth, Death: float64(saved.Death), CutOff: saved.CutOff, Fields: field.AllBut(members...)}
		if len(saved.Only) > 0 {
			bar.Fields = field.Only(members...)
		}
		if err != nil || saved.Degree < 0 || saved.Degree >= len(d.Degrees) || !(bar.Birth < bar.Death) || bar.Birth > d.Threshold ||
			bar.CutOff && (!math.IsInf(bar.Death, 1) || math.IsInf(d.Threshold, 1)) {
			return errors.Join(fmt.Errorf("bar %d is not valid", i+1), err)
		}
		bars := &d.Degrees[saved.Degree].Bars
		if n := len(*bars); n > 0 && (*bars)[n-1].Birth > bar.Birth {
			return fmt.Errorf("bar %d is out of order", i+1)
		}
		*bars = append(*bars, bar)
	}
	return nil
}

// readStages returns the stages of each of so many degrees.
func readStages(all []savedStage, degrees int) ([][]diagram.Stage, error) {
	byDegree := make([][]diagram.Stage, degrees)
	for i, saved := range all {
		if saved.Degree < 0 || saved.Degree >= degrees {
			return nil, fmt.Errorf("torsion stage %d has degree %d", i+1, saved.Degree)
		}
		stage, stages := diagram.Stage{Scale: saved.Scale}, &byDegree[saved.Degree]
		if n := len(*stages); n > 0 && (*stages)[n-1].Scale >= stage.Scale {
			return nil, fmt.Errorf("torsion stage %d is out of order", i+1)
		}
		for _, layer := range saved.Layers {
			factors, err := layer.Factors.parse()
			if err != nil {
				return nil, fmt.Errorf("torsion stage %d: %w", i+1, err)
			}
			stage.Layers = append(stage.Layers, diagram.Layer{Birth: layer.Birth, Factors: factors})
		}
		*stages = append(*stages, stage)
	}
	return byDegree, nil
}
