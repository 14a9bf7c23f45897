"""Diagrams of many clouds, for scikit-learn."""

from __future__ import annotations

import os
from collections.abc import Iterable

import numpy as np

from . import _program
from ._analysis import diagrams_of
from ._input import Data
from ._program import Diagrams, Field, Flag

try:
    import joblib
    from sklearn.base import BaseEstimator, TransformerMixin
except ImportError as error:
    raise ImportError("torsionscope.Persistence needs scikit-learn: pip install scikit-learn") from error


class Persistence(TransformerMixin, BaseEstimator):
    """Turns each cloud into its diagrams over a field: an n × 2 array for each degree up to dim.

    A cloud, distances and the other flags are as for analyse, and each flag is a parameter that a search can set.
    n_jobs clouds are done at once, on joblib's current back end. Fitting learns nothing.
    """

    def __init__(
        self, dim: int = 1, field: Field = 2, n_jobs: int | None = None, distances: bool = False, **flags: Flag
    ) -> None:
        self.dim = dim
        self.field = field
        self.n_jobs = n_jobs
        self.distances = distances
        self._flags = flags

    def get_params(self, deep: bool = True) -> dict[str, Flag]:
        return {**super().get_params(deep), **self._flags}

    def set_params(self, **params: Flag) -> Persistence:
        named = super().get_params()
        self._flags = {**self._flags, **{name: value for name, value in params.items() if name not in named}}
        super().set_params(**{name: value for name, value in params.items() if name in named})
        return self

    def fit(self, X: Iterable[Data], y: object = None) -> Persistence:
        return self

    def __sklearn_is_fitted__(self) -> bool:
        return True

    def transform(self, X: Iterable[Data]) -> list[Diagrams]:
        """Returns the diagrams of each cloud, in order. A path is read by the worker that takes it."""
        # Under a delay, the rows of a table are signals.
        if isinstance(X, str) or getattr(X, "ndim", None) == 2 and self._flags.get("delay") is None:
            raise ValueError("Persistence takes a list of clouds: for one, write [cloud]")
        if getattr(X, "ndim", None) == 2:
            X = np.asarray(X)
        flags: dict[str, Flag] = {"dim": self.dim, **self._flags}
        jobs = joblib.effective_n_jobs(self.n_jobs)
        if jobs > 1:
            flags.setdefault("threads", max(joblib.cpu_count() // jobs, 1))
        task = joblib.delayed(diagrams_of)
        # A worker may have another current folder.
        clouds = (os.path.abspath(cloud) if isinstance(cloud, (str, os.PathLike)) else cloud for cloud in X)
        results = joblib.Parallel(n_jobs=self.n_jobs, max_nbytes=None)(  # no array goes through a temporary file
            task(i, cloud, self.distances, self.field, flags) for i, cloud in enumerate(clouds)
        )
        _program.warn(f"cloud {i}: {note}" for i, (_, notes) in enumerate(results) for note in notes)
        return [diagrams for diagrams, _ in results]
