package shape

import "torsionscope/compute/dataset"

// kleinAmongOutliers replaces the later half of the points of a Klein bottle by ones that are uniform in the box around it.
func kleinAmongOutliers(g *generator) (*dataset.Data, error) {
	data, err := manifold(klein)(g)
	if err != nil {
		return nil, err
	}
	kind := dataset.Column{Name: "kind", Texts: make([]string, data.Len())}
	for v := range kind.Texts {
		kind.Texts[v] = "bottle"
		if 2*v < data.Len() {
			continue
		}
		kind.Texts[v] = "outlier"
		for j, reach := range []float64{3.2, 3.2, 1.5, 1.5} {
			data.Points.At(v)[j] = reach * (2*g.random.Float64() - 1)
		}
	}
	data.Axes, data.Columns = []string{"x", "y", "z", "w"}, []dataset.Column{kind}
	return data, nil
}
