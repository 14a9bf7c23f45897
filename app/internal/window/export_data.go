package window

import (
	"torsionscope/plotting"
	"torsionscope/views"
)

// dataFigures lists the views of the data that are ready to be exported, as they are now.
func (s *state) dataFigures() []views.Exportable {
	cloud, ready := s.cloud()
	if !ready {
		return nil
	}
	return []views.Exportable{{Name: "Data", Figure: func(title string, _ bool) plotting.Figure {
		cloud.Title = title
		return cloud
	}}}
}
