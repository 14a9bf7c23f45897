// Package archive saves an analysis and opens it again, and exchanges bars and cycles with other programs.
// docs/output.md introduces the files. What follows is the reference for the two that open again.
//
// # A saved analysis
//
// Big integers are decimal strings, infinity is "inf", and a missing number is "nan". The file may be packed with gzip.
//
//   - format and version: "torsionscope-analysis", and 2, or 3 if the data is a chain complex. Version 1 has fewer keys,
//     and lacks lasting.
//   - name and reading: the input, and how it was read.
//   - settings: degree, and each other setting that is in use under the name of its flag.
//   - exceptional_primes: ascending, and complete whichever primes were chosen.
//   - cut_off_at: the threshold, or "inf" if it cut nothing off.
//   - inferred and field_unstated: true if the analysis came from a diagram, and if that named no field.
//   - unit: ° or rad, if the scales are angles.
//   - bars: each has degree, birth, death, cut_off and, unless it is in every field, only or all_but. They cover every
//     field, whichever primes were chosen.
//   - torsion: stages by ascending scale. The torsion of the cell (b, d) is the factors of the last layer with birth ≤ b,
//     in the last stage with scale ≤ d.
//   - lasting: in the same form, the image of the torsion of H(K_b) in H(K_d).
//   - cells: each labelled region outside the noise band, with its group, and its rectangles as [least birth, greatest
//     birth, least death, greatest death].
//   - view: panel, degree, degrees (if several are drawn together), noise, hidden, scale and zoom.
//   - kept and sample: the vertices, from 0, that are left before the subsample and after it.
//   - covering_radius and interleaved: the radius of the subsample, and whether it proves anything about all the points.
//   - density: the distance to measure of each vertex, under the dtm filtration.
//   - data: kind (points, matrix, graph, complex or cells), vertices, dimension, values, simplices, rows, labels, axes,
//     columns and faces. A chain complex has its births as values, and cells, each with dimension, faces and coefficients.
//
// # A .pers file
//
// Comments record the primes, the threshold and the top degree, and one states the other settings for people to read.
// A comment names a prime that stands for ℚ or, if every listed prime is exceptional, comments give the bars over ℚ.
// Lines of two or three values name no field. The file may be packed with gzip.
package archive
