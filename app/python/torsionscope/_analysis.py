"""An analysis, and the questions that it answers."""

from __future__ import annotations

import json
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Union

from . import _program
from ._input import Data, pack
from ._program import Diagrams, Field, Flag, Parcel, Reply

Json = Union[None, bool, int, float, str, list["Json"], dict[str, "Json"]]


def analyse(data: Data, *, distances: bool = False, **flags: Flag) -> Analysis:
    """Computes persistent homology over every field.

    The data is an array, a pandas data frame, or the path of any file that the program reads. Each row of an array
    or a frame is a point, unless distances=True says that it is a square matrix of distances, or a format is given.

    The flags are those of the command line, with _ for -: dim=2, threshold=0.5, subsample=500, metric="angular",
    columns=["x", "y"], rows="phase=1", skip_incomplete=True. Bad input raises ValueError, and notes are warnings.
    """
    parcel = pack(data, distances, flags)
    reply, saved = _program.ask("analyse", parcel)
    _program.warn(reply["notes"])
    return Analysis(parcel, reply, saved)


def diagrams_of(
    index: int, cloud: Data, distances: bool, field: Field, flags: dict[str, Flag]
) -> tuple[Diagrams, list[str]]:
    """Is the task of a worker of Persistence. It is here so that the worker need not import scikit-learn."""
    try:
        return _program.diagrams(pack(cloud, distances, flags), field)
    except ValueError as error:
        raise ValueError(f"cloud {index}: {error}") from None


@dataclass(frozen=True)
class Space:
    """What a complex is at one scale."""

    name: str | None
    """As in a textbook, or None if nothing fits."""
    proved: bool
    """Whether the complex is that space. Otherwise it matches it in all that was computed."""
    sentence: str
    invariants: dict[str, Json]
    """All that the command identify writes as JSON, such as "fundamental_group"."""

    def __repr__(self) -> str:
        return self.sentence


class Analysis:
    """The result of analyse. It holds no process and no file, and can be pickled.

    headline says in one line what was found. exceptional_primes are those whose diagram differs from that over Q.
    dim is the top degree.
    """

    def __init__(self, parcel: Parcel, reply: Reply, saved: bytes) -> None:
        self.headline = reply["headline"]
        self.exceptional_primes = [int(prime) for prime in reply["exceptional_primes"]]
        self.dim = reply["degree"]
        self._input = parcel
        self._saved = Parcel("analysis", saved)  # without the data, so that nothing can be computed again

    def diagrams(self, field: Field = 2) -> Diagrams:
        """Returns an n × 2 array of births and deaths for each degree, over Z/p for a prime, or over "Q" or 0.

        The bars go by death, which is inf for one that never dies or is alive at the threshold.
        """
        return _program.diagrams(self._saved, field)[0]

    def group(self, degree: int, at: float | Iterable[float]) -> str:
        """Returns integral homology, such as "Z + Z/2": that at a scale, or for at=(b, d) the image of b's in d's."""
        if not 0 <= degree <= self.dim:
            raise ValueError(f"degree {degree} is not among the degrees 0 to {self.dim} that dim asked for")
        cell = at if isinstance(at, Iterable) else (at, at)
        return _program.run("group", self._saved, dim=degree, at=cell).decode().strip()

    def identify(self, at: float | None = None, dim: int | None = None) -> Space:
        """Names the space at a scale, by default the middle of the longest stretch with the same groups.

        It computes products and the fundamental group: for points up to degree 3, unless dim is given.
        """
        usual = {name: values for name, values in self._input.flags.items() if name != "dim" or self.dim > 3}
        found = json.loads(_program.run("identify", replace(self._input, flags=usual), at=at, dim=dim, output="-"))
        return Space(found["name"], found["proved"], found["sentence"], found)

    def __repr__(self) -> str:
        return f"<torsionscope.Analysis: {self.headline}>"

    def _repr_svg_(self) -> str:
        """Returns the labelled diagram, which a notebook shows."""
        svg = _program.run("figure", self._input, self._saved.content.decode()).decode()
        return svg[svg.index("<svg"):]
