import pickle
import subprocess
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

from torsionscope import Note, analyse
from torsionscope._program import PROGRAM

SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])


def test_the_projective_plane(rp2):
    a = pickle.loads(pickle.dumps(analyse(rp2, dim=1)))
    assert "ℤ/2 in H₁" in a.headline and a.exceptional_primes == [2]
    assert [a.group(1, at=0.8), a.group(1, at=(0.8, 5)), a.group(0, at=0.8)] == ["Z/2", "0", "Z"]
    space = a.identify(at=0.8)
    assert "P²" in space.name and not space.proved and space.invariants["fundamental_group"]["order"] == "2"


def test_each_field_is_that_of_gudhi(rp2, agrees):
    points = rp2 + np.random.default_rng(1).normal(scale=0.01, size=rp2.shape)
    a = analyse(points, threshold=0.8)
    for p in 2, 3:
        agrees(a.diagrams(field=p), field=p, points=points, max_edge_length=0.8)
    assert [np.isinf(a.diagrams(field)[1]).sum() for field in (2, 3, "Q", 0)] == [1, 0, 0, 0]


def test_any_layout_of_an_array(clouds, agrees):
    x = clouds[0]
    for points in x, np.asfortranarray(x), x[::2, ::-1], x.astype("f4"), x.astype(">f8"), x.tolist():
        agrees(analyse(points, dim=2).diagrams(), dim=2, points=np.array(points, float))


def test_an_array_is_points_unless_it_is_said_to_be_distances(clouds, agrees):
    matrix = np.linalg.norm(clouds[0][:, None] - clouds[0], axis=2)
    agrees(analyse(matrix).diagrams(), points=matrix)
    agrees(analyse(pd.DataFrame(matrix)).diagrams(), points=matrix)
    agrees(analyse(matrix, distances=True).diagrams(), distance_matrix=matrix)
    agrees(analyse(pd.DataFrame(matrix), format="distance").diagrams(), distance_matrix=matrix)
    for table in [[0, 1, 2], [1, 2, 3], [0, 2, 3]], [[i, i * i % 7 + 0.5] for i in range(30)], [[0.5, 1.5]]:
        assert analyse(table).group(0, at=0) == {1: "Z", 3: "Z^3", 30: "Z^30"}[len(table)]


def test_a_frame_keeps_its_names(clouds, agrees):
    frame = pd.DataFrame(clouds[2], columns=["a", "b, mm", "c"], index=range(100, 126))
    frame.insert(1, "kind", ["rim", "core"] * 13)
    frame["weight"] = pd.array([None, *range(25)], dtype="Int64")
    chosen = frame[(frame.kind == "rim") & (frame.c > -1)]
    with pytest.warns(Note, match=f"{len(chosen)} points kept"):
        a = analyse(frame, columns=["a", "b, mm"], rows=["kind=rim", "c>-1"])
    agrees(a.diagrams(), points=chosen[["a", "b, mm"]].values)
    with pytest.warns(Note) as notes:
        a = analyse(frame, skip_incomplete=True, rows="kind=core")
    assert "'kind'" in str(notes[0].message) and notes[0].filename == __file__
    agrees(a.diagrams(), points=frame[frame.kind == "core"].drop(columns="kind").values.astype(float))
    agrees(analyse(frame, columns="A,3-4").diagrams(), points=clouds[2])
    for columns, message in ("a,z", "no column 'z'"), ("kind", "'kind' does not hold"), ("weight", "row 1"):
        with pytest.raises(ValueError, match=message):
            analyse(frame, columns=columns)


def test_a_path_is_read_as_the_program_reads_it(tmp_path):
    path = tmp_path / "square.csv"
    path.write_text("x,y\n0,0\n1,0\n1,1\n0,1\n")
    with pytest.warns(Note, match="header skipped"):
        assert analyse(path).diagrams()[1].tolist() == [[1, 2 ** 0.5]]
    path = tmp_path / "plane.cells"
    path.write_text("0 0\n1 0\n2 0 1 2\n")
    a = analyse(str(path))
    path.unlink()
    assert a.dim == 2 and a.group(1, at=0) == "Z/2" and "ℤ/2" in a._repr_svg_()


def test_a_bare_diagram_answers_for_its_own_fields_only(tmp_path):
    path = tmp_path / "square.pers"
    subprocess.run([PROGRAM, "compute", "-", "--primes=2,3", "-o", path], input=b"0,0\n1,0\n1,1\n0,1.1\n", check=True)
    with pytest.warns(Note, match="inferred"):
        a = analyse(path)
    assert len(a.diagrams(3)[1]) == 1
    with pytest.raises(ValueError, match="known over"):
        a.diagrams(5)


def test_the_figure_is_that_of_plot(rp2, tmp_path):
    np.save(tmp_path / "rp2.npy", rp2)
    subprocess.run([PROGRAM, "plot", "rp2.npy", "--subsample=100", "-o", "rp2.svg"], cwd=tmp_path, check=True)
    with pytest.warns(Note, match="subsample of 100 points"):
        svg = analyse(tmp_path / "rp2.npy", subsample=100)._repr_svg_()
    assert "ℤ/2" in "".join(ElementTree.fromstring(svg).itertext())
    assert (tmp_path / "rp2.svg").read_text(encoding="utf-8").endswith(svg)


@pytest.mark.parametrize("call, message", [
    (lambda: analyse([[0, 1], [np.nan, 2]]), "row 2, column 1"),
    (lambda: analyse(np.ma.masked_equal(SQUARE, 1)), "row 2, column 1"),
    (lambda: analyse(np.zeros((0, 3))), "empty"),
    (lambda: analyse(np.zeros((2, 2, 2))), "one or two axes"),
    (lambda: analyse(SQUARE * 1j), "real numbers"),
    (lambda: analyse([["a", "b"]]), "real numbers"),
    (lambda: analyse(SQUARE, distances=True), "4 rows"),
    (lambda: analyse("missing.csv"), "missing.csv: no such file"),
    (lambda: analyse(np.zeros((100_000, 3)), treshold=1), "unknown flag: --treshold"),
    (lambda: analyse(SQUARE, primes=[2, 4]), '"4" is not a prime'),
    (lambda: analyse(SQUARE).diagrams(field=4), "prime"),
    (lambda: analyse(SQUARE).group(2, at=1), "degrees 0 to 1"),
    (lambda: analyse(SQUARE).group(1, at=(2, 1)), "not a cell"),
    (lambda: analyse(SQUARE, threshold=1.2).group(1, at=1.3), "beyond the threshold"),
])
def test_bad_input(call, message):
    with pytest.raises(ValueError, match=message):
        call()
