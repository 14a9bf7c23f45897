import io
import subprocess

import gudhi
import numpy as np
import pytest

from torsionscope._program import PROGRAM


@pytest.fixture(scope="session")
def rp2():
    return np.loadtxt(io.BytesIO(subprocess.check_output([PROGRAM, "generate", "rp2"])), delimiter=",")


@pytest.fixture(scope="session")
def clouds():
    random = np.random.default_rng(1)
    return [random.normal(size=(20 + 3 * i, 3)) for i in range(6)]


@pytest.fixture(scope="session")
def agrees():
    """Checks diagrams against GUDHI's for a Rips complex."""
    def check(diagrams, dim=1, field=2, **rips):
        tree = gudhi.RipsComplex(**rips).create_simplex_tree(dim + 1)
        tree.compute_persistence(field, persistence_dim_max=True)
        assert len(diagrams) == dim + 1
        for k, got in enumerate(diagrams):
            want = tree.persistence_intervals_in_dimension(k).reshape(-1, 2)
            assert got.dtype == np.float64 and got.shape == want.shape
            np.testing.assert_allclose(got, want[np.lexsort(want.round(9).T)], rtol=1e-9, atol=1e-8)
    return check
