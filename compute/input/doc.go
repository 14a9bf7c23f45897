// Package input reads point clouds, meshes, distance matrices, graphs and complexes from files as people save them.
// It says what it chose in notes and, where a file can be read in several ways, ranks them.
//
// The table in format.go leads to the readers, which are in internal packages by what they read. Package doubt finds
// what else a table could be, and every remedy is tried here before it is offered.
//
// docs/formats.md introduces the formats, and docs/limits.md bounds their sizes. What follows are the exact rules, with
// each option under the name of its flag.
//
// # Detection
//
// A signature comes first, and a --format that contradicts it is refused. The formats npy, mat, dipha, mtx, off, ply
// and stl have one. Without --format, the others are known by their extension, in any letter case, or by their text:
//
//   - point-cloud: any table that is nothing else, or nested lists with decimals.
//   - xyz: .xyz, .pts, or a count, a comment and atoms, in the columns that any Properties declares. Of a scanner's
//     table, only x, y and z are coordinates.
//   - scan: .ang, .ctf, or the header.
//   - distance: .distance_matrix, or 0 or inf on the diagonal.
//   - lower-distance and upper-distance: .lower_distance_matrix and .upper_distance_matrix, or rows that grow or shrink
//     by one. The rows may have a diagonal and labels. A list may be broken anywhere, and follow an index column.
//     The upper order is that of SciPy's pdist and R's dist.
//   - phylip and r-dist: PHYLIP's square or triangle, and a dist as R prints it. Like any table, it may be wrapped.
//   - edges: .edgelist, a header with source and target, NetworkX's {'weight': …}, or two columns that name the same
//     things beside one of numbers. A line of counts may stand above.
//   - sparse: .sparse, or a first line that ends in "0 # sparse distance matrix".
//   - facets: .json, or brackets.
//   - complex: .fsc, or the lengths of the lines. The ids of vertices may have gaps.
//   - cells: .cells, or a first line "# chain complex".
//   - obj: .obj, or the look of the lines.
//   - diagram: .pers, what GUDHI, Ripser and ripser.py print, or a header with birth, death and any degree or dimension.
//     Without a header a line is "[degree] birth death", or has the degree last if only that fits.
//
// PDB, CIF, PCD, VTK, Pajek, GML, GraphML, HDF5 (and so MATLAB 7.3), .xls, pickles, Perseus's grids, Macaulay2's ideals
// of non-faces and others are refused by name.
//
// # Doubt
//
// Each of these is something that the usual reading does not explain, and so suggests another:
//
//   - A column of a few whole values beside measured ones, or one that rises as a count or a time does, may be a class,
//     a time or an index.
//   - Whole numbers that never occur twice in a row may be facets, even if the rows form a triangle. With two columns,
//     or two and a length, they may be edges.
//   - A first line that counts what follows may head edges, facets or a mesh.
//   - A symmetric square whose diagonal is not zero may hold distances or correlations.
//   - A matrix of only 0 and 1, or with zeros that cannot be distances, may be one of adjacency.
//   - A column that is never below another, and holds inf or overlaps it in range, may be the deaths of a diagram.
//   - Euler angles in the header may be orientations, whose symmetry the user must give.
//   - A few long rows may be points in columns, or a list of distances.
//   - Levels of colour after x, y and z may leave points in ℝ³.
//
// Weak evidence raises no question, and gets a note only in a table of up to 10,000 rows.
//
// # Tables
//
//   - Text is UTF-8, UTF-16 or UTF-32, with any line ends. Other bytes are read as Windows-1252, which can only garble labels.
//   - Excel's sep= line sets the separator. Empty columns and trailing separators are skipped.
//   - In a labelled table, a full row is a row even if its label starts with # or %.
//   - Numbers may have grouped thousands, the sign −, full-width digits, or Fortran's exponent as in 1.5D+02.
//   - 1,5 alone on each line is two columns, unless --decimal comma. It is refused if a line is such as 1,05 or -0,5.
//   - Titles, headers, units and a count of the rows are skipped above the table, up to 199 lines besides comments.
//     The header of edges or of a diagram must be within the first 8 KiB.
//   - PLUMED's "#! FIELDS" names the columns, as does a last comment that names a time, a class or Euler angles.
//   - A row of numbers with a typo is an error, and no header. So are a short row and NaN, unless --skip-incomplete,
//     which leaves out such points or edges.
//   - A first row 0,1,2 numbers the columns if all other numbers have decimals or form a distance matrix.
//     Otherwise it is a point.
//   - A last row labelled Total, Sum or Mean is skipped if it is that up to rounding, with any rows such as SD beside it.
//   - A column is an index if R or pandas wrote it as one, or if it holds whole numbers under a name such as id, index or #.
//   - A column of mostly numbers, or of texts such as (1.5) and "12 mm", is an error, and gives no labels.
//   - --columns also applies to meshes and arrays. Under --transpose it chooses among the file's rows, and the header
//     gives the labels.
//
// # Workbooks and arrays
//
// A sheet gives all the digits of its numbers. A cell is a date, and so a text, only if its format says so. A merged
// cell's value holds in all its rows. Hidden rows and columns are read, with a note. A formula with no stored value is refused.
//
// An array has one or two axes, and a sparse one is read as Matrix Market is: its vertices count from 1, and repeated
// entries add up. Octave's arrays are read from its text format. A file with several arrays, sheets, lists or frames is refused
// with their names until one is chosen, and --array b.mat/X reaches into a zip. Texts, single numbers and sheets without
// numbers do not count, and a note names an array that cannot be read.
//
// # Distances
//
//   - An entry such as −2·10⁻¹⁶ is 0, as is any that is below 0 by at most 10⁻⁶ and by at most that part of the largest.
//   - If the two triangles differ by up to 10⁻⁴ of the largest entry, the lower is used. A greater difference is refused
//     with its cell, and --format point-cloud then reads points.
//   - --format distance ignores the diagonal, and adjacency ignores directions.
//   - Columns that are named as the rows, in another order, are put in the order of the rows. A matrix that has lost rows
//     or columns is refused.
//   - In a triangle without a diagonal, one vertex has no line. Its row number is that of the line above a lower
//     triangle, or below an upper one.
//   - A DIPHA file holds the little-endian int64 values 8067171840, 7 and n, and then n² float64.
//
// # Facets
//
// GAP's list may have any name and # comments, and Macaulay2's may have -- comments. Sage's may stand within
// SimplicialComplex(…). polymake's has a facet on each line, or is FACETS in its JSON. MATLAB's may have a row on each
// line. With --format facets, the rows of an array are facets too.
//
// # Scans
//
// In an EDAX .ang file, columns 1 to 3 are Bunge's angles in radians, and column 8 is the phase. In a file of one phase,
// 0 is that phase. A point is not indexed, and is left out, if its confidence (CI, column 7) is below 0, its angles are
// 4π, or its phase is 0 among several. After "# Symmetry", 43 is 432, 62 is 622, 42 is 422 and 22 is 222.
//
// In an Oxford .ctf file, Euler1 to Euler3 are in degrees, and Phase 0 is not indexed. The Laue numbers 1 to 11 are the
// symmetries 1, 2, 222, 4, 422, 3, 32, 6, 622, 23 and 432.
//
// The two-fold axis is y for EDAX's code 20, and for Oxford's symmetries 2 and 32. The angles are then turned into the
// frame of --symmetry, which changes no distance.
//
// # Meshes
//
// PLY and STL may be text or binary. OFF may lie in the plane and have commas between its numbers, and 4OFF is divided by
// its last coordinate. A polygon is split along diagonals that are not yet edges. One that has no such diagonal, or touches
// itself, gets copies of its vertices as further points, which changes no Rips diagram. Repeated faces, and those with
// fewer than three corners, are skipped. A face on a vertex that does not exist is refused in OBJ. In OFF and PLY it
// leaves the points without faces, with a note.
//
// # Time and memory
//
// Time is linear in the size of the file or, for facets, in the number of their faces. Only the size of the file limits
// the length of a line and the number of columns. The id of a vertex in a complex is at most 2⁶³ − 1.
//
// A table takes 8 bytes for each cell and 20 for each line, its other columns again, and the size of its file. Of a file
// over 10 MiB that is not packed, piped or quoted, only 5 MiB are held. Counts in a header are checked against the file,
// and an unpacked size, also that of a workbook or a MAT-file, is measured or declared, before memory is taken.
package input
