package archive

import (
	"encoding/json"
	"io"

	"torsionscope/compute/diagram"
)

// Save writes a document as versioned JSON that holds all that Open needs, the data too.
func Save(w io.Writer, doc *Document) error {
	a := doc.Analysis
	d, s := a.Diagram, a.Settings
	s.Degree, s.Primes = len(d.Degrees)-1, d.Primes
	saved := savedAnalysis{
		header: header{formatName, version}, Name: doc.Name, Reading: doc.Reading, View: doc.View,
		Settings:          saveSettings(s),
		ExceptionalPrimes: decimal(d.Exceptional()), CutOffAt: number(d.Threshold), Inferred: d.Inferred, FieldUnstated: d.FieldUnstated, Unit: d.Unit,
		Cells: []savedCell{}, Torsion: []savedStage{}, Lasting: []savedStage{}, Bars: []savedBar{},
		Sample: a.Sample, CoveringRadius: number(a.CoveringRadius), Interleaved: a.Interleaved, Kept: a.Kept, Density: a.Density,
		Data: saveData(a.Data),
	}
	if saved.Data == nil || saved.Data.Cells == nil {
		saved.Version = 2 // which lacks only chain complexes, so that earlier releases can open it too
	}
	for k, degree := range d.Degrees {
		for _, bar := range degree.Bars {
			saved.Bars = append(saved.Bars, saveBar(k, bar))
		}
		saved.Torsion, saved.Lasting = appendStages(saved.Torsion, k, degree.Torsion), appendStages(saved.Lasting, k, degree.Lasting)
		noise := d.Noise(k)
		if k < len(doc.View.Noise) {
			noise = doc.View.Noise[k]
		}
		regions, band := d.Regions(k, noise)
		for _, region := range regions {
			cell := savedCell{Degree: k, Group: region.Group.String(), Noise: band}
			for _, r := range region.Rectangles {
				cell.Rectangles = append(cell.Rectangles, numbers{r.BirthFrom, r.BirthTo, r.DeathFrom, r.DeathTo})
			}
			saved.Cells = append(saved.Cells, cell)
		}
	}
	return json.NewEncoder(w).Encode(saved)
}

func appendStages(saved []savedStage, k int, stages []diagram.Stage) []savedStage {
	for _, stage := range stages {
		layers := []savedLayer{}
		for _, layer := range stage.Layers {
			layers = append(layers, savedLayer{layer.Birth, decimal(layer.Factors)})
		}
		saved = append(saved, savedStage{k, stage.Scale, layers})
	}
	return saved
}

func saveBar(k int, bar diagram.Bar) savedBar {
	saved := savedBar{Degree: k, Birth: bar.Birth, Death: number(bar.Death), CutOff: bar.CutOff}
	if bar.Fields.Finite() {
		saved.Only = decimal(bar.Fields.Members())
	} else {
		saved.AllBut = decimal(bar.Fields.Members())
	}
	return saved
}
